package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The search on one problem, the whole or a part: its front, and the climbs that try to better it. */
final class Campaign {
    /** A climb's leaders are judged on about this many rows. */
    private static final int MOST_ROWS = 4000;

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

    /** A fall in the knee's merit that counts as progress. */
    private static final double PROGRESS = 0.02;

    /** The first climbs are short, so that there is soon something to show and to assemble. */
    private static final int FIRST_PATIENCE = 200;

    private static final int PATIENCE = 1200;

    private final Problem problem;
    private final Domain domain;
    private final int mostCoefficients;
    private final boolean whole;
    private Front front;
    private long climbs;
    private int idleClimbs;

    /**
     * Starts with the constant.
     *
     * @param whole whether the problem is the user's own, whose formulas are reported and so must be proved bounded
     */
    Campaign(Problem problem, Domain domain, int mostCoefficients, boolean whole, Dice dice) {
        this.problem = problem.on(problem.table().sample(MOST_ROWS, dice));
        this.domain = domain;
        this.whole = whole;
        int points = this.problem.table().merged(problem.likely()).rows();
        this.mostCoefficients = Math.max(1, Math.min(mostCoefficients, (points + 1) / 2));
        Candidate constant = new Fitter(this.problem.table()).fit(Sum.of(Term.of(1)));
        int levels = IntStream.of(problem.likely())
                .map(input -> domain.levels(input).length)
                .min()
                .orElseThrow();
        double price = Math.max(LEAST_PRICE, Math.min(GREATEST_PRICE, PRICE_FOR_ONE_LEVEL / levels));
        front = new Front(List.of(constant), price, whole ? luck(problem.table()) : 0);
    }

    /** Noise that grows with the target leaves only the few largest rows to count, and they are easy to overfit. */
    private static double luck(Table table) {
        return Math.max(
                Math.min(MOST_LUCK, LUCK_ON_ONE_ROW / table.rows()),
                Math.min(MOST_LUCK_FROM_TAILS, LUCK_ON_ONE_ROW / table.effectiveRows()));
    }

    Front front() {
        return front;
    }

    int mostCoefficients() {
        return mostCoefficients;
    }

    /** How many climbs have ended since the last that made progress. */
    int idleClimbs() {
        return idleClimbs;
    }

    /** A climb from nothing, which owes nothing to earlier mistakes. */
    Task freshClimb(Dice dice, BooleanSupplier stopped) {
        return climb(List.of(), mostCoefficients, dice, stopped);
    }

    /** A climb from some members of the front. A low limit on coefficients gives the short formulas their turn. */
    Task furtherClimb(Dice dice, BooleanSupplier stopped) {
        int limit = dice.chance(0.5) ? mostCoefficients : 1 + dice.below(mostCoefficients);
        double share = dice.oneOf(0.3, 1);
        List<Sum> starts = front.members().stream()
                .filter(member -> dice.chance(share))
                .map(Candidate::formula)
                .toList();
        return climb(starts, limit, dice, stopped);
    }

    /** A climb from the given formulas. It may pass through ones with a coefficient or two more than the limit. */
    Task climb(List<Sum> starts, int limit, Dice dice, BooleanSupplier stopped) {
        Front rivals = front;
        int room = Math.min(limit, rivals.knee().count() + 5) + 1 + dice.below(2);
        int patience = (int) Math.min(PATIENCE, FIRST_PATIENCE * ++climbs);
        Problem posed =
                dice.chance(0.2) ? problem.favouring(rivals.knee().formula().inputIndices()) : problem;
        return () -> {
            Guard guard = new Guard(domain);
            List<Candidate> leaders =
                    new Climb(posed, room, rivals.price(), guard, dice).from(starts, patience, stopped);
            List<Candidate> found = judge(leaders, rivals, guard);
            return () -> merge(found);
        };
    }

    private List<Candidate> judge(List<Candidate> leaders, Front rivals, Guard guard) {
        Fitter fitter = new Fitter(problem.table());
        List<Candidate> found = new ArrayList<>();
        Front best = rivals;
        for (Candidate leader : leaders) {
            double rival = best.rival(leader.count(), leader.complexity());
            if ((leader.formula().inputs() & ~trustedInputs(best)) != 0) {
                rival *= UNLIKELY_INPUT_GAIN;
            }
            if (leader.count() > mostCoefficients || rival <= 0) {
                continue;
            }
            Candidate rough = fitter.tryToBeat(leader.formula(), rival);
            if (rough.error() < rival) {
                Candidate fitted = chargedForDigits(Symmetries.tidy(fitter.fit(rough.formula())));
                if (guard.isResolved(fitted.formula()) && (!whole || guard.isBounded(fitted))) {
                    found.add(fitted);
                    best = best.with(fitted);
                }
            }
        }
        return found;
    }

    private Candidate chargedForDigits(Candidate fitted) {
        int further = Digits.needed(fitted.formula(), problem.table()) - Digits.LEAST;
        return new Candidate(
                fitted.formula(), fitted.error(), fitted.count(), fitted.complexity() + SYMBOLS_PER_DIGIT * further);
    }

    /** The inputs that were detected, and those that the recommended formula has shown to matter, a bit for each. */
    long trustedInputs(Front among) {
        long inputs = among.knee().formula().inputs();
        for (int input : problem.likely()) {
            inputs |= 1L << input;
        }
        return inputs;
    }

    private void merge(List<Candidate> found) {
        double before = front.merit(front.knee());
        for (Candidate candidate : found) {
            front = front.with(candidate);
        }
        idleClimbs = front.merit(front.knee()) < before - PROGRESS ? 0 : idleClimbs + 1;
    }
}
