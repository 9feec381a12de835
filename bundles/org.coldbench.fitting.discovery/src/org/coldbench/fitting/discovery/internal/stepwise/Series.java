package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * A sum of products: a whole formula, or an argument within one.
 *
 * <p>Numbers of exactly the same size are one coefficient, shared between their places. So copying a part of a formula
 * shares its coefficients, and a reader who counts the different numbers in print gets {@link #count()}. A whole
 * exponent or a natural wave number is counted like any other number, but is not varied by a fit.
 */
record Series(List<Product> terms) {
    /** The highest exponent that is held as a whole number. */
    static final int HIGHEST_WHOLE = 4;

    static Series of(Product... terms) {
        return new Series(List.of(terms));
    }

    Series plus(Product term) {
        List<Product> all = new ArrayList<>(terms);
        all.add(term);
        return new Series(all);
    }

    Series with(int index, Product term) {
        List<Product> all = new ArrayList<>(terms);
        all.set(index, term);
        return new Series(all);
    }

    Series map(UnaryOperator<Product> change) {
        List<Product> changed = new ArrayList<>(terms.size());
        for (Product term : terms) {
            changed.add(change.apply(term));
        }
        return new Series(changed);
    }

    /** With each factor at any depth changed, innermost first. */
    Series mapFactors(UnaryOperator<Power> change) {
        return map(term -> {
            List<Power> factors = new ArrayList<>(term.factors().size());
            for (Power factor : term.factors()) {
                factors.add(change.apply(factor.on(factor.argument().mapFactors(change))));
            }
            return term.with(factors);
        });
    }

    /** With one of its series exchanged for another, wherever it occurs. */
    Series replacing(Series old, Series replacement) {
        return equals(old)
                ? replacement
                : mapFactors(factor -> factor.argument().equals(old) ? factor.on(replacement) : factor);
    }

    /** With the size of each fitted number changed, and its sign kept. */
    Series mapNumbers(DoubleUnaryOperator change) {
        return map(term -> {
            List<Power> factors = new ArrayList<>(term.factors().size());
            for (Power factor : term.factors()) {
                factors.add(new Power(
                        factor.base(), factor.argument().mapNumbers(change), changed(factor.exponent(), change)));
            }
            return term.with(factors)
                    .weighted(
                            term.isFitted(term.re()) ? changed(term.re(), change) : term.re(),
                            term.isFitted(term.im()) ? changed(term.im(), change) : term.im());
        });
    }

    /** With a fitted weight in the arguments of its blocks held at another size. */
    Series holding(double fitted, double size) {
        return mapNumbers(old -> old == fitted ? size : old)
                .mapFactors(factor -> factor.on(factor.argument().map(term -> term.holding(size))));
    }

    private static double changed(double number, DoubleUnaryOperator change) {
        return isFitted(number) ? Math.signum(number) * change.applyAsDouble(Math.abs(number)) + 0.0 : number;
    }

    /** Whether a fit varies this weight or exponent. No fit ends exactly on one of the others. */
    static boolean isFitted(double number) {
        double size = Math.abs(number);
        return size != 0.5 && !(size <= HIGHEST_WHOLE && size == Math.rint(size));
    }

    /** Every factor at any depth. */
    List<Power> factors() {
        List<Power> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Power> all) {
        for (Product term : terms) {
            for (Power factor : term.factors()) {
                all.add(factor);
                factor.argument().collect(all);
            }
        }
    }

    /** The number of coefficients. */
    int count() {
        Set<Double> sizes = new HashSet<>(List.of(0.0, 1.0));
        collectSizes(sizes);
        return sizes.size() - 2;
    }

    private void collectSizes(Set<Double> sizes) {
        for (Product term : terms) {
            sizes.add(Math.abs(term.re()));
            sizes.add(Math.abs(term.im()));
            for (Power factor : term.factors()) {
                sizes.add(factor.isBare() ? 1 : Math.abs(factor.exponent()));
                if (factor.base() instanceof Block block) {
                    sizes.addAll(block.numbers());
                    factor.argument().collectSizes(sizes);
                }
            }
        }
    }

    /** How much there is to read, in symbols. */
    int size() {
        return Readability.size(this);
    }

    boolean isComplex() {
        return terms.stream().anyMatch(Product::isComplex);
    }

    /** A hash of the shape, which ignores the order of terms and factors and the values of coefficients. */
    long key() {
        long key = 0;
        for (Product term : terms) {
            long product = (term.re() == 0 ? 0 : 1) + (term.im() == 0 ? 0 : 2);
            for (Power factor : term.factors()) {
                long exponent = isFitted(factor.exponent()) ? 0 : Double.hashCode(factor.exponent());
                product += RandomSource.mix(RandomSource.mix(factor.base().key() + exponent)
                        + factor.argument().key());
            }
            key += RandomSource.mix(product);
        }
        return key;
    }
}
