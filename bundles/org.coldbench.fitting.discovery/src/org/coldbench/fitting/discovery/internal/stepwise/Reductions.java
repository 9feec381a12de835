package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.coldbench.fitting.discovery.internal.numeric.NormFit;

/**
 * The backward step: a formula with a coefficient less. One is set to zero, or an exponent to a plain value, or two
 * that mean the same and are nearly equal become one. They are ranked by the loss that the fit's curvature predicts.
 */
final class Reductions {
    private static final double[] PLAIN_EXPONENTS = {0.5, 1, 2, 3, Series.HIGHEST_WHOLE};

    /** Coefficients that differ by more than this share are not tied, however little the fit would mind. */
    private static final double NEARLY_EQUAL = 0.3;

    private record Reduction(double loss, Supplier<Series> formula) {}

    private Reductions() {}

    /** The reductions of a fitted formula, the least harmful first. */
    static List<Supplier<Series>> of(Series formula, Circuit circuit, NormFit fit) {
        double[] sizes = circuit.load(formula);
        double[] leeway = fit.leeway(circuit, sizes);
        Roles roles = new Roles(formula);
        List<Reduction> found = new ArrayList<>();
        for (int k = 0; k < sizes.length; k++) {
            double size = sizes[k];
            found.add(new Reduction(size / leeway[k], () -> set(formula, size, 0)));
            if (roles.isExponent(size)) {
                for (double plain : PLAIN_EXPONENTS) {
                    found.add(new Reduction(
                            Math.abs(size - plain) / leeway[k],
                            () -> formula.mapFactors(factor -> Math.abs(factor.exponent()) == size
                                    ? factor.to(Math.copySign(plain, factor.exponent()))
                                    : factor)));
                }
            }
            for (int other = 0; other < sizes.length; other++) {
                double firmer = sizes[other];
                if (leeway[other] < leeway[k]
                        && Math.abs(size - firmer) < NEARLY_EQUAL * firmer
                        && roles.mayTie(size, firmer)) {
                    found.add(new Reduction(Math.abs(size - firmer) / leeway[k], () -> set(formula, size, firmer)));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Reduction::loss));
        return found.stream().map(Reduction::formula).toList();
    }

    private static Series set(Series formula, double size, double value) {
        return formula.mapNumbers(old -> old == size ? value : old);
    }
}
