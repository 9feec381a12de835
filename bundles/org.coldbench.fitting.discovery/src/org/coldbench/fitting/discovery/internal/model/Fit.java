package org.coldbench.fitting.discovery.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.coldbench.core.Failure;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;

/**
 * A formula with its error on the rows, and the rate at which error is traded for plainness. The rate is a fixed amount of
 * error for each symbol, and not a share of it. So a poor formula may grow to get better, while one that is already
 * about as close as the solver itself stays short.
 *
 * @param error the worst, or else the typical
 * @param price what a symbol or a coefficient must take off that
 */
record Fit(Found found, double error, double price) {
    /** A formula with a smaller error is the law itself, and is preferred at any length. */
    private static final double EXACT = 1e-6;

    /** That is unless a shorter one is within this already, for then it has only followed a smooth curve further. */
    private static final double NEARLY_EXACT = 3e-4;

    /** The bounds on the price as a share of the error, within which a search makes progress and stays readable. */
    private static final double LEAST_SEARCH_PRICE = 0.012;

    private static final double MOST_SEARCH_PRICE = 0.045;

    /** Rounding may cost as much as so many symbols, but no less and no more than these shares of the error. */
    private static final int ROUNDING_SYMBOLS = 3;

    private static final double LEAST_ROUNDING_LOSS = 0.01;
    private static final double MOST_ROUNDING_LOSS = 0.1;

    /** A formula is reported beside one with a coefficient more only if its error is this many times greater. */
    private static final double STEP = 1.35;

    /** The one to recommend, last, and before it the best shorter ones at steps of error: at most so many in all. */
    static List<Fit> reported(List<Fit> fits, int most) {
        List<Fit> left = new ArrayList<>(fits);
        left.removeIf(fit -> !Double.isFinite(fit.error));
        if (left.isEmpty()) {
            throw new Failure("no formula has a value throughout these ranges");
        }
        List<Fit> chosen = new ArrayList<>();
        while (!left.isEmpty() && chosen.size() < most) {
            Comparator<Fit> byCost = Comparator.comparingDouble(Fit::cost);
            Fit best = left.stream()
                    .filter(fit -> fit.isLawAmong(fits))
                    .min(byCost)
                    .orElseGet(() -> Collections.min(left, byCost));
            int count = best.count();
            chosen.add(0, best);
            left.removeIf(fit -> fit.count() >= count || fit.count() == count - 1 && fit.error < STEP * best.error);
        }
        return chosen;
    }

    Formula formula() {
        return found.formula();
    }

    int count() {
        return formula().count();
    }

    boolean isExact() {
        return error < EXACT;
    }

    private boolean isLawAmong(List<Fit> others) {
        return isExact()
                && others.stream()
                        .noneMatch(other -> other.count() < count() && !other.isExact() && other.error < NEARLY_EXACT);
    }

    /** What the recommended formula has least of, unless it is the law. */
    double cost() {
        return error + price * (found.symbols() + count());
    }

    /** The price of a symbol in the logarithm of the error, for a search that goes on from this formula. */
    double searchPrice() {
        return Math.max(LEAST_SEARCH_PRICE, Math.min(MOST_SEARCH_PRICE, 2 * price / error));
    }

    /** The share by which rounding may raise the error. */
    double roundingLoss() {
        return Math.max(LEAST_ROUNDING_LOSS, Math.min(MOST_ROUNDING_LOSS, ROUNDING_SYMBOLS * price / error));
    }
}
