package org.coldbench.fitting.discovery.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** How many significant digits a formula's coefficients need, for it to be as good in print as it was when fitted. */
final class Digits {
    static final int LEAST = 4;

    /** Enough to give back any double. */
    private static final int MOST = 17;

    /** Rounding may add this share to the error, and this much. */
    private static final double RELATIVE_LOSS = 0.05;

    private static final double ABSOLUTE_LOSS = 1e-6;

    private Digits() {}

    static int needed(Sum formula, Table table) {
        Tape tape = table.newTape();
        double allowed = table.error(tape.evaluate(formula)) * (1 + RELATIVE_LOSS) + ABSOLUTE_LOSS;
        double[] values = tape.coefficients();
        for (int digits = LEAST; digits < MOST; digits++) {
            for (int k = 0; k < values.length; k++) {
                tape.setCoefficient(
                        k,
                        new BigDecimal(values[k]).round(new MathContext(digits)).doubleValue());
            }
            tape.update();
            if (table.error(tape.sum()) <= allowed) {
                return digits;
            }
        }
        return MOST;
    }
}
