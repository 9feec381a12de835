package org.coldbench.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.coldbench.core.Numbers;
import org.coldbench.core.Release;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.ModelResult;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;

/** A formula as a Python module and as LaTeX. */
final class FormulaFiles {
    private static final String PYTHON = """
            %s
            import warnings

            import numpy as np

            RANGES = {%s}


            def _inputs(*values):
                values = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))
                for (name, (low, high)), value in zip(RANGES.items(), values):
                    if not np.all((value >= low) & (value <= high)):
                        warnings.warn(f"the formula holds only for {low} <= {name} <= {high}", stacklevel=3)
                return values


            def model(%3$s):
                \"""Takes numbers or arrays that broadcast together, and warns of an input outside its range.\"""
                (%3$s,) = _inputs(%3$s)
                return np.zeros(%4$s.shape) + (%5$s)
            """;

    private FormulaFiles() {}

    /** The recommended formula's files, by name. */
    static Map<String, String> of(CheckedModel model, String measure) {
        CheckedError error = model.recommended().error();
        List<String> heading = List.of(
                model.writtenTarget() + " of " + model.source() + ", modelled by Coldbench " + Release.version() + ".",
                "The error is " + measure + ".",
                "Its median is " + ModelResult.stated(error.median()) + ", its 95th percentile "
                        + ModelResult.stated(error.p95()) + " and its worst " + ModelResult.stated(error.worst())
                        + ".");
        Map<String, String> files = new LinkedHashMap<>();
        files.put("model.py", python(model, comment("# ", heading)));
        files.put("model.tex", comment("% ", heading) + "\n" + latex(model, model.recommended()));
        return files;
    }

    private static String comment(String mark, List<String> lines) {
        return lines.stream().map(line -> mark + Notation.codeText(line)).collect(Collectors.joining("\n"));
    }

    private static String python(CheckedModel model, String heading) {
        List<String> names = new ArrayList<>();
        List<String> ranges = new ArrayList<>();
        for (Region.Side side : model.region().sides()) {
            String name = Notation.NUMPY.print(Expr.name(side.name()));
            names.add(name);
            ranges.add("\"" + name + "\": (" + Numbers.exact(side.low()) + ", " + Numbers.exact(side.high()) + ")");
        }
        return String.format(
                Locale.ROOT,
                PYTHON,
                heading,
                String.join(", ", ranges),
                String.join(", ", names),
                names.get(0),
                model.recommended().numpy());
    }

    /** An {@code eqnarray}, which needs no package, and a sentence on the ranges. */
    static String latex(CheckedModel model, Candidate formula) {
        List<String> lines = new ArrayList<>();
        int equations = 0;
        for (EquationRow row : model.rows(formula)) {
            String start;
            if (row.left().isPresent()) {
                start = (equations++ == 1 ? "\\mathrm{where}\\ " : "")
                        + Notation.LATEX.print(row.left().get()) + " &=& ";
            } else {
                start = "&& {}" + row.joint();
            }
            lines.add(start + Notation.LATEX.print(row.right()) + (lines.isEmpty() ? "" : " \\nonumber"));
        }
        String ranges = model.region().sides().stream()
                .map(side -> "$" + Notation.LATEX.print(Expr.of(side.low())) + " \\le "
                        + Notation.LATEX.print(model.inPrint(Expr.name(side.name()))) + " \\le "
                        + Notation.LATEX.print(Expr.of(side.high())) + "$")
                .collect(Collectors.joining(", "));
        String units = model.units(name -> "$" + Notation.LATEX.print(name) + "$", Notation::latexText);
        return "\\begin{eqnarray}\n" + String.join(" \\\\\n", lines) + "\n\\end{eqnarray}\nfor " + ranges + units
                + ".\n";
    }
}
