package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;

/** A series in the formula language, as a person would write it, with one name for each fitted size. */
final class Transcription {
    private final Map<Double, String> names = new LinkedHashMap<>();

    private Transcription() {}

    static Formula of(Series series) {
        Transcription writer = new Transcription();
        Expr expression = writer.sum(series);
        Map<String, Double> values = new LinkedHashMap<>();
        writer.names.forEach((size, name) -> values.put(name, size));
        return new Formula(expression, values);
    }

    /** A term without a weight leads, then come the real ones, and a minus sign leads only if it must. */
    private Expr sum(Series series) {
        List<Product> terms = new ArrayList<>(series.terms());
        terms.sort(Comparator.comparing((Product term) -> term.re() != 1)
                .thenComparing(term -> term.re() == 0)
                .thenComparing(Transcription::isNegative));
        Expr total = Expr.ZERO;
        for (Product term : terms) {
            if (term.factors().isEmpty()) {
                total = total.plus(number(term.re())).plus(Expr.Constant.J.times(number(term.im())));
            } else {
                total = isNegative(term) ? total.minus(product(term.scaled(-1, 0))) : total.plus(product(term));
            }
        }
        return total;
    }

    private static boolean isNegative(Product term) {
        return term.re() < 0 || term.re() == 0 && term.im() < 0;
    }

    private Expr product(Product term) {
        Expr above = part(term, term.re()).plus(Expr.Constant.J.times(part(term, term.im())));
        Expr below = Expr.ONE;
        for (Power factor : term.factors()) {
            if (factor.exponent() < 0 && factor.base() != Block.TAN) {
                below = below.times(power(factor));
            } else {
                above = above.times(power(factor));
            }
        }
        return above.over(below);
    }

    /** The factor to the size of its exponent. */
    private Expr power(Power factor) {
        Expr base;
        if (factor.base() == Block.EXP) {
            return exponentials(factor.argument());
        } else if (factor.base() instanceof Block block) {
            Expr argument = sum(factor.argument());
            base = block == Block.TAN && factor.exponent() < 0 ? Function.COT.of(argument) : block.expression(argument);
        } else {
            base = ((Variable) factor.base()).expression();
        }
        double exponent = Math.abs(factor.exponent());
        return exponent == 0.5 ? Function.SQRT.of(base) : base.pow(number(exponent));
    }

    /** A growth or decay first, and then the wave by itself. */
    private Expr exponentials(Series exponent) {
        Map<Boolean, List<Product>> byKind =
                exponent.terms().stream().collect(Collectors.partitioningBy(term -> term.re() == 0));
        return Stream.of(byKind.get(false), byKind.get(true))
                .filter(terms -> !terms.isEmpty())
                .map(terms -> Function.EXP.of(sum(new Series(terms))))
                .reduce(Expr.ONE, Expr::times);
    }

    private Expr part(Product term, double value) {
        return term.isFitted(value) ? number(value) : Expr.of(value);
    }

    private Expr number(double value) {
        if (!Series.isFitted(value)) {
            return Expr.of(value);
        }
        Expr name = Expr.name(names.computeIfAbsent(Math.abs(value), size -> Formula.provisionalName(names.size())));
        return value < 0 ? name.negate() : name;
    }
}
