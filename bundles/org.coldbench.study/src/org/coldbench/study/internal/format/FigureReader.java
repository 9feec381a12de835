package org.coldbench.study.internal.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.coldbench.study.Figure;
import org.coldbench.study.Figure.Kind;

/** Reads the {@code [[figure]]} tables of one file, and numbers them. */
final class FigureReader {
    private static final List<String> KINDS = Arrays.stream(Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList();
    private static final int HIGHEST_NUMBER = 999;

    private final Set<Integer> numbers = new HashSet<>();
    private int number;

    Figure read(Fields fields) {
        Optional<Kind> stated = fields.require("kind", "\"curve\"")
                .choice("kind", KINDS)
                .map(name -> Kind.values()[KINDS.indexOf(name)]);
        if (stated.isEmpty()) {
            fields.allow(
                    "quantity",
                    "label",
                    "unit",
                    "x",
                    "y",
                    "family",
                    "models",
                    "coefficients",
                    "divide_by",
                    "log",
                    "band",
                    "relative");
        }
        Kind kind = stated.orElse(Kind.GEOMETRY);
        number = fields.integer("number", 1, HIGHEST_NUMBER).orElse(number + 1);
        if (!numbers.add(number)) {
            fields.problem("number", "there is a figure " + number + " already");
        }
        boolean plot = kind != Kind.GEOMETRY;
        boolean axes = plot && kind != Kind.PARITY;
        String x = axes ? fields.require("x", "\"length\"").text("x").orElse("") : "";
        if (kind == Kind.CURVE && fields.flag("band") && fields.flag("relative")) {
            fields.problem("band", "a figure of departures from the mean has no confidence band");
        }
        return new Figure(
                kind,
                number,
                fields.prose("caption").orElse(""),
                plot
                        ? fields.require("quantity", "\"abs(z11)\"")
                                .text("quantity")
                                .orElse("")
                        : "",
                plot ? fields.prose("label").orElse("") : "",
                plot ? fields.prose("unit") : Optional.empty(),
                x,
                axes ? secondAxis(fields, kind, x) : Optional.empty(),
                fields.table("at").parameterValues(),
                plot ? fields.texts("models") : Optional.empty(),
                plot
                        && fields.choice("coefficients", List.of("fitted", "published"))
                                .orElse("")
                                .equals("published"),
                axes ? fields.text("divide_by") : Optional.empty(),
                plot && fields.flag("log"),
                axes && fields.flag("relative"),
                plot && kind != Kind.SURFACE ? 0 : fields.number("turn").orElse(0));
    }

    private static Optional<String> secondAxis(Fields fields, Kind kind, String x) {
        String name = kind == Kind.CURVE ? "family" : "y";
        Optional<String> y = (kind == Kind.CURVE ? fields : fields.require(name, "\"skew\"")).text(name);
        if (y.isPresent() && y.get().equals(x)) {
            fields.problem(name, "'" + name + "' must be another parameter than 'x'");
        }
        return y;
    }
}
