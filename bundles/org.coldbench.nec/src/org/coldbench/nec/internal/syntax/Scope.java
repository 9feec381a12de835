package org.coldbench.nec.internal.syntax;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The names that an expression can use at one place in a deck. Case does not matter, and a symbol hides a unit. */
final class Scope {
    private static final Map<String, Double> UNITS = Map.ofEntries(
            entry("m", 1.0),
            entry("cm", 1e-2),
            entry("mm", 1e-3),
            entry("in", 0.0254),
            entry("ft", 0.3048),
            entry("pf", 1e-12),
            entry("nf", 1e-9),
            entry("uf", 1e-6),
            entry("nh", 1e-9),
            entry("uh", 1e-6),
            entry("mh", 1e-3));

    /** 4nec2's functions are those of BASIC, with angles in degrees. */
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            entry("sin", x -> Math.sin(Math.toRadians(x))),
            entry("cos", x -> Math.cos(Math.toRadians(x))),
            entry("tan", x -> Math.tan(Math.toRadians(x))),
            entry("asin", x -> Math.toDegrees(Math.asin(x))),
            entry("acos", x -> Math.toDegrees(Math.acos(x))),
            entry("atan", x -> Math.toDegrees(Math.atan(x))),
            entry("atn", x -> Math.toDegrees(Math.atan(x))),
            entry("sqr", Math::sqrt),
            entry("sqrt", Math::sqrt),
            entry("exp", Math::exp),
            entry("log", Math::log),
            entry("log10", Math::log10),
            entry("abs", Math::abs),
            entry("sgn", Math::signum),
            entry("int", Math::floor),
            entry("fix", x -> x < 0 ? Math.ceil(x) : Math.floor(x)));

    private static final Map<String, DoubleBinaryOperator> BINARY_FUNCTIONS =
            Map.of("min", Math::min, "max", Math::max, "mod", (a, b) -> a % b);

    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, Definition> latest = new LinkedHashMap<>();

    void define(Definition definition) {
        definitions.add(definition);
        latest.put(key(definition.name()), definition);
    }

    List<Definition> definitions() {
        return definitions;
    }

    List<String> symbolNames() {
        return latest.values().stream().map(Definition::name).toList();
    }

    /** The definition in force, or null. */
    Definition symbol(String name) {
        return latest.get(key(name));
    }

    /** The size of a unit in metres, farads or henries, or null. */
    static Double unit(String name) {
        return UNITS.get(key(name));
    }

    /** The function, or null. */
    static DoubleUnaryOperator function(String name) {
        return FUNCTIONS.get(key(name));
    }

    /** The function of two arguments, or null. */
    static DoubleBinaryOperator binaryFunction(String name) {
        return BINARY_FUNCTIONS.get(key(name));
    }

    static boolean isPi(String name) {
        return key(name).equals("pi");
    }

    boolean isUnit(String name) {
        return unit(name) != null && symbol(name) == null;
    }

    boolean knows(String name) {
        return symbol(name) != null
                || unit(name) != null
                || function(name) != null
                || binaryFunction(name) != null
                || isPi(name);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    }
}
