package org.coldbench.modelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Operator;

/**
 * Sets equations in rows that fit a page of LaTeX's article class. A long sum is broken between its terms, and a term that
 * is too wide by itself, or has fractions three deep, gives up a part, which is named and defined further down.
 */
final class LineBreaks {
    /** In points: the text's 345, less the columns' gaps, the equals sign and the equation's number. */
    private static final double ROOM = 345 - 28 - 20;

    /** The width of "where", and of the sign before a term. */
    private static final double WHERE = 29;

    private static final double SIGN = 13;

    /** A narrower part is not worth a name. */
    private static final double NARROWEST_PART = 30;

    private final List<Expr> lefts;
    private final List<Expr> rights;
    private final Set<String> taken = new HashSet<>();
    private final double room;

    private LineBreaks(Map<Expr, Expr> equations) {
        lefts = new ArrayList<>(equations.keySet());
        rights = new ArrayList<>(equations.values());
        Stream.concat(lefts.stream(), rights.stream()).forEach(side -> taken.addAll(side.names()));
        room = ROOM - Math.max(TexWidths.of(lefts.get(0)), WHERE + TexWidths.of(Expr.name("w")));
    }

    /** The rows of equations, which go from each left side to its right side. */
    static List<EquationRow> rows(Map<Expr, Expr> equations) {
        return equations.isEmpty() ? List.of() : new LineBreaks(equations).rows();
    }

    private List<EquationRow> rows() {
        List<EquationRow> rows = new ArrayList<>();
        for (int equation = 0; equation < lefts.size(); equation++) {
            rows.addAll(broken(lefts.get(equation), shallow(rights.get(equation), 0)));
        }
        return rows;
    }

    private List<EquationRow> broken(Expr left, Expr right) {
        if (!(right instanceof Expr.Binary sum) || !isSum(sum)) {
            return new ArrayList<>(List.of(new EquationRow(Optional.of(left), "=", narrowed(right))));
        }
        List<EquationRow> rows = broken(left, sum.left());
        EquationRow last = rows.get(rows.size() - 1);
        Expr term = narrowed(sum.right());
        // A row that goes on from a minus holds that sign itself, so that its further terms keep theirs.
        Expr longer = new Expr.Binary(sum.operator(), last.right(), term);
        if (fits(longer)) {
            rows.set(rows.size() - 1, new EquationRow(last.left(), last.joint(), longer));
        } else {
            Expr signed = sum.operator() == Operator.ADD ? term : new Expr.Negate(term);
            rows.add(new EquationRow(Optional.empty(), signed.toString().startsWith("-") ? "" : "+", signed));
        }
        return rows;
    }

    private boolean fits(Expr row) {
        return TexWidths.of(row) + SIGN <= room;
    }

    /** Names the narrowest bracket that makes a term fit, or else the part that gains the most. */
    private Expr narrowed(Expr term) {
        Expr left = term;
        while (!fits(left)) {
            Expr whole = left;
            Expr name = freeName();
            Optional<Expr> part = parts(whole)
                    .filter(inner -> !inner.names().isEmpty() && TexWidths.of(inner) >= NARROWEST_PART)
                    .filter(inner -> isSum(inner) || TexWidths.of(inner) < TexWidths.of(whole) - NARROWEST_PART)
                    .min(Comparator.comparing((Expr inner) -> !isSum(inner))
                            .thenComparingDouble(
                                    inner -> Math.max(room - SIGN, TexWidths.of(replaced(whole, inner, name))))
                            .thenComparingDouble(TexWidths::of));
            if (part.isEmpty()) {
                break;
            }
            left = replaced(whole, part.get(), named(part.get()));
        }
        return left;
    }

    /** Names whatever has a fraction within two others, where the type would be too small to read. */
    private Expr shallow(Expr expr, int fractionsAround) {
        if (fractionsAround == 2) {
            boolean deep = Stream.concat(Stream.of(expr), parts(expr))
                    .anyMatch(part -> isFraction(part) && !part.names().isEmpty());
            return deep ? named(expr) : expr;
        }
        return expr.mapChildren(child -> shallow(child, fractionsAround + (isFraction(expr) ? 1 : 0)));
    }

    private static boolean isFraction(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator() == Operator.DIVIDE;
    }

    /** The name of a part, which is defined further down if it has none yet. */
    private Expr named(Expr part) {
        if (!rights.contains(part)) {
            Expr name = freeName();
            taken.addAll(name.names());
            lefts.add(name);
            rights.add(part);
        }
        return lefts.get(rights.indexOf(part));
    }

    private Expr freeName() {
        return Stream.concat(
                        Stream.of("p", "q", "g"),
                        IntStream.iterate(1, k -> k + 1).mapToObj(k -> "p" + k))
                .filter(name -> !taken.contains(name))
                .map(Expr::name)
                .findFirst()
                .orElseThrow();
    }

    /** What lies within an expression, but not the first few terms of a longer sum. */
    private static Stream<Expr> parts(Expr expr) {
        return expr.children().stream()
                .flatMap(child ->
                        isSum(expr) && isSum(child) ? parts(child) : Stream.concat(Stream.of(child), parts(child)));
    }

    private static Expr replaced(Expr expr, Expr part, Expr name) {
        return expr.equals(part) ? name : expr.mapChildren(child -> replaced(child, part, name));
    }

    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Binary binary
                && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT);
    }
}
