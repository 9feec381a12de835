package org.coldbench.study.internal.toml;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;

/** Writes plain Java values as TOML. */
public final class TomlValues {
    private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_-]+");

    private TomlValues() {}

    static boolean isBare(String name) {
        return BARE.matcher(name).matches();
    }

    /** A key's name, in quotes where it needs them. */
    public static String name(String name) {
        return isBare(name) ? name : quoted(name, false);
    }

    /** The names among a key's parts, joined by dots. */
    static String dotted(List<Object> parts) {
        return parts.stream()
                .filter(String.class::isInstance)
                .map(part -> name((String) part))
                .collect(Collectors.joining("."));
    }

    /** A string, number, boolean, collection or map. Only a string with line breaks takes more than one line. */
    public static String value(Object value) {
        if (value instanceof String text) {
            return quoted(text, text.contains("\n"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(TomlValues::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.isEmpty()
                    ? "{}"
                    : map.entrySet().stream().map(TomlValues::pair).collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof Double number) {
            return Numbers.exact(number).replace("Infinity", "inf").replace("NaN", "nan");
        }
        if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return value.toString();
        }
        throw new IllegalArgumentException("TOML cannot hold " + value);
    }

    static String pair(Map.Entry<?, ?> entry) {
        return name(entry.getKey().toString()) + " = " + value(entry.getValue());
    }

    private static String quoted(String text, boolean multiline) {
        StringBuilder out = new StringBuilder(multiline ? "\"\"\"\n" : "\"");
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (Character.isISOControl(c) && !(multiline && c == '\n')) {
                out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append(multiline ? "\"\"\"" : "\"").toString();
    }
}
