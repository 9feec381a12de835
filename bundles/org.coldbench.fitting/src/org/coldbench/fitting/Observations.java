package org.coldbench.fitting;

import java.util.List;
import org.coldbench.data.Dataset;
import org.coldbench.formula.Values;

/**
 * A {@link Target} on a dataset. The arrays must not be changed.
 *
 * @param data the rows that take part
 * @param values the quantity on those rows, all finite, and unwrapped if that was asked for
 * @param weights a positive weight for each of those rows
 * @param turn what a whole turn of an unwrapped phase is, 2π or 360; and 0 for any other quantity
 * @param warnings which rows were left out, and why
 */
public record Observations(Dataset data, Values values, double[] weights, double turn, List<String> warnings) {
    /** Copies the warnings. */
    public Observations {
        warnings = List.copyOf(warnings);
    }
}
