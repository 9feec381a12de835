package org.coldbench.fitting;

import org.coldbench.core.InputException;

/**
 * How hard a {@link Fitter} tries. Equal problems and settings give equal fits, on any number of cores.
 *
 * @param seed of the search for starting values
 * @param maxIterations of Levenberg-Marquardt from one start; past 1,500 distinct rows it shrinks in proportion, to
 *     no fewer than 25
 */
public record FitSettings(long seed, Search search, int maxIterations) {
    /** Seed 1, {@link Search#AUTO} and 2,000 iterations. */
    public static final FitSettings DEFAULT = new FitSettings(1, Search.AUTO, 2000);

    /** When to search for other starts although every coefficient has one. Missing starts are always searched for. */
    public enum Search {
        /** When the fit from the given start fails, ends on a bound, or explains less than half of the variance. */
        AUTO,
        /** Whatever the given start leads to. */
        ALWAYS,
        /** Never: the result is the minimum that the given start leads to. */
        NEVER
    }

    /** Checks the number of iterations. */
    public FitSettings {
        if (maxIterations < 1) {
            throw new InputException("the number of iterations must be at least 1");
        }
    }

    /** A copy with this seed. */
    public FitSettings withSeed(long value) {
        return new FitSettings(value, search, maxIterations);
    }

    /** A copy that searches at these times. */
    public FitSettings withSearch(Search value) {
        return new FitSettings(seed, value, maxIterations);
    }

    /** A copy with this limit. */
    public FitSettings withMaxIterations(int value) {
        return new FitSettings(seed, search, value);
    }
}
