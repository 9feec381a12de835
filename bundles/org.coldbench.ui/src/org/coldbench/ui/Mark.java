package org.coldbench.ui;

import org.coldbench.core.InputException;

/**
 * A problem that an editor underlines.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 to underline the whole line
 * @param error false for a warning
 */
public record Mark(int line, int column, String message, boolean error) {
    /** The error at the place that an exception names. */
    public static Mark of(InputException problem) {
        return new Mark(problem.line(), problem.column(), problem.reason(), true);
    }
}
