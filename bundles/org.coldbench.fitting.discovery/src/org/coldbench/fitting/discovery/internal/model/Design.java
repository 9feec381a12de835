package org.coldbench.fitting.discovery.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.Refit;
import org.coldbench.fitting.discovery.internal.finish.Rounding;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/**
 * The solves to which formulas are fitted, and the choice of what a fit minimises.
 *
 * <p>That is the worst error, wherever a short formula can follow the whole range. Where a small part of the range is
 * beyond any such formula, chasing it would ruin the rest for little gain, and the typical error is minimised instead.
 *
 * @param all the rows that fill the region evenly, and after them those from its boundary and from hunts
 * @param even how many of the first kind there are
 * @param longTailed whether formulas are fitted and judged by their typical error
 */
record Design(List<String> inputs, Samples all, int even, boolean longTailed) {
    /**
     * The typical error is a geometric mean of the median and, with twice its weight, the 95th percentile. After least
     * squares on a smooth problem the worst is about 3 times that, and a minimax fit then brings it lower. It stays above
     * this multiple only where the errors have a long tail.
     */
    private static final double LONG_TAIL = 4;

    /** A worst error below this is a useful promise, and is not given up however much better the typical error could be. */
    private static final double USEFUL = 0.04;

    /** So many formulas are refitted to see what typical error is within reach. */
    private static final int TYPICAL_TRIALS = 8;

    /** The norm that serves the median and the 95th percentile together. */
    private static final double LOW_POWER = 1.5;

    /**
     * The 95th percentile does not mind the worst rows, and they would drown the gains that a search looks for. So this
     * share of them is left out, and the rest are fitted in a higher norm.
     */
    private static final double TRIMMED_SHARE = 0.03;

    private static final double TRIMMED_POWER = 3;

    /** Keeps the figure of a formula finite when its worst error reaches 1. */
    private static final double WORTHLESS = 0.05;

    /** The norms on the way to the least worst error, each a good start for the next. */
    private static final double[] HIGH_POWERS = {4, 8, 20, 60};

    /** What a symbol must take off the worst error, or off the typical one. */
    private static final double SYMBOL_PRICE = 3e-4;

    private static final double TYPICAL_SYMBOL_PRICE = 1.2e-4;

    /** A wave number that cannot be snapped within this multiple of the error is not the natural one. */
    private static final double MOST_SNAPPING_LOSS = 1.3;

    /** The error below which there is nothing to lose. */
    private static final double NEGLIGIBLE = 1e-7;

    /** An approximation's digits are not worth more than this, which is far below any solver's own error. */
    private static final double UNNOTICED = 3e-5;

    Design plus(Samples more) {
        return new Design(inputs, all.plus(more), even, longTailed);
    }

    /**
     * The same rows, with the choice made from how well the formulas so far do either way. The leader may have spent its
     * coefficients on the tail, so the typical error within reach is sought among the others too.
     */
    Design decidedBy(Found leader, List<Found> found) {
        Design forWorst = new Design(inputs, all, even, false);
        Design forTypical = new Design(inputs, all, even, true);
        double worst = forWorst.fitted(leader).error();
        boolean givenUp = (longTailed || worst > USEFUL)
                && found.stream()
                        .map(forTypical::judged)
                        .sorted(Comparator.comparingDouble(Fit::error))
                        .limit(TYPICAL_TRIALS)
                        .anyMatch(fit -> worst
                                > LONG_TAIL * forTypical.fitted(fit.found()).error());
        return givenUp ? forTypical : forWorst;
    }

    /** The norm in which to search. A few hundred rows would be overfitted in a higher one. */
    double searchPower() {
        return longTailed ? 2 : HIGH_POWERS[0];
    }

    /** The rows that fill the region evenly. */
    Samples evenRows() {
        return all.range(0, even);
    }

    /** The rows to fit: all of them, or the even ones less those on which this formula is worst. */
    Samples rowsFor(Formula formula) {
        if (!longTailed) {
            return all;
        }
        Samples rows = evenRows();
        return rows.worst(formula.at(inputs, rows.inputs()), even).range((int) (TRIMMED_SHARE * even), even);
    }

    Fit judged(Found found) {
        double[] errors = all.errors(found.formula().at(inputs, all.inputs()));
        double worst = Arrays.stream(errors).max().orElseThrow();
        Arrays.sort(errors, 0, even);
        double typical = Math.cbrt(errors[even / 2] * Math.pow(errors[even * 95 / 100], 2));
        // The formula 0 has errors just below 1, so a worst error near 1 promises nothing.
        double promise = worst / Math.max(1 - worst * worst, WORTHLESS);
        double error = longTailed && Double.isFinite(worst) ? typical : promise;
        return new Fit(found, NEGLIGIBLE + error, longTailed ? TYPICAL_SYMBOL_PRICE : SYMBOL_PRICE);
    }

    /** The formula refitted for the least worst error, or the least typical one. */
    Fit fitted(Found found) {
        Formula formula = found.formula();
        if (longTailed) {
            formula = new Refit(formula, inputs, evenRows()).in(LOW_POWER);
            formula = new Refit(formula, inputs, rowsFor(formula)).in(TRIMMED_POWER);
        } else {
            Refit refit = new Refit(formula, inputs, all);
            for (double power : HIGH_POWERS) {
                formula = refit.in(power);
            }
        }
        return judged(found.with(formula));
    }

    /** The fit with a wave number held at a natural value, and then another, for as long as that is worth its error. */
    Fit snapped(Fit fit, WaveNumbers natural) {
        Found found = fit.found();
        return natural.snapped(found.formula()).stream()
                .map(held -> fitted(new Found(held, found.symbols() - WaveNumbers.FREE_CHARGE)))
                .filter(held -> held.cost() < fit.cost() && held.error() < MOST_SNAPPING_LOSS * fit.error())
                .min(Comparator.comparingDouble(Fit::cost))
                .map(held -> snapped(held, natural))
                .orElse(fit);
    }

    /** Wave numbers have had their chance at π. Any other number is near a multiple of it by chance, unless it is exact. */
    Fit rounded(Fit fit) {
        double power = longTailed ? TRIMMED_POWER : HIGH_POWERS[HIGH_POWERS.length - 1];
        Formula formula = fit.formula();
        Formula rounded = Rounding.of(
                formula,
                inputs,
                rowsFor(formula),
                power,
                fit.roundingLoss(),
                fit.isExact() ? NEGLIGIBLE : UNNOTICED,
                fit.isExact());
        return judged(fit.found().with(rounded));
    }
}
