package org.coldbench.report;

import java.util.Map;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;

/** Turns text into LaTeX that prints that text, and that pdfLaTeX reads with no package. */
final class Latex {
    private static final Map<Character, String> COMMANDS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            // After a row's \\, LaTeX would take these as part of that command.
            Map.entry('[', "{[}"),
            Map.entry('*', "{*}"),
            Map.entry('<', "$<$"),
            Map.entry('>', "$>$"),
            Map.entry('|', "$|$"),
            Map.entry('−', "$-$"),
            Map.entry('–', "--"),
            Map.entry('—', "---"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('×', "$\\times$"),
            Map.entry('±', "$\\pm$"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"),
            Map.entry('≈', "$\\approx$"),
            Map.entry('∠', "$\\angle$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('°', "$^\\circ$"),
            Map.entry('²', "$^2$"),
            Map.entry('\u2126', "$\\Omega$"),
            Map.entry('\u00a0', "~"));

    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private Latex() {}

    static String text(String text) {
        StringBuilder latex = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (COMMANDS.containsKey(c)) {
                latex.append(COMMANDS.get(c));
            } else if ("#$%&_{}".indexOf(c) >= 0) {
                latex.append('\\').append(c);
            } else if (c >= '₀' && c <= '₉') {
                latex.append("$_").append(c - '₀').append('$');
            } else if (GREEK.indexOf(c) >= 0) {
                latex.append(math(Expr.name(String.valueOf(c))));
            } else {
                latex.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return latex.toString();
    }

    static String math(Expr formula) {
        return "$" + Notation.LATEX.print(formula) + "$";
    }
}
