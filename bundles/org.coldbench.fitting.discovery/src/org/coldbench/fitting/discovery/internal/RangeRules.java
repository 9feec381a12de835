package org.coldbench.fitting.discovery.internal;

import java.util.List;

/**
 * Simplifies a formula with what the inputs' ranges imply. {@code abs(u)} is ±u where u keeps its sign or is squared. A root of a
 * product of positive factors is taken factor by factor if powers then merge, so that {@code x/sqrt(sqrt(x)*y)} shows
 * the exponent ¾ that it hides, and has it counted.
 */
final class RangeRules {
    private RangeRules() {}

    /** The normal form of a formula whose inputs stay within the box. */
    static Sum simplify(Sum formula, Interval[] box) {
        Sum normal = Normalizer.normalize(formula);
        boolean applies = normal.allFactors().stream().anyMatch(factor -> factor.kind() == Kind.ABS || isRoot(factor));
        return applies ? Normalizer.normalize(rewrite(normal, box)) : normal;
    }

    private static boolean isRoot(Factor factor) {
        return factor.kind() == Kind.GROUP && factor.argument().terms().size() == 1;
    }

    private static Sum rewrite(Sum sum, Interval[] box) {
        return sum.mapTerms(term -> {
            Term rewritten = new Term(term.weight(), List.of());
            for (Factor raw : term.factors()) {
                Factor factor = withoutAbs(raw.mapArguments(argument -> rewrite(argument, box)), box);
                rewritten = rewritten.times(splits(factor, term, box) ? split(factor) : List.of(factor));
            }
            return rewritten;
        });
    }

    private static Factor withoutAbs(Factor factor, Interval[] box) {
        if (factor.kind() != Kind.ABS) {
            return factor;
        }
        Interval u = Interval.of(factor.argument(), box);
        if (u.low() >= 0 || factor.exponent().is(2) || factor.exponent().is(-2)) {
            return factor.withKind(Kind.GROUP);
        }
        return u.high() <= 0 ? factor.withKind(Kind.GROUP).mapArguments(sum -> sum.mapTerms(Term::negated)) : factor;
    }

    /** Whether it is a root of positive factors, one of which has a power of its own or comes again in the term. */
    private static boolean splits(Factor root, Term term, Interval[] box) {
        if (!isRoot(root)
                || root.exponent().fitted()
                || !root.argument().terms().get(0).weight().is(1)) {
            return false;
        }
        List<Factor> inside = root.argument().terms().get(0).factors();
        return inside.stream()
                        .anyMatch(inner -> !inner.exponent().is(1)
                                        && !inner.exponent().is(-1)
                                || term.factors().stream().anyMatch(other -> other.baseKey() == inner.baseKey()))
                && inside.stream()
                        .allMatch(inner ->
                                Interval.of(Sum.of(Term.plus(inner.to(1))), box).low() >= 0);
    }

    private static List<Factor> split(Factor root) {
        return root.argument().terms().get(0).factors().stream()
                .map(inner -> inner.withExponent(inner.exponent().times(root.exponent())))
                .toList();
    }
}
