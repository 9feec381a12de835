package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.formula.Operator;
import org.coldbench.study.result.Words;

/**
 * One cell of a {@link Table}, in each of its three formats.
 *
 * @param csv numbers with every digit, and text that no spreadsheet will take for a formula
 */
record Cell(Html html, String csv, String latex, boolean numeric) {
    /** No value applies. */
    static final Cell NONE = new Cell(Html.of("–"), "", "--", true);

    static Cell text(String text) {
        return new Cell(Prose.tied(text), inert(text), Notation.latexText(text), false);
    }

    static Cell count(long count) {
        return number(count, Words.count(count));
    }

    static Cell number(double value, int digits) {
        return number(value, Words.amount(value, digits, ""));
    }

    static Cell r2(double value) {
        return number(value, Prose.r2(value));
    }

    /** A number with the text that shows it to a person. */
    static Cell number(double value, String shown) {
        return Double.isNaN(value)
                ? NONE
                : new Cell(Html.of(shown), Numbers.exact(value), Notation.latexText(shown), true);
    }

    /** A constant as it is written, on one line: 23π/25. */
    static Cell constant(Expr constant) {
        String shown = constant.toString()
                .replaceAll("\\*?\\bpi\\b", "π")
                .replaceAll("\\^2\\b(?!\\.)", "²")
                .replace('*', '·')
                .replace('-', '−');
        return new Cell(Html.of(shown), Numbers.exact(constant.constantValue()), inMathMode(constant), true);
    }

    /** A fit's coefficients, and a discovered formula's whole exponents. The number in a CSV file is that of the coefficients. */
    static Cell size(Fit fit) {
        return number(DiscoveredModel.coefficientsOf(fit), DiscoveredModel.sizeOf(fit));
    }

    /** The right side of a formula, with each named part on a line below. */
    static Cell formula(DiscoveredModel model) {
        List<Html> lines = new ArrayList<>();
        model.equations()
                .forEach((left, right) -> lines.add(
                        lines.isEmpty()
                                ? Html.math(right)
                                : Html.tag(
                                        "div",
                                        lines.size() == 1 ? "where " : "and ",
                                        Html.math(new Expr.Binary(Operator.EQUAL, left, right)))));
        return new Cell(
                Html.of(lines), inert(model.print(Notation.TEXT)), "$" + model.print(Notation.LATEX) + "$", false);
    }

    static Cell math(Expr formula) {
        return new Cell(Html.math(formula), inert(formula.toString()), inMathMode(formula), false);
    }

    /** A verdict, in the colour of the style {@code good}, {@code fair} or {@code bad}. */
    static Cell verdict(String words, String style) {
        return text(words).shownAs(Html.tag("span class=\"verdict " + style + "\"", words));
    }

    /** The same content with other markup on the page. */
    Cell shownAs(Html markup) {
        return new Cell(markup, csv, latex, numeric);
    }

    private static String inMathMode(Expr formula) {
        return "$" + Notation.LATEX.print(formula) + "$";
    }

    private static String inert(String text) {
        return text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
    }
}
