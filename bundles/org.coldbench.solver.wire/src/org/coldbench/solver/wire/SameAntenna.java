package org.coldbench.solver.wire;

import java.util.List;
import java.util.function.BiPredicate;
import org.coldbench.geometry.Environment;
import org.coldbench.geometry.HalfSpace;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Medium;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Structure;

/**
 * Decides whether two structures are one antenna at two frequencies. Loads and networks may change their values in any
 * way, since a {@link BandModel} applies them at each row. A medium is interpolated, so it must keep its permittivity,
 * and either its conductivity or its loss.
 */
final class SameAntenna {
    private static final double ROUNDING = 1e-12;

    private SameAntenna() {}

    static boolean atHigherFrequency(Structure low, Structure high) {
        return high.wavelength() < low.wavelength()
                && low.lenient() == high.lenient()
                && low.wires().equals(high.wires())
                && alike(low.ports(), high.ports(), (a, b) -> a.gap().equals(b.gap()))
                && alike(low.loads(), high.loads(), SameAntenna::inOnePlace)
                && alike(low.networks(), high.networks(), SameAntenna::inOnePlace)
                && alike(low.environment(), high.environment(), high.wavelength() / low.wavelength());
    }

    private static <T> boolean alike(List<T> some, List<T> others, BiPredicate<T, T> test) {
        boolean alike = some.size() == others.size();
        for (int i = 0; alike && i < some.size(); i++) {
            alike = test.test(some.get(i), others.get(i));
        }
        return alike;
    }

    private static boolean inOnePlace(Load a, Load b) {
        if (a instanceof Load.Lumped first && b instanceof Load.Lumped second) {
            return first.gap().equals(second.gap());
        }
        if (a instanceof Load.Distributed first && b instanceof Load.Distributed second) {
            return Span.of(first).equals(Span.of(second));
        }
        if (a instanceof Load.Insulation first && b instanceof Load.Insulation second) {
            return Span.of(first).equals(Span.of(second));
        }
        return a.getClass() == b.getClass();
    }

    private static boolean inOnePlace(Network a, Network b) {
        return a.first().equals(b.first()) && a.second().equals(b.second());
    }

    private static boolean alike(Environment a, Environment b, double wavelengthRatio) {
        if (a instanceof HalfSpace first && b instanceof HalfSpace second) {
            return first.model() == second.model()
                    && first.screen().equals(second.screen())
                    && alike(first.soil(), second.soil(), wavelengthRatio);
        }
        return a.kind().equals(b.kind()) && alike(a.surrounding(), b.surrounding(), wavelengthRatio);
    }

    private static boolean alike(Medium a, Medium b, double wavelengthRatio) {
        return a.permittivity() == b.permittivity()
                && (a.loss() == b.loss() || Math.abs(a.loss() * wavelengthRatio - b.loss()) < ROUNDING * b.loss());
    }
}
