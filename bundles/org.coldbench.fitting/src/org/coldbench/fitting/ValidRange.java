package org.coldbench.fitting;

import org.coldbench.core.InputException;

/** The inclusive range of one input column over which a model is known to hold. */
public record ValidRange(String input, double min, double max) {
    /** Checks the order of the ends. */
    public ValidRange {
        if (!(min <= max)) {
            throw new InputException("the range of '" + input + "' ends before it begins");
        }
    }
}
