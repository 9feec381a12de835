package org.coldbench.templates;

import java.util.List;
import org.coldbench.core.InputException;
import org.coldbench.solver.Measure;
import org.coldbench.solver.NetworkMatrix;

/**
 * The least isolation between ports of different kinds, −20 log₁₀ max |Sᵢⱼ|, with every port at 50 Ω.
 *
 * <p>A port's kind is its name without a final number, so in a COLD array this compares each dipole with each loop. The
 * coupling between neighbouring dipoles is there by design, and would hide the effect of skew. Where all ports are of one
 * kind, every two are compared.
 */
public final class Isolation implements Measure {
    static final double TERMINATION_OHMS = 50;

    /** Coupling that is zero by symmetry comes out as rounding noise. It is all reported as this. */
    private static final double MOST_DB = 120;

    @Override
    public String id() {
        return "isolation_db";
    }

    @Override
    public String description() {
        return "Least isolation between ports of different kinds, at 50 Ω";
    }

    @Override
    public String unit() {
        return "dB";
    }

    @Override
    public double of(Sample sample) {
        List<String> kinds = sample.structure().ports().stream()
                .map(port -> port.name().replaceFirst(" \\d+$", ""))
                .toList();
        if (kinds.size() < 2) {
            throw new InputException("isolation_db needs at least two ports");
        }
        boolean oneKind = kinds.stream().distinct().count() == 1;
        NetworkMatrix s = sample.solution().impedance().toScattering(TERMINATION_OHMS);
        double most = 0;
        for (int i = 0; i < kinds.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (oneKind || !kinds.get(i).equals(kinds.get(j))) {
                    most = Math.max(most, s.get(i, j).abs());
                }
            }
        }
        return Math.min(MOST_DB, -20 * Math.log10(most));
    }
}
