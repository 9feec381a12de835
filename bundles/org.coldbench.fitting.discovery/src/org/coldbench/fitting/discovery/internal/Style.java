package org.coldbench.fitting.discovery.internal;

/** Which real formulas a climb may try and a front may hold, and what counts against them. */
interface Style {
    /** Any formula at all, since a law may have any shape. */
    Style FREE = new Style() {};

    /** The same values, written as this style would have them. */
    default Sum adapted(Sum formula) {
        return formula;
    }

    default boolean allows(Sum formula) {
        return true;
    }

    /** The further symbols that a formula is charged for what a referee would doubt. */
    default int doubts(Sum formula) {
        return 0;
    }

    /** The share of the variance below which a smaller error is little reason for a longer formula. */
    default double enough() {
        return 0;
    }
}
