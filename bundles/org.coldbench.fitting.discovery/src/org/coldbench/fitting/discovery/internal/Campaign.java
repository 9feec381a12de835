package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The search on one problem, the whole or a part: its front, and the climbs that try to better it. */
final class Campaign {
    /** A climb's leaders are judged on about this many rows. */
    private static final int MOST_ROWS = 4000;

    private static final double LEAST_PRICE = 0.01;

    /** Choosing a symbol is worth about one nat, which on n distinct points lowers the log error by 2/n by chance. */
    private static final double PRICE_ON_ONE_POINT = 2;

    /** A fall in the knee's merit that counts as progress. */
    private static final double PROGRESS = 0.02;

    private final Problem problem;
    private final Domain domain;
    private final int mostCoefficients;
    private final boolean whole;
    private Front front;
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
        this.mostCoefficients = Math.max(1, Math.min(mostCoefficients, points - 2));
        Candidate constant = new Fitter(this.problem.table()).fit(Sum.of(Term.of(1)));
        front = new Front(List.of(constant), Math.max(LEAST_PRICE, PRICE_ON_ONE_POINT / points));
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
        Problem posed =
                dice.chance(0.2) ? problem.favouring(rivals.knee().formula().inputIndices()) : problem;
        return () -> {
            Guard guard = new Guard(domain);
            List<Candidate> leaders = new Climb(posed, room, rivals.price(), guard, dice).from(starts, stopped);
            List<Candidate> found = judge(leaders, rivals, guard);
            return () -> merge(found);
        };
    }

    private List<Candidate> judge(List<Candidate> leaders, Front rivals, Guard guard) {
        Fitter fitter = new Fitter(problem.table());
        List<Candidate> found = new ArrayList<>();
        Front best = rivals;
        for (Candidate leader : leaders) {
            double rival = best.rival(leader.count(), leader.size());
            if (leader.count() > mostCoefficients || rival <= 0) {
                continue;
            }
            Candidate rough = fitter.tryToBeat(leader.formula(), rival);
            if (rough.error() < rival) {
                Candidate fitted = Symmetries.tidy(fitter.fit(rough.formula()));
                if (guard.isResolved(fitted.formula()) && (!whole || guard.isBounded(fitted))) {
                    found.add(fitted);
                    best = best.with(fitted);
                }
            }
        }
        return found;
    }

    private void merge(List<Candidate> found) {
        double before = front.merit(front.knee());
        for (Candidate candidate : found) {
            front = front.with(candidate);
        }
        idleClimbs = front.merit(front.knee()) < before - PROGRESS ? 0 : idleClimbs + 1;
    }
}
