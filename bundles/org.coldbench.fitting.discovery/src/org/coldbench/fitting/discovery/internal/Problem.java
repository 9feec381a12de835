package org.coldbench.fitting.discovery.internal;

/**
 * Rows to explain, and the inputs to explain them with.
 *
 * @param likely the inputs that are known to matter
 * @param allowed every input that a formula may read
 */
record Problem(Table table, int[] likely, int[] allowed) {
    /** Mostly an input that matters, and now and then any, in case its effect was too weak to detect. */
    int drawInput(Dice dice) {
        return dice.among(dice.chance(0.9) ? likely : allowed);
    }

    Problem on(Table other) {
        return new Problem(other, likely, allowed);
    }
}
