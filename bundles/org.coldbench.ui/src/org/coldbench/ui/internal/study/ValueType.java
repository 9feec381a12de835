package org.coldbench.ui.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.core.Numbers;

/**
 * How a TOML value is shown in a field and read back from it. Text that is not of the type is stored as a string, so
 * that the form and the source still agree, and the study's own check says what is wrong with it.
 */
enum ValueType {
    TEXT,
    /** Several lines of text. */
    PROSE,
    /** A number, or the ranges of a parameter. */
    NUMBER,
    /** A list with one entry on each line. */
    LINES,
    /** A list of names or numbers, parted by commas. */
    LIST,
    /** Values of parameters as on the command line: {@code phi=0 L=0.4:0.6:0.1}. */
    ASSIGNMENTS,
    /** "true", or empty for false. */
    FLAG;

    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    String show(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(this::show)
                    .collect(Collectors.joining(this == LINES ? "\n" : this == LIST ? ", " : ","));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + show(entry.getValue()))
                    .collect(Collectors.joining(" "));
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    /** The value to store, or nothing where the key is to be left out. */
    Optional<Object> parse(String typed) {
        String text = typed.replace("\r\n", "\n").strip();
        // A list of lines is emptied rather than removed, which keeps the comments between its entries.
        if (text.isEmpty() && this != LINES) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case TEXT, PROSE -> text;
                    case NUMBER -> numberOrText(text);
                    case LINES -> parts(text, "\n").toList();
                    case LIST -> parts(text, ",").map(ValueType::numberOrText).toList();
                    case ASSIGNMENTS -> assignments(text);
                    case FLAG -> true;
                });
    }

    private static Stream<String> parts(String text, String separator) {
        return Stream.of(text.split(separator)).map(String::strip).filter(part -> !part.isEmpty());
    }

    private static Object numberOrText(String text) {
        if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return DECIMAL.matcher(text).matches() ? Double.valueOf(text) : text;
    }

    private static Object assignments(String text) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (String assignment : text.replaceAll("\\s*=\\s*", "=").split("[\\s,]+(?=[^\\s,=]+=)")) {
            String[] sides = assignment.split("=", 2);
            table.put(sides[0], sides.length == 2 ? numberOrText(sides[1]) : "");
        }
        return table;
    }
}
