package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The best formula so far for each number of coefficients, less those that a formula with fewer matches. Immutable.
 *
 * @param members in order of their number of coefficients
 * @param price of a symbol, in the logarithm of the error
 */
record Front(List<Candidate> members, double price) {
    /** A further coefficient is worth recommending if it takes this much off the logarithm of the error. */
    private static final double COEFFICIENT_PRICE = 0.1;

    /** Errors that differ by less than this share are equal, to within the fits' convergence. */
    private static final double EQUAL = 1e-4;

    /** The error that a formula must get below to join. */
    double rival(int count, int size) {
        double rival = Double.POSITIVE_INFINITY;
        for (Candidate member : members) {
            if (member.count() == count) {
                rival = Math.min(rival, Math.exp(member.score(price) - price * size) * (1 - EQUAL) - Candidate.EXACT);
            } else if (member.count() < count) {
                rival = Math.min(rival, member.error() * (1 - EQUAL) - Candidate.EXACT);
            }
        }
        return rival;
    }

    /** The front with the candidate in it, or this very one if the candidate is not good enough. */
    Front with(Candidate candidate) {
        if (!(candidate.error() < rival(candidate.count(), candidate.size()))) {
            return this;
        }
        List<Candidate> kept = new ArrayList<>(members);
        kept.removeIf(member -> member.count() == candidate.count()
                || member.count() > candidate.count()
                        && member.error() >= candidate.error() * (1 - EQUAL) - Candidate.EXACT);
        kept.add(candidate);
        kept.sort(Comparator.comparingInt(Candidate::count));
        return new Front(List.copyOf(kept), price);
    }

    /** The member beyond which more coefficients and symbols buy little. */
    Candidate knee() {
        return members.stream().min(Comparator.comparingDouble(this::merit)).orElseThrow();
    }

    /** What {@link #knee()} minimises. */
    double merit(Candidate candidate) {
        return candidate.score(price) + Math.max(COEFFICIENT_PRICE, 2 * price) * candidate.count();
    }
}
