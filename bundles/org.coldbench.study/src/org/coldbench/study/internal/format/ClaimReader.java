package org.coldbench.study.internal.format;

import java.util.List;
import java.util.Optional;
import org.coldbench.study.Claim;
import org.coldbench.study.Claim.Bounds;
import org.coldbench.study.Claim.Feature;

/** Reads a {@code [[claim]]} table. */
final class ClaimReader {
    private static final List<String> KINDS = List.of(
            "equal", "zero", "grows", "falls", "independent", "peaks", "dips", "crosses_zero", "within", "limit");

    /** What is exact in theory is met to rounding, far below this. */
    private static final double EXACT = 1e-6;

    /** "Hardly depends" and "near" mean 5% unless the study says otherwise. */
    private static final double SLIGHT = 0.05;

    /** A claim holds roughly up to this many times its tolerance. */
    private static final double ROUGH_FACTOR = 4;

    /** A trend holds roughly while four steps in five follow it. */
    private static final double ROUGH_TREND = 0.2;

    private ClaimReader() {}

    static Claim read(Fields fields) {
        String kind = fields.require("kind", "\"grows\"").choice("kind", KINDS).orElse("");
        Claim.Test test = test(kind, fields);
        double tolerance = fields.nonNegative("tolerance").orElse(defaultTolerance(test));
        double roughly = fields.nonNegative("roughly")
                .orElse(test instanceof Claim.Monotonic ? Math.max(tolerance, ROUGH_TREND) : ROUGH_FACTOR * tolerance);
        if (roughly < tolerance) {
            fields.problem("roughly", "'roughly' must not be less than the tolerance");
        }
        return new Claim(
                fields.require("text", "\"Coupling grows with skew\"")
                        .text("text")
                        .orElse(""),
                fields.require("quantity", "\"abs(z12)\"").text("quantity").orElse(""),
                fields.prose("unit").orElse(""),
                test,
                fields.table("at").parameterValues(),
                tolerance,
                roughly,
                fields.flag("required"));
    }

    private static Claim.Test test(String kind, Fields fields) {
        return switch (kind) {
            case "equal" ->
                new Claim.Equal(fields.require("to", "\"z21\"").text("to").orElse(""));
            case "zero" -> new Claim.Zero();
            case "grows", "falls" -> new Claim.Monotonic(parameter(fields), kind.equals("grows"));
            case "independent" ->
                new Claim.Independent(nonEmpty(
                        fields,
                        "parameters",
                        fields.require("parameters", "[\"length\"]").texts("parameters")));
            case "peaks" -> features(Feature.PEAK, fields);
            case "dips" -> features(Feature.DIP, fields);
            case "crosses_zero" -> features(Feature.ZERO_CROSSING, fields);
            case "within" -> new Claim.Within(bounds(fields));
            case "limit" ->
                new Claim.Limit(
                        parameter(fields),
                        bounds(fields),
                        fields.number("reaches").orElse(Double.NEGATIVE_INFINITY));
            default -> {
                fields.allow("to", "parameter", "parameters", "near", "falling", "at_least", "at_most", "reaches");
                yield new Claim.Zero();
            }
        };
    }

    private static String parameter(Fields fields) {
        return fields.require("parameter", "\"length\"").text("parameter").orElse("");
    }

    private static Claim.Test features(Feature feature, Fields fields) {
        return new Claim.Features(
                feature,
                parameter(fields),
                nonEmpty(fields, "near", fields.require("near", "[0.5, 1.5]").numbers("near")),
                feature != Feature.ZERO_CROSSING && fields.flag("falling"));
    }

    private static <T> List<T> nonEmpty(Fields fields, String name, Optional<List<T>> list) {
        if (list.isPresent() && list.get().isEmpty()) {
            fields.problem(name, "'" + name + "' must not be empty");
        }
        return list.orElse(List.of());
    }

    private static Bounds bounds(Fields fields) {
        Bounds bounds = new Bounds(
                fields.number("at_least").orElse(Double.NEGATIVE_INFINITY),
                fields.number("at_most").orElse(Double.POSITIVE_INFINITY));
        if (!fields.has("at_least") && !fields.has("at_most")) {
            fields.problem("at_most", "this claim needs 'at_most', 'at_least' or both");
        } else if (bounds.low() > bounds.high()) {
            fields.problem("at_most", "'at_most' must not be less than 'at_least'");
        }
        return bounds;
    }

    private static double defaultTolerance(Claim.Test test) {
        if (test instanceof Claim.Features features) {
            return SLIGHT
                    * features.near().stream().mapToDouble(Math::abs).min().orElse(0);
        }
        if (test instanceof Claim.Independent) {
            return SLIGHT;
        }
        return test instanceof Claim.Equal || test instanceof Claim.Zero ? EXACT : 0;
    }
}
