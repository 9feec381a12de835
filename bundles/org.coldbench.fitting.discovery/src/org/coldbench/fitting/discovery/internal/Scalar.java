package org.coldbench.fitting.discovery.internal;

/**
 * A number in a formula. One that is not fitted belongs to the grammar: a weight of ±1, or an exponent among
 * {@link Factor#PLAIN_EXPONENTS}. Every other number is a coefficient, and is counted.
 */
record Scalar(double value, boolean fitted) {
    static final Scalar ONE = fixed(1);

    static Scalar fixed(double value) {
        return new Scalar(value, false);
    }

    static Scalar free(double value) {
        return new Scalar(value, true);
    }

    Scalar times(Scalar other) {
        return new Scalar(value * other.value, fitted || other.fitted);
    }

    Scalar negated() {
        return new Scalar(-value, fitted);
    }

    /** Whether this is the given number by the grammar, and not by a fit. */
    boolean is(double number) {
        return !fitted && value == number;
    }

    boolean isWhole() {
        return !fitted && value == Math.rint(value);
    }

    int count() {
        return fitted ? 1 : 0;
    }

    long key() {
        return fitted ? 1 : Double.doubleToLongBits(value);
    }
}
