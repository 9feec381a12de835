package org.coldbench.ui.charts.internal;

import java.util.Map;
import java.util.function.Function;
import org.coldbench.core.InputException;
import org.coldbench.study.sweep.Values;

/** Reads the named texts of a form. A parameter that is varied has one for each end of its range. */
final class FormTexts {
    private FormTexts() {}

    /** The key of one end of a parameter's range, 0 or 1. */
    static String key(String parameter, int end) {
        return (end == 0 ? "low " : "high ") + parameter;
    }

    static boolean varies(Map<String, String> entries, String parameter) {
        return entries.containsKey(key(parameter, 0));
    }

    static double end(Map<String, String> entries, String parameter, int end) {
        return read(parameter, entries.getOrDefault(key(parameter, end), ""), Values::number);
    }

    static long wholeNumber(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw new InputException("'" + text + "' is not a whole number");
        }
        return Long.parseLong(text);
    }

    /** Reads a field's text, and names the field in any error. */
    static <T> T read(String field, String text, Function<String, T> reader) {
        try {
            return reader.apply(text.strip());
        } catch (InputException e) {
            throw new InputException(field + ": " + e.getMessage());
        }
    }
}
