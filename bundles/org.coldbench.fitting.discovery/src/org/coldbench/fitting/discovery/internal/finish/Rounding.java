package org.coldbench.fitting.discovery.internal.finish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Curve;
import org.coldbench.fitting.discovery.internal.numeric.NormFit;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/**
 * Gives each coefficient the simplest value that the error allows. They are fixed one at a time, and those still free
 * are refitted to make up for it. Wave numbers go first, to have their chance at a multiple of π, and then the most
 * sensitive, which gain most from having others to lean on. The fit's curvature rules out most values without a refit.
 */
public final class Rounding {
    /** An exact form in an angle may use this share of the allowance that is left. Others have an even share. */
    private static final double SHARE_FOR_EXACT = 0.6;

    /** A value is tried if the curvature predicts no more than this multiple of its allowance. */
    private static final double DOUBT = 1.5;

    private static final int REFIT_STEPS = 5;
    private static final double REFIT_TOLERANCE = 1e-3;

    private final Curve whole;
    private final NormFit fit;
    private final double limit;
    private final List<Integer> free = new ArrayList<>();
    private double[] values;
    private double norm;

    private Rounding(Formula formula, List<String> inputs, Samples rows, double power, double share, double extra) {
        whole = new FormulaCurve(formula, inputs, rows);
        fit = new NormFit(rows, power);
        values = formula.values();
        norm = fit.norm(whole.values(values));
        limit = norm * (1 + share) + extra;
        IntStream.range(0, values.length).forEach(free::add);
    }

    /**
     * Rounds a formula that is fitted to the rows in the given norm.
     *
     * @param share by which the norm may rise
     * @param extra by which it may rise beyond that
     * @param withPi whether a number may become a multiple of π
     */
    public static Formula of(
            Formula formula,
            List<String> inputs,
            Samples rows,
            double power,
            double share,
            double extra,
            boolean withPi) {
        Rounding rounding = new Rounding(formula, inputs, rows, power, share, extra);
        if (!Double.isFinite(rounding.limit)) {
            return formula;
        }
        Set<String> angles = formula.phaseWeights();
        List<Boolean> inAngle =
                formula.coefficients().keySet().stream().map(angles::contains).toList();
        while (!rounding.free.isEmpty()) {
            rounding.fixNext(inAngle, withPi);
        }
        return formula.withValues(rounding.values);
    }

    private void fixNext(List<Boolean> inAngle, boolean withPi) {
        double[] leeway = fit.leeway(restricted(values), pick(values));
        int place = IntStream.range(0, free.size())
                .boxed()
                .min(Comparator.comparing((Integer i) -> !inAngle.get(free.get(i)))
                        .thenComparingDouble(i -> leeway[i] / Math.abs(values[free.get(i)])))
                .orElseThrow();
        int k = free.remove(place);
        for (Numerals.Numeral numeral : Numerals.near(values[k], inAngle.get(k), withPi)) {
            double even = 1.0 / (free.size() + 1);
            double allowed = norm
                    + (limit - norm) * (numeral.exact() && inAngle.get(k) ? Math.max(even, SHARE_FOR_EXACT) : even);
            double predicted = norm * Math.hypot(1, (numeral.value() - values[k]) / leeway[place]);
            if (numeral.value() == values[k]) {
                return;
            }
            if (!(predicted - norm > DOUBT * (allowed - norm)) && tryValue(k, numeral.value(), allowed)) {
                return;
            }
        }
    }

    private boolean tryValue(int k, double value, double allowed) {
        double[] trial = values.clone();
        trial[k] = value;
        NormFit.Result result = fit.fit(restricted(trial), pick(trial), allowed, REFIT_STEPS, REFIT_TOLERANCE);
        if (result.norm() <= allowed) {
            values = merged(trial, result.coefficients());
            norm = result.norm();
        }
        return result.norm() <= allowed;
    }

    private double[] pick(double[] all) {
        return free.stream().mapToDouble(k -> all[k]).toArray();
    }

    private double[] merged(double[] all, double[] ofFree) {
        double[] merged = Arrays.copyOf(all, all.length);
        for (int i = 0; i < ofFree.length; i++) {
            merged[free.get(i)] = ofFree[i];
        }
        return merged;
    }

    /** The curve of the free coefficients, with the others held at these values. */
    private Curve restricted(double[] held) {
        return new Curve() {
            @Override
            public ComplexColumn values(double[] coefficients) {
                return whole.values(merged(held, coefficients));
            }

            @Override
            public ComplexColumn[] slopes() {
                ComplexColumn[] all = whole.slopes();
                return free.stream().map(k -> all[k]).toArray(ComplexColumn[]::new);
            }
        };
    }
}
