package org.coldbench.geometry;

import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/** Checks that the records of this package share. */
final class Checks {
    private Checks() {}

    static void positive(double value, String what) {
        if (!(value > 0) || value == Double.POSITIVE_INFINITY) {
            throw new InputException(what + " must be positive and finite, but is " + Numbers.rounded(value, 6));
        }
    }
}
