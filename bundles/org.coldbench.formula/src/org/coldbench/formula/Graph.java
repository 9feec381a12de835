package org.coldbench.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Expressions as numbered nodes, operands first, in which equal subexpressions are one node. */
final class Graph {
    /** Stands for an operand that a node does not have. */
    static final int NONE = -1;

    /** One operation. {@code expr} says which; its operands are the nodes {@code first} and {@code second}. */
    record Node(Expr expr, int first, int second) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Expr, Integer> visited = new IdentityHashMap<>();
    private final Map<List<Object>, Integer> distinct = new HashMap<>();

    /** Adds an expression, and returns the number of its node. */
    int add(Expr expr) {
        Integer number = visited.get(expr);
        if (number == null) {
            List<Expr> children = expr.children();
            int first = children.isEmpty() ? NONE : add(children.get(0));
            int second = children.size() < 2 ? NONE : add(children.get(1));
            number = distinct.putIfAbsent(List.of(label(expr), first, second), nodes.size());
            if (number == null) {
                number = nodes.size();
                nodes.add(new Node(expr, first, second));
            }
            visited.put(expr, number);
        }
        return number;
    }

    List<Node> nodes() {
        return nodes;
    }

    private static Object label(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator();
        }
        if (expr instanceof Expr.Call call) {
            return call.function();
        }
        if (expr instanceof Expr.Name name) {
            return name.name();
        }
        if (expr instanceof Expr.Num number) {
            return number.value();
        }
        return expr instanceof Expr.Negate ? Expr.Negate.class : expr;
    }
}
