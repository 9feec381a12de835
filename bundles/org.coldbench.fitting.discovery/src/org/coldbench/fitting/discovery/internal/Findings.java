package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The formulas that a search reports, chosen from its free front and its plain one.
 *
 * @param members ever closer, and with ever more coefficients
 * @param knee the one to recommend
 * @param endsOdd whether the last is neither plain nor taken for a law
 */
record Findings(List<Candidate> members, Candidate knee, boolean endsOdd) {
    /** An odd formula is no law if a plain one with at most so many more coefficients has this multiple of its error. */
    private static final int FURTHER_COEFFICIENTS = 2;

    private static final double AS_CLOSE = 1.05;

    /** Plainness is worth at most this multiple of the root mean square error, and this share of the target's spread. */
    private static final double MOST_LOSS_FACTOR = 3;

    private static final double MOST_LOSS = 0.04;

    /** A formula beyond the knee is shown if its squared error is below this share of that of the one before. */
    private static final double CLOSER = 0.95;

    /** An odd one must be below this share to take the place of the one that would be recommended. */
    private static final double MUCH_CLOSER = 0.5;

    /** All of one front. */
    static Findings of(Front front) {
        return new Findings(front.members(), front.knee(), false);
    }

    /**
     * The free front if it has the law. Otherwise the plain one and the closest formula, which is recommended only if no
     * plain one comes near it.
     *
     * @param leavesNoise whether the free front's knee has left nothing to find
     */
    static Findings of(Front free, Front plain, boolean leavesNoise) {
        Candidate best = free.knee();
        Candidate plainest = plain.knee();
        if (leavesNoise) {
            boolean matched = !plain.style().allows(best.formula())
                    && plainest.error() < AS_CLOSE * best.error()
                    && plainest.count() <= best.count() + FURTHER_COEFFICIENTS;
            return of(matched ? plain : free);
        }
        List<Candidate> members = endedBy(last(free.members()), plain);
        double reached = Math.sqrt(best.error() + plain.style().enough());
        double affordable = Math.min(MOST_LOSS_FACTOR * reached, reached + MOST_LOSS);
        Candidate knee = members.stream()
                .filter(member -> plain.style().allows(member.formula()) && Math.sqrt(member.error()) <= affordable)
                .min(Comparator.comparingDouble(plain::merit))
                .orElse(last(members));
        return new Findings(members, knee, !plain.style().allows(last(members).formula()));
    }

    /** The plain front, and after it the closest formula of all if that is clearly closer. */
    private static List<Candidate> endedBy(Candidate closest, Front plain) {
        List<Candidate> members = new ArrayList<>();
        Candidate knee = plain.knee();
        for (Candidate member : plain.members()) {
            // A front may hold a doubtful formula that is closer than a longer, plainer one.
            if (member.count() <= knee.count()
                    || member.error() < CLOSER * last(members).error()) {
                members.removeIf(shorter -> shorter.error() <= member.error());
                members.add(member);
            }
        }
        boolean displaces = closest.count() <= knee.count() && !plain.style().allows(closest.formula());
        if (closest.error() < (displaces ? MUCH_CLOSER : CLOSER) * last(members).error()) {
            members.removeIf(member -> member.count() >= closest.count());
            members.add(closest);
        }
        return members;
    }

    private static Candidate last(List<Candidate> members) {
        return members.get(members.size() - 1);
    }
}
