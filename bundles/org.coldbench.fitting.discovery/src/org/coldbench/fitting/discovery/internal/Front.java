package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The best formula so far for each number of coefficients, less those that a formula with fewer matches. Immutable.
 *
 * @param members in order of their number of coefficients
 * @param price of a symbol, in the logarithm of the error
 * @param luck how much chance alone may take off the logarithm of the error, given one more coefficient
 * @param style which allows every member, and whose doubts about a formula count as a greater error
 */
record Front(List<Candidate> members, double price, double luck, Style style) {
    /** A further coefficient is worth recommending if it takes this much more off the logarithm of the error. */
    static final double COEFFICIENT_PRICE = 0.15;

    /** A formula without coefficients is of interest only if it is about right. */
    private static final double ERROR_WITHOUT_COEFFICIENTS = 0.01;

    /** What each symbol of doubt must take off the logarithm of the error. It does not rise on a coarse grid. */
    private static final double DOUBT_PRICE = 0.03;

    /** Errors that differ by less than this share are equal, to within the fits' convergence. */
    private static final double EQUAL = 1e-4;

    /** The error that a formula of this shape must get below to join. */
    double rival(Candidate shape) {
        if (!style.allows(shape.formula())) {
            return 0;
        }
        int count = shape.count();
        double rival = count == 0 ? ERROR_WITHOUT_COEFFICIENTS : Double.POSITIVE_INFINITY;
        for (Candidate member : members) {
            if (member.count() == count) {
                rival = Math.min(
                        rival, below(doubted(member) * Math.exp(price * (member.complexity() - shape.complexity()))));
            } else if (member.count() < count) {
                rival = Math.min(rival, toFollow(member, shape.complexity()));
            }
        }
        return rival / doubt(shape);
    }

    private double doubt(Candidate candidate) {
        return Math.exp(DOUBT_PRICE * style.doubts(candidate.formula()));
    }

    private double doubted(Candidate candidate) {
        return (candidate.error() + Candidate.EXACT) * doubt(candidate);
    }

    private static double below(double error) {
        return error * (1 - EQUAL) - 2 * Candidate.EXACT;
    }

    /** More coefficients must cut the error by more than luck would, unless they make the formula simpler. */
    private double toFollow(Candidate fewer, int complexity) {
        return below(doubted(fewer) * (complexity < fewer.complexity() ? 1 : Math.exp(-luck)));
    }

    /** The front with the candidate in it, or this very one if the candidate is not good enough. */
    Front with(Candidate candidate) {
        if (!(candidate.error() < rival(candidate))) {
            return this;
        }
        List<Candidate> kept = new ArrayList<>(members);
        kept.removeIf(member -> member.count() == candidate.count()
                || member.count() > candidate.count() && doubted(member) >= toFollow(candidate, member.complexity()));
        kept.add(candidate);
        kept.sort(Comparator.comparingInt(Candidate::count));
        return new Front(List.copyOf(kept), price, luck, style);
    }

    /** The member beyond which more coefficients and symbols buy little. */
    Candidate knee() {
        return members.stream().min(Comparator.comparingDouble(this::merit)).orElseThrow();
    }

    /** What {@link #knee()} minimises. A coefficient brings symbols with it, so those cost half as much here. */
    double merit(Candidate candidate) {
        return Math.log((candidate.error() + style.enough() + Candidate.EXACT) * doubt(candidate))
                + price / 2 * candidate.complexity()
                + (COEFFICIENT_PRICE + luck) * candidate.count();
    }
}
