package org.coldbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.modelling.EquationRow;

/** A piece of markup. Whatever is put into one that is not itself {@code Html} is escaped, so text stays text. */
record Html(String markup) {
    static final Html EMPTY = new Html("");

    /** Pieces side by side: each is markup, a list of pieces, or text. */
    static Html of(Object... pieces) {
        StringBuilder markup = new StringBuilder();
        for (Object piece : pieces) {
            append(piece, markup);
        }
        return new Html(markup.toString());
    }

    /**
     * An element.
     *
     * @param opening its name and attributes, which must hold nothing of the user's: {@code p class="note"}
     */
    static Html tag(String opening, Object... content) {
        String name = opening.split(" ")[0];
        boolean inline = name.matches("a|b|span|code|strong|t[dh]");
        return new Html("<" + opening + ">" + of(content).markup + "</" + name + ">" + (inline ? "" : "\n"));
    }

    /** A link to an element of the report, by an id that the report made. */
    static Html link(String id, Object... content) {
        return tag("a href=\"#" + id + "\"", content);
    }

    static Html math(Expr formula) {
        return new Html(Notation.MATHML.print(formula));
    }

    /** An equation on a line of its own. */
    static Html equation(Expr left, Expr right) {
        return tag("div class=\"equation\"", new Html(Notation.MATHML.equation(capitalised(left), right)));
    }

    /** An equation and its named parts, aligned on their equals signs. */
    static Html equations(List<EquationRow> rows) {
        List<Html> cells = new ArrayList<>();
        int equations = 0;
        for (EquationRow row : rows) {
            boolean starts = row.left().isPresent();
            cells.add(tag("span", starts && equations++ == 1 ? "where" : ""));
            cells.add(tag(
                    "span", row.left().map(Html::capitalised).map(Html::math).orElse(EMPTY)));
            cells.add(tag("span", starts ? row.joint() : ""));
            cells.add(tag("span", starts || row.joint().isEmpty() ? "" : row.joint() + " ", math(row.right())));
        }
        return cells.isEmpty() ? EMPTY : tag("div class=\"equation aligned\"", cells);
    }

    /** A matrix entry on the left of an equation gets its capital, as in the headings. */
    private static Expr capitalised(Expr left) {
        return left.substitute(left.names().stream()
                .filter(name -> name.matches("[zys]\\d\\d"))
                .collect(Collectors.toMap(name -> name, name -> Expr.name(name.toUpperCase(Locale.ROOT)))));
    }

    private static void append(Object piece, StringBuilder markup) {
        if (piece instanceof Html html) {
            markup.append(html.markup);
        } else if (piece instanceof Iterable<?> pieces) {
            pieces.forEach(inner -> append(inner, markup));
        } else {
            for (char c : piece.toString().toCharArray()) {
                switch (c) {
                    case '&' -> markup.append("&amp;");
                    case '<' -> markup.append("&lt;");
                    case '>' -> markup.append("&gt;");
                    case '"' -> markup.append("&quot;");
                    case '\r' -> {}
                    default -> markup.append(Character.isISOControl(c) && c != '\n' && c != '\t' ? ' ' : c);
                }
            }
        }
    }
}
