package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.List;

/**
 * The weight re + j·im times some factors. Each part of the weight that is not 0 is a coefficient, unless it is ±1.
 *
 * @param held the size of a part of the weight that a fit leaves as it is, or 0
 */
record Product(double re, double im, List<Power> factors, double held) {
    /** A part is held only for as long as it keeps its size. */
    Product {
        held = held == Math.abs(re) || held == Math.abs(im) ? held : 0;
    }

    Product(double re, double im, List<Power> factors) {
        this(re, im, factors, 0);
    }

    static Product of(double re, double im, Power... factors) {
        return new Product(re, im, List.of(factors));
    }

    /** A product with no weight. */
    static Product of(List<Power> factors) {
        return new Product(1, 0, factors);
    }

    Product weighted(double real, double imaginary) {
        return new Product(real, imaginary, factors, held);
    }

    /** Adding 0.0 turns −0.0 into 0.0, so that equal products are equal records. */
    Product scaled(double real, double imaginary) {
        return weighted(re * real - im * imaginary + 0.0, re * imaginary + im * real + 0.0);
    }

    /** This product divided by the weight of another. */
    Product over(Product other) {
        double square = other.re * other.re + other.im * other.im;
        return scaled(other.re / square, -other.im / square);
    }

    Product with(List<Power> others) {
        return new Product(re, im, others, held);
    }

    Product times(List<Power> more) {
        List<Power> all = new ArrayList<>(factors);
        all.addAll(more);
        return with(all);
    }

    Product times(Power factor) {
        return times(List.of(factor));
    }

    Product without(int factor) {
        List<Power> rest = new ArrayList<>(factors);
        rest.remove(factor);
        return with(rest);
    }

    /** With the part of the weight that has this size held, if there is one. */
    Product holding(double size) {
        return Math.abs(re) == size || Math.abs(im) == size ? new Product(re, im, factors, size) : this;
    }

    /** Whether a fit varies this part of the weight. */
    boolean isFitted(double part) {
        return Series.isFitted(part) && Math.abs(part) != held;
    }

    /** About the greatest size of the product of its factors, if they are variables, distances and brackets of those. */
    double reach() {
        double reach = 1;
        for (Power factor : factors) {
            if (factor.base() instanceof Variable x) {
                reach *= Math.pow(factor.exponent() > 0 ? x.largest() : x.least(), factor.exponent());
            } else {
                double sum = 0;
                for (Product term : factor.argument().terms()) {
                    sum += Math.hypot(term.re, term.im) * term.reach();
                }
                reach *= factor.isBracket() ? sum : Math.sqrt(sum);
            }
        }
        return reach;
    }

    boolean hasUnitWeight() {
        return Math.abs(re) == 1 && im == 0;
    }

    boolean isComplex() {
        return im != 0 || factors.stream().anyMatch(Power::isComplex);
    }
}
