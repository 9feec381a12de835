package org.coldbench.fitting.discovery.internal.finish;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;
import org.coldbench.formula.Operator;

/** Sets a formula out as a paper would: with its numbers in, and with names for its repeated and its long parts. */
public final class Layout {
    private static final List<String> PART_NAMES = List.of("u", "v", "w", "x", "y", "s", "t");

    private static final String DISTANCE_NAME = "r";
    private static final String PRODUCT_NAME = "x";
    private static final int LEAST_PRODUCTS = 3;

    /** In nodes: the least part that is worth a name if it is repeated, and if it only makes a line too long. */
    private static final int LEAST_REPEATED = 5;

    private static final int LEAST_LONG = 9;

    /** The most nodes on a line that fits the width of a page. */
    private static final int LONGEST_LINE = 44;

    private Layout() {}

    /** The expression with each coefficient as its exact form, or as a decimal of at most so many digits. */
    public static Expr withNumerals(Formula formula, int digits) {
        Map<String, Expr> numerals = new HashMap<>();
        formula.coefficients().forEach((name, value) -> numerals.put(name, Numerals.write(value, digits)));
        return regrouped(formula.expression().substitute(numerals).tidy());
    }

    /** Each product as one fraction with no inner brackets: j*(pi/2)*x becomes pi*j*x/2. */
    private static Expr regrouped(Expr expr) {
        if (!isProduct(expr)) {
            return expr.mapChildren(Layout::regrouped);
        }
        List<List<Expr>> sides = sides(expr);
        return product(sides.get(0)).over(product(sides.get(1)));
    }

    /**
     * With the square roots in each product as one: sqrt(x)/sqrt(y) becomes sqrt(x/y). That holds because a search takes
     * the root of nothing negative. A distance stays by itself.
     */
    static Expr withRootsJoined(Expr expr) {
        if (!isProduct(expr)) {
            return expr.mapChildren(Layout::withRootsJoined);
        }
        List<List<Expr>> sides = sides(expr);
        List<List<Expr>> roots = sides.stream()
                .map(side -> side.stream().filter(Layout::isRootOfProduct).toList())
                .toList();
        if (roots.get(0).size() + roots.get(1).size() < 2) {
            return expr.mapChildren(Layout::withRootsJoined);
        }
        int side = roots.get(0).isEmpty() ? 1 : 0;
        Expr joined = radicand(roots.get(side)).over(radicand(side == 0 ? roots.get(1) : List.of()));
        sides.get(side).set(sides.get(side).indexOf(roots.get(side).get(0)), Function.SQRT.of(joined));
        roots.forEach(old -> sides.forEach(factors -> factors.removeAll(old)));
        sides.forEach(factors -> factors.replaceAll(Layout::withRootsJoined));
        return multiplied(sides.get(0)).over(multiplied(sides.get(1)));
    }

    private static boolean isRootOfProduct(Expr expr) {
        return expr instanceof Expr.Call call
                && call.function() == Function.SQRT
                && terms(call.argument()).size() == 1;
    }

    private static Expr radicand(List<Expr> roots) {
        return multiplied(roots.stream().map(root -> root.children().get(0)).toList());
    }

    private static Expr multiplied(List<Expr> factors) {
        return factors.stream().reduce(Expr.ONE, Expr::times);
    }

    private static boolean isProduct(Expr expr) {
        return is(expr, Operator.MULTIPLY) || is(expr, Operator.DIVIDE);
    }

    /** The factors of a product's numerator, and those of its denominator. */
    private static List<List<Expr>> sides(Expr product) {
        List<List<Expr>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        split(product, sides.get(0), sides.get(1));
        return sides;
    }

    private static Expr product(List<Expr> factors) {
        return factors.stream()
                .sorted(Comparator.comparing(factor -> !(factor instanceof Expr.Num || factor == Expr.Constant.PI)))
                .map(Layout::regrouped)
                .reduce(Expr.ONE, Expr::times);
    }

    private static void split(Expr expr, List<Expr> above, List<Expr> below) {
        if (isProduct(expr)) {
            boolean divides = is(expr, Operator.DIVIDE);
            split(expr.children().get(0), above, below);
            split(expr.children().get(1), divides ? below : above, divides ? above : below);
        } else {
            above.add(expr);
        }
    }

    private static boolean is(Expr expr, Operator operator) {
        return expr instanceof Expr.Binary binary && binary.operator() == operator;
    }

    /** The terms of a sum, without their signs. */
    static List<Expr> terms(Expr expr) {
        if (expr instanceof Expr.Negate || is(expr, Operator.ADD) || is(expr, Operator.SUBTRACT)) {
            return expr.children().stream()
                    .flatMap(part -> terms(part).stream())
                    .toList();
        }
        return List.of(expr);
    }

    /** The factors of a product's numerator. */
    static List<Expr> factors(Expr expr) {
        return sides(expr).get(0);
    }

    /**
     * The equation {@code left = right}, and after it the definition of each named part, from left side to right side.
     *
     * @param taken names that no part may have
     */
    public static Map<Expr, Expr> equations(Expr left, Expr right, Collection<String> taken) {
        List<Expr> lines = new ArrayList<>(List.of(right));
        List<Expr> lefts = new ArrayList<>(List.of(left));
        Set<String> unavailable = new HashSet<>(taken);
        unavailable.addAll(left.names());
        Map<Expr, Expr> quantities = new LinkedHashMap<>();
        nameQuantity(distance(right), DISTANCE_NAME, unavailable, lines, quantities);
        nameQuantity(repeatedProduct(lines.get(0)), PRODUCT_NAME, unavailable, lines, quantities);
        for (String name : PART_NAMES) {
            if (!unavailable.contains(name)) {
                repeatedPart(lines)
                        .or(() -> lines.stream()
                                .flatMap(line -> longPart(line).stream())
                                .findFirst())
                        .ifPresent(part -> {
                            lines.replaceAll(line -> replaced(line, part, Expr.name(name)));
                            lines.add(part);
                            lefts.add(Expr.name(name));
                        });
            }
        }
        Map<Expr, Expr> equations = inReadingOrder(lefts, lines);
        equations.putAll(quantities);
        return equations;
    }

    /** A distance or a product of inputs means something by itself, and so is named first and has its own letter. */
    private static void nameQuantity(
            Optional<Expr> part, String name, Set<String> unavailable, List<Expr> lines, Map<Expr, Expr> quantities) {
        if (part.isPresent() && unavailable.add(name)) {
            lines.replaceAll(line -> replaced(line, part.get(), Expr.name(name)));
            quantities.put(Expr.name(name), part.get());
        }
    }

    /** The root of a sum, if it comes twice. */
    private static Optional<Expr> distance(Expr formula) {
        Set<Expr> seen = new HashSet<>();
        return parts(formula)
                .filter(part -> part instanceof Expr.Call call
                        && call.function() == Function.SQRT
                        && terms(call.argument()).size() > 1
                        && !seen.add(part))
                .findFirst();
    }

    /** The two inputs that are most often factors of one product, if they are so at least three times. */
    private static Optional<Expr> repeatedProduct(Expr formula) {
        Map<Expr, Integer> counts = new LinkedHashMap<>();
        parts(formula).filter(Layout::isProduct).forEach(product -> {
            for (List<Expr> side : sides(product)) {
                List<Expr> names =
                        side.stream().filter(Expr.Name.class::isInstance).toList();
                for (int i = 1; i < names.size(); i++) {
                    counts.merge(names.get(i - 1).times(names.get(i)), 1, Integer::sum);
                }
            }
        });
        return counts.keySet().stream()
                .filter(pair -> counts.get(pair) >= LEAST_PRODUCTS)
                .max(Comparator.comparing(counts::get));
    }

    /** With the parts' names dealt again in the order in which a reader meets them. */
    private static Map<Expr, Expr> inReadingOrder(List<Expr> lefts, List<Expr> lines) {
        List<Integer> order = new ArrayList<>(List.of(0));
        for (int read = 0; read < order.size(); read++) {
            for (String name : lines.get(order.get(read)).names()) {
                int index = lefts.lastIndexOf(Expr.name(name));
                if (index > 0 && !order.contains(index)) {
                    order.add(index);
                }
            }
        }
        Map<String, Expr> renamed = new HashMap<>();
        IntStream.range(1, order.size())
                .forEach(i -> renamed.put(lefts.get(order.get(i)).toString(), lefts.get(i)));
        Map<Expr, Expr> equations = new LinkedHashMap<>();
        IntStream.range(0, order.size())
                .forEach(
                        i -> equations.put(lefts.get(i), lines.get(order.get(i)).substitute(renamed)));
        return equations;
    }

    private static Optional<Expr> repeatedPart(List<Expr> lines) {
        Set<Expr> seen = new HashSet<>();
        return lines.stream()
                .flatMap(Layout::parts)
                .filter(part -> size(part) >= LEAST_REPEATED && !seen.add(part))
                .max(Comparator.comparingInt(Layout::size));
    }

    /** In a line that is too long, the bracket or argument without which it is nearest to half of the longest line. */
    private static Optional<Expr> longPart(Expr line) {
        int length = size(line);
        return parts(line)
                .filter(part -> length > LONGEST_LINE && part != line)
                .filter(part -> terms(part).size() > 1 && size(part) >= LEAST_LONG && size(part) < length - LEAST_LONG)
                .min(Comparator.comparingInt(part -> Math.abs(length - size(part) - LONGEST_LINE / 2)));
    }

    /** The sub-expressions that read an input and stand by themselves, unlike the first two terms of a longer sum. */
    private static Stream<Expr> parts(Expr expr) {
        List<Expr> inner = expr.children();
        if (terms(expr).size() > 1) {
            inner = terms(expr);
        } else if (isProduct(expr)) {
            inner = new ArrayList<>();
            split(expr, inner, inner);
        }
        return Stream.concat(Stream.of(expr), inner.stream().flatMap(Layout::parts))
                .filter(part -> !part.names().isEmpty());
    }

    private static int size(Expr expr) {
        return 1 + expr.children().stream().mapToInt(Layout::size).sum();
    }

    private static Expr replaced(Expr expr, Expr part, Expr name) {
        if (expr.equals(part)) {
            return name;
        }
        if (!isProduct(expr)) {
            return expr.mapChildren(child -> replaced(child, part, name));
        }
        List<Expr> products = new ArrayList<>();
        for (List<Expr> side : sides(expr)) {
            int at = is(part, Operator.MULTIPLY) ? Collections.indexOfSubList(side, part.children()) : -1;
            if (at >= 0) {
                side.remove(at);
                side.set(at, name);
            }
            products.add(
                    side.stream().map(factor -> replaced(factor, part, name)).reduce(Expr.ONE, Expr::times));
        }
        return products.get(0).over(products.get(1));
    }
}
