package org.coldbench.fitting;

import java.util.Arrays;
import java.util.Locale;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;

/** How the difference between a formula f and the data y is measured. */
public enum ErrorMeasure {
    /** f − y. */
    ABSOLUTE,
    /** (f − y) / |y|, so that small values count as much as large ones. */
    RELATIVE,
    /** ln(f / y), so that twice too large and twice too small count the same. */
    LOG;

    /** How commands and files spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The measure with this id, or an {@link InputException} that offers the known ones. */
    public static ErrorMeasure named(String id) {
        for (ErrorMeasure measure : values()) {
            if (measure.id().equals(id)) {
                return measure;
            }
        }
        throw new InputException("there is no error measure '" + id + "'; "
                + Suggestions.among(
                        id, Arrays.stream(values()).map(ErrorMeasure::id).toList()));
    }
}
