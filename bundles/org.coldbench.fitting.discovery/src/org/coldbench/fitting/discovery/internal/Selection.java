package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Decides what a symbol and a coefficient cost on one problem, and which of a climb's formulas join its front. */
final class Selection {
    /** A symbol must take this much off the logarithm of the error. */
    private static final double LEAST_PRICE = 0.04;

    /** A curve through only n values of an input is easy to hit by chance, so a symbol then costs this over n. */
    private static final double PRICE_FOR_ONE_LEVEL = 0.7;

    private static final double GREATEST_PRICE = 0.1;

    /** The best of a million shapes explains about this many rows' worth of pure noise: 2 ln 10⁶, and a little. */
    private static final double LUCK_ON_ONE_ROW = 30;

    private static final double MOST_LUCK = 2;
    private static final double MOST_LUCK_FROM_TAILS = 0.3;

    /** The symbols charged for each further digit that coefficients need, as when two large terms nearly cancel. */
    private static final int SYMBOLS_PER_DIGIT = 4;

    /** An input in which no effect was detected must earn its place, by cutting the error to this share. */
    private static final double UNLIKELY_INPUT_GAIN = 0.6;

    private final Problem problem;
    private final Domain domain;
    private final boolean whole;

    /**
     * One that any thread may use.
     *
     * @param whole whether the problem is the user's own, whose formulas are reported and so must be proved bounded
     */
    Selection(Problem problem, Domain domain, boolean whole) {
        this.problem = problem;
        this.domain = domain;
        this.whole = whole;
    }

    /** For each style, the front that has only the constant. */
    List<Front> firstFronts(List<Style> styles) {
        Candidate constant = new Fitter(problem.table()).fit(Sum.of(Term.of(1)));
        int levels = IntStream.of(problem.likely())
                .map(input -> domain.levels(input).length)
                .min()
                .orElseThrow();
        double price = Math.max(LEAST_PRICE, Math.min(GREATEST_PRICE, PRICE_FOR_ONE_LEVEL / levels));
        double luck = whole ? luck(problem.table()) : 0;
        return styles.stream()
                .map(style -> new Front(List.of(constant), price, luck, style))
                .toList();
    }

    /** Noise that grows with the target leaves only the few largest rows to count, and they are easy to overfit. */
    private static double luck(Table table) {
        return Math.max(luck(table.rows()), Math.min(MOST_LUCK_FROM_TAILS, LUCK_ON_ONE_ROW / table.effectiveRows()));
    }

    /** How much chance alone may take off the logarithm of the error of so many numbers, given one more coefficient. */
    static double luck(int numbers) {
        return Math.min(MOST_LUCK, LUCK_ON_ONE_ROW / numbers);
    }

    /** Those of the leaders that better one of the fronts once they are fitted to all of the problem's rows. */
    List<Candidate> admit(List<Candidate> leaders, List<Front> fronts, Guard guard) {
        Fitter fitter = new Fitter(problem.table());
        List<Candidate> found = new ArrayList<>();
        List<Front> best = new ArrayList<>(fronts);
        for (Candidate leader : leaders) {
            double rival = best.stream()
                    .mapToDouble(front -> front.rival(leader))
                    .max()
                    .orElseThrow();
            if ((leader.formula().inputs() & ~trustedInputs(best.get(0).knee())) != 0) {
                rival *= UNLIKELY_INPUT_GAIN;
            }
            Candidate rough = rival > 0 ? fitter.tryToBeat(leader.formula(), rival) : leader;
            if (rough.error() < rival) {
                Candidate fitted = chargedForDigits(Symmetries.tidy(Pruning.of(fitter.fit(rough.formula()), fitter)));
                if (guard.isResolved(fitted.formula()) && (!whole || guard.isBounded(fitted))) {
                    found.add(fitted);
                    best.replaceAll(front -> front.with(fitted));
                }
            }
        }
        return found;
    }

    private Candidate chargedForDigits(Candidate fitted) {
        return fitted.charged(SYMBOLS_PER_DIGIT * (Digits.needed(fitted.formula(), problem.table()) - Digits.LEAST));
    }

    /** The inputs that were detected, and those that the recommended formula has shown to matter, a bit for each. */
    long trustedInputs(Candidate knee) {
        long inputs = knee.formula().inputs();
        for (int input : problem.likely()) {
            inputs |= 1L << input;
        }
        return inputs;
    }
}
