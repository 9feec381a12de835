package org.coldbench.solver;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Structure;

/**
 * The radiation of a solved structure. It needs only the solution's currents, so it serves any solver that gives them.
 *
 * <pre>{@code
 * Solution solution = solver.solve(structure, SolverSettings.DEFAULT.withCurrents(true), Progress.NONE);
 * double dbi = FarField.of(structure, solution).driven().gainDbi(90, 0);
 * }</pre>
 */
public final class FarField {
    private final Structure structure;
    private final Solution solution;
    private final NetworkMatrix admittance;

    private FarField(Structure structure, Solution solution) {
        this.structure = structure;
        this.solution = solution;
        this.admittance = solution.impedance().inverse();
    }

    /**
     * The far field of a solution of this structure.
     *
     * @throws InputException if the solution has no currents
     */
    public static FarField of(Structure structure, Solution solution) {
        if (solution.currents().size() != structure.wires().size()) {
            throw new InputException("a pattern needs the currents on the wires, and this solver gave none");
        }
        return new FarField(structure, solution);
    }

    /**
     * Each port's voltage over its current with all of the structure's sources on. It needs no currents on the wires. A
     * port without a source is a short circuit, and gives zero.
     */
    public static List<Complex> drivenImpedances(Structure structure, NetworkMatrix impedance) {
        Complex[] voltages = sources(structure);
        Complex[] currents = impedance.inverse().times(voltages);
        List<Complex> driven = new ArrayList<>();
        for (int port = 0; port < voltages.length; port++) {
            driven.add(voltages[port].abs() == 0 ? Complex.ZERO : voltages[port].divide(currents[port]));
        }
        return driven;
    }

    /** The pattern with all of the structure's sources on. */
    public Pattern driven() {
        return withVoltages(sources(structure));
    }

    /** The pattern with these peak voltages across the ports. */
    public Pattern withVoltages(Complex... voltages) {
        if (voltages.length != admittance.ports()) {
            throw new IllegalArgumentException(voltages.length + " voltages for " + admittance.ports() + " ports");
        }
        return new Pattern(structure, solution.currents(), voltages.clone(), admittance.times(voltages));
    }

    /**
     * The embedded pattern of each port: that port is driven by one volt behind a resistance, and every other port is
     * terminated in the same resistance. Together they are the array manifold.
     *
     * @param terminationOhms the resistance; zero shorts the other ports
     */
    public List<Pattern> embedded(double terminationOhms) {
        if (!(terminationOhms >= 0 && Double.isFinite(terminationOhms))) {
            throw new InputException("a termination is a resistance of 0 ohm or more, but this one is "
                    + Numbers.rounded(terminationOhms, 6));
        }
        NetworkMatrix voltages =
                admittance.scaledPlusIdentity(terminationOhms, 1).inverse();
        List<Pattern> patterns = new ArrayList<>();
        for (int driven = 0; driven < voltages.ports(); driven++) {
            Complex[] column = new Complex[voltages.ports()];
            for (int port = 0; port < column.length; port++) {
                column[port] = voltages.get(port, driven);
            }
            patterns.add(withVoltages(column));
        }
        return patterns;
    }

    private static Complex[] sources(Structure structure) {
        return structure.ports().stream().map(Port::voltage).toArray(Complex[]::new);
    }
}
