package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Rewrites a series, without changing its value, so that no coefficient could be absorbed by another. Like terms and
 * like factors are merged, a product has at most one exponential, and one term of each bracket has the weight 1. That
 * is the only way in which a weight comes to be 1, so none is an uncounted coincidence.
 */
final class NormalForm {
    private static final Comparator<Power> FACTOR_ORDER = Comparator.comparing(
                    (Power factor) -> factor.base() instanceof Block)
            .thenComparing(factor -> !factor.isBracket())
            .thenComparingInt(factor -> factor.base().key());

    private final List<Power> factors = new ArrayList<>();
    private final List<Product> exponent = new ArrayList<>();
    private Product weight;

    private NormalForm(Product term) {
        weight = term;
        term.factors().forEach(factor -> multiply(factor.on(of(factor.argument()))));
    }

    static Series of(Series series) {
        List<Product> terms = new ArrayList<>();
        for (Product raw : series.terms()) {
            Product term = new NormalForm(raw).toProduct();
            opened(term).terms().forEach(part -> add(terms, part));
        }
        terms.removeIf(term -> term.re() == 0 && term.im() == 0);
        return collected(new Series(terms));
    }

    /** The same value and count, with the weight 1 on each bracket's simplest term: 1 + a·x·y, and not x·y + a. */
    static Series withSimplestUnits(Series series) {
        Series best = series;
        for (int place = 0; place < best.factors().size(); place++) {
            Power bracket = best.factors().get(place);
            if (!bracket.isBracket()) {
                continue;
            }
            Series inside = bracket.argument();
            List<Product> pivots = new ArrayList<>(inside.terms());
            pivots.sort(Comparator.comparingInt(
                    term -> Series.of(Product.of(term.factors())).size()));
            if (pivots.size() == 2
                    && pivots.get(1).hasUnitWeight()
                    && Series.of(pivots.get(1)).size() == 2) {
                // x + a reads as a shift or a pole, and is left alone.
                continue;
            }
            for (int i = 0; i < pivots.size() && !pivots.get(i).hasUnitWeight(); i++) {
                Product pivot = pivots.get(i);
                Series divided = inside.map(term -> term == pivot ? term.weighted(1, 0) : term.over(pivot));
                Series changed = of(best.replacing(inside, Series.of(pivot.with(List.of(Power.bracket(divided))))));
                if (changed.count() == best.count() && changed.size() <= best.size()) {
                    best = changed;
                    break;
                }
            }
        }
        return best;
    }

    /** F·A + F·B becomes F·(A + B) for a function or bracket F, unless that costs a coefficient. */
    private static Series collected(Series series) {
        for (Product term : series.terms()) {
            for (Power common : term.factors()) {
                if (common.base() instanceof Variable) {
                    continue;
                }
                List<Product> inside = new ArrayList<>();
                List<Product> outside = new ArrayList<>();
                for (Product other : series.terms()) {
                    int place = other.factors().indexOf(common);
                    (place < 0 ? outside : inside).add(place < 0 ? other : other.without(place));
                }
                if (inside.size() > 1) {
                    outside.add(
                            new NormalForm(Product.of(1, 0, common, Power.bracket(new Series(inside)))).toProduct());
                    if (new Series(outside).count() <= series.count()) {
                        return collected(new Series(outside));
                    }
                }
            }
        }
        return series;
    }

    /** A term that is only a bracket is multiplied out, unless that costs a coefficient. */
    private static Series opened(Product term) {
        Series closed = Series.of(term);
        if (term.factors().size() != 1
                || !term.factors().get(0).isBracket()
                || term.factors().get(0).exponent() != 1) {
            return closed;
        }
        Series open = term.factors().get(0).argument().map(inner -> inner.scaled(term.re(), term.im()));
        return open.count() <= closed.count() ? open : closed;
    }

    private static void add(List<Product> terms, Product term) {
        for (int i = 0; i < terms.size(); i++) {
            Product like = terms.get(i);
            if (like.factors().equals(term.factors())) {
                terms.set(i, like.weighted(like.re() + term.re(), like.im() + term.im()));
                return;
            }
        }
        terms.add(term);
    }

    private Product toProduct() {
        Series argument = of(new Series(exponent));
        if (!argument.terms().isEmpty()) {
            factors.add(new Power(Block.EXP, argument, 1));
        }
        factors.sort(FACTOR_ORDER);
        return weight.with(factors);
    }

    private void multiply(Power factor) {
        List<Product> terms = factor.argument().terms();
        if (factor.exponent() == 0) {
            return;
        }
        if (factor.base() == Block.EXP) {
            terms.forEach(term -> multiplyExponential(term.scaled(factor.exponent(), 0)));
        } else if (factor.base() instanceof Block
                && terms.stream().allMatch(term -> term.factors().isEmpty())
                && !(factor.isBracket() && terms.size() == 1)) {
            // A function of a constant. The weight takes its place, and the next fit finds how large it is.
            weight = weight.scaled(Math.nextDown(1.0), 0);
        } else if (factor.base() instanceof Block block && !block.isFunction() && terms.size() == 1) {
            double power = factor.isBracket() ? factor.exponent() : factor.exponent() / 2;
            absorb(terms.get(0), power);
            terms.get(0).factors().forEach(inner -> multiply(inner.to(inner.exponent() * power)));
        } else {
            merge(factor.isBracket() ? withUnitTerm(factor) : factor);
        }
    }

    private void multiplyExponential(Product term) {
        if (term.factors().isEmpty()) {
            double size = Math.exp(term.re());
            weight = weight.scaled(size * Math.cos(term.im()), size * Math.sin(term.im()));
        } else {
            exponent.add(term);
        }
    }

    /** Multiplies the weight by a power of another term's. A part that is exactly zero stays so. */
    private void absorb(Product term, double power) {
        if (power != Math.rint(power)) {
            weight = weight.scaled(Math.pow(Math.hypot(term.re(), term.im()), power), 0);
            return;
        }
        for (int i = 0; i < Math.abs(power); i++) {
            weight = power > 0 ? weight.scaled(term.re(), term.im()) : weight.over(term);
        }
    }

    /** Divides a bracket by the weight that leaves the fewest coefficients, if no term of it has the weight 1. */
    private Power withUnitTerm(Power bracket) {
        Series inside = bracket.argument();
        if (inside.terms().stream().anyMatch(Product::hasUnitWeight)) {
            return bracket;
        }
        Product before = weight;
        Product best = null;
        for (int i = 0; i < inside.terms().size(); i++) {
            Product pivot = inside.terms().get(i);
            weight = before;
            absorb(pivot, bracket.exponent());
            Product outer = weight.with(
                    List.of(bracket.on(inside.map(term -> term.over(pivot)).with(i, pivot.weighted(1, 0)))));
            if (best == null || Series.of(outer).count() < Series.of(best).count()) {
                best = outer;
            }
        }
        weight = best;
        return best.factors().get(0);
    }

    private void merge(Power factor) {
        for (int i = 0; i < factors.size(); i++) {
            Power like = factors.get(i);
            if (like.base().equals(factor.base()) && like.argument().equals(factor.argument())) {
                factors.remove(i);
                multiply(like.to(like.exponent() + factor.exponent()));
                return;
            }
        }
        factors.add(factor);
    }
}
