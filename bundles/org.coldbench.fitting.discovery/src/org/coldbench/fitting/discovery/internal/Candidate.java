package org.coldbench.fitting.discovery.internal;

/**
 * A fitted formula.
 *
 * @param error the share of the target's variance that it leaves unexplained: 1 − R²
 * @param count its number of coefficients
 */
record Candidate(Sum formula, double error, int count, int complexity) {
    /** Errors below this are rounding, and do not tell formulas apart. */
    static final double EXACT = 1e-14;

    Candidate(Sum formula, double error) {
        this(formula, error, formula.count(), Complexity.of(formula));
    }

    /** The same with further symbols to its complexity. */
    Candidate charged(int symbols) {
        return new Candidate(formula, error, count, complexity + symbols);
    }

    /** What the search minimises among formulas with equally many coefficients, at a price for each symbol. */
    double score(double price) {
        return Math.log(error + EXACT) + price * complexity;
    }
}
