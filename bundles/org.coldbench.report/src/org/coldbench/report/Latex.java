package org.coldbench.report;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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
            Map.entry('°', "${}^\\circ$"),
            Map.entry('²', "${}^2$"),
            Map.entry('\u2126', "$\\Omega$"),
            Map.entry('\u00a0', "~"));

    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    /** A run of subscript digits, or any other character. */
    private static final Pattern PIECE = Pattern.compile("(?s)[₀-₉]+|.");

    private Latex() {}

    static String text(String text) {
        StringBuilder latex = new StringBuilder();
        boolean inMath = false;
        for (MatchResult match : PIECE.matcher(text).results().toList()) {
            String piece = piece(match.group());
            boolean math = piece.startsWith("$");
            if (math && inMath) {
                latex.setCharAt(latex.length() - 1, ' ');
            }
            latex.append(math && inMath ? piece.substring(1) : piece);
            inMath = math;
        }
        return latex.toString();
    }

    private static String piece(String piece) {
        char c = piece.charAt(0);
        if (c >= '₀' && c <= '₉') {
            return "${}_{" + Normalizer.normalize(piece, Normalizer.Form.NFKC) + "}$";
        }
        if (GREEK.indexOf(c) >= 0) {
            return math(Expr.name(piece));
        }
        if ("#$%&_{}".indexOf(c) >= 0) {
            return "\\" + c;
        }
        return COMMANDS.getOrDefault(c, Character.isISOControl(c) ? " " : piece);
    }

    static String math(Expr formula) {
        return "$" + Notation.LATEX.print(formula) + "$";
    }
}
