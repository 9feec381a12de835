package org.coldbench.data.internal.csv;

import java.util.regex.Pattern;

/** Recognises the units that people write beside names and numbers. Values are never converted. */
final class Units {
    private static final String ONE = "(?:[fpnuμmckMGT]?(?:Hz|m|s|V|A|W|F|H|S|K|J|N|g|Pa|Ω|rad|[oO]hms?)"
            + "|(?i:[kmgt]?hz|ohms?|db[a-z]{0,3}|deg|degrees?|radians?|wavelengths?|lambda|volts?|sec|seconds?"
            + "|met(?:er|re)s?|min|in|inch|ft|mil|ppm|a\\.u\\.)|λ|%|°[CF]?)(?:\\^?-?[123])?";
    private static final Pattern UNIT = Pattern.compile("(?:1/)?" + ONE + "(?:[/·*]" + ONE + "){0,3}");

    private Units() {}

    static boolean isUnit(String text) {
        return UNIT.matcher(text).matches();
    }
}
