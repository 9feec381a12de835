package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Task;

/** The search on one problem, the whole or a part: a front for each style, and the climbs that try to better them. */
final class FrontSearch {
    /** A climb's leaders are judged on about this many rows. */
    private static final int MOST_ROWS = 4000;

    /** A fall in the knee's merit that counts as progress. */
    private static final double PROGRESS = 0.02;

    /** The first climbs are short, so that there is soon something to show and to assemble. */
    private static final int FIRST_PATIENCE = 200;

    private static final int PATIENCE = 1200;

    /** Time is not spent on formulas with more coefficients than this beyond the recommended one. */
    private static final int BEYOND_KNEE = 5;

    private final Problem problem;
    private final Domain domain;
    private final Selection selection;
    private final int mostCoefficients;
    private List<Front> fronts;
    private int patience;
    private int idleClimbs;

    /**
     * Starts with the constant. There is at most one coefficient for two distinct points.
     *
     * @param whole whether the problem is the user's own, and not a part of it
     */
    FrontSearch(
            Problem problem,
            Domain domain,
            int mostCoefficients,
            List<Style> styles,
            boolean whole,
            RandomSource random) {
        this.problem = problem.on(problem.table().sample(MOST_ROWS, random));
        this.domain = domain;
        int points = this.problem.table().merged(problem.allowed()).rows();
        this.mostCoefficients = Math.min(mostCoefficients, Math.max(2, points / 2));
        selection = new Selection(this.problem, domain, whole);
        fronts = selection.firstFronts(styles);
    }

    Front front(Style style) {
        return fronts.stream()
                .filter(front -> front.style() == style)
                .findFirst()
                .orElseThrow();
    }

    int mostCoefficients() {
        return mostCoefficients;
    }

    /** Whether an input is known to matter, once this formula is recommended. */
    boolean matters(int input, Candidate knee) {
        return (selection.trustedInputs(knee) >> input & 1) != 0;
    }

    /** How many climbs in the first style have ended since the last that made progress. */
    int idleClimbs() {
        return idleClimbs;
    }

    /** A climb from nothing, which owes nothing to earlier mistakes. Some first seek a {@link Link} of the target. */
    Task freshClimb(Style style, RandomSource random, BooleanSupplier stopped) {
        if (!random.chance(0.3) || !Link.appliesTo(problem.table())) {
            return climb(style, List::of, mostCoefficients, random, stopped);
        }
        Link link = random.among(List.of(Link.values()));
        double price = front(style).price();
        Supplier<List<Sum>> starts = () -> {
            Problem linked = problem.on(link.apply(problem.table()));
            return new Climb(linked, style, mostCoefficients + 1, price, new Guard(domain), random)
                    .from(List.of(), PATIENCE / 2, stopped).stream()
                            .map(leader -> link.invert(leader.formula()))
                            .toList();
        };
        return climb(style, starts, mostCoefficients, random, stopped);
    }

    /** A climb from some members of the front. A low limit on coefficients gives the short formulas their turn. */
    Task furtherClimb(Style style, RandomSource random, BooleanSupplier stopped) {
        int limit = random.chance(0.5) ? mostCoefficients : 1 + random.below(mostCoefficients);
        double share = random.oneOf(0.3, 1);
        List<Sum> starts = front(style).members().stream()
                .filter(member -> random.chance(share))
                .map(Candidate::formula)
                .toList();
        return climb(style, () -> starts, limit, random, stopped);
    }

    /** A climb from the given formulas. It may pass through ones with a coefficient or two more than the limit. */
    Task climb(Style style, Supplier<List<Sum>> starts, int limit, RandomSource random, BooleanSupplier stopped) {
        List<Front> all = fronts;
        Front rivals = front(style);
        int room = Math.min(limit, rivals.knee().count() + BEYOND_KNEE) + 1 + random.below(2);
        patience = Math.min(PATIENCE, patience + FIRST_PATIENCE);
        int changes = patience;
        Problem posed =
                random.chance(0.2) ? problem.favouring(rivals.knee().formula().inputIndices()) : problem;
        return () -> {
            Guard guard = new Guard(domain);
            List<Candidate> leaders = new Climb(posed, style, room, rivals.price(), guard, random)
                    .from(starts.get(), changes, stopped).stream()
                            .filter(leader -> leader.count() <= mostCoefficients)
                            .toList();
            List<Candidate> found = selection.admit(leaders, all, guard).stream()
                    .filter(admitted -> admitted.count() <= mostCoefficients)
                    .toList();
            return () -> merge(found, style);
        };
    }

    private void merge(List<Candidate> found, Style style) {
        Front before = fronts.get(0);
        for (Candidate candidate : found) {
            fronts = fronts.stream().map(front -> front.with(candidate)).toList();
        }
        Front after = fronts.get(0);
        if (after.merit(after.knee()) < before.merit(before.knee()) - PROGRESS) {
            idleClimbs = 0;
        } else if (style == after.style()) {
            idleClimbs++;
        }
    }
}
