package org.coldbench.fitting.discovery.internal.stepwise;

/**
 * A formula with the norm of its errors.
 *
 * @param count its number of coefficients
 * @param score what the search minimises among formulas with equally many coefficients
 */
record Fitted(Series formula, double norm, int count, long key, double score) {
    /** The rows are scaled so that errors below this are rounding, and do not tell formulas apart. */
    static final double EXACT = 1e-8;

    Fitted(Series formula, double norm, double symbolPrice) {
        this(formula, norm, formula.count(), formula.key(), Math.log(norm + EXACT) + symbolPrice * formula.size());
    }
}
