package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.Optional;

/**
 * A variable raised to a power, or a block of a series raised to a whole one.
 *
 * @param argument the block's; for a variable it is empty
 */
record Power(Base base, Series argument, double exponent) {
    static Power of(Variable variable, double exponent) {
        return new Power(variable, Series.of(), exponent);
    }

    static Power of(Block block, Product... terms) {
        return new Power(block, Series.of(terms), 1);
    }

    static Power bracket(Series series) {
        return new Power(Block.BRACKET, series, 1);
    }

    Power to(double other) {
        return new Power(base, argument, other);
    }

    Power on(Series other) {
        return new Power(base, other, exponent);
    }

    boolean isBracket() {
        return base == Block.BRACKET;
    }

    /** Whether its base is an input or a product of inputs, plus a constant, which as a divisor is a pole. */
    boolean isShift() {
        return isBracket()
                && argument.terms().size() == 2
                && argument.terms().stream().anyMatch(term -> term.factors().isEmpty())
                && argument.factors().stream()
                        .allMatch(
                                factor -> factor.base instanceof Variable x && !x.isAngular() && factor.exponent == 1);
    }

    /** Whether its base is the root of a sum of squares of inputs, and perhaps a constant. */
    boolean isDistance() {
        return base == Block.ROOT
                && argument.terms().stream()
                        .allMatch(term -> term.re() > 0
                                && term.factors().size() <= 1
                                && term.factors().stream().allMatch(factor -> factor.exponent == 2));
    }

    /** For a function, the term of its argument that turns its phase furthest, if any does. */
    Optional<Product> mainPhase() {
        Product main = null;
        double furthest = 0;
        for (Product term : argument.terms()) {
            double turn = term.factors().isEmpty() ? 0 : Math.abs(((Block) base).phaseOf(term)) * term.reach();
            if (turn > furthest) {
                main = term;
                furthest = turn;
            }
        }
        return Optional.ofNullable(main);
    }

    boolean isFunction() {
        return base instanceof Block block && block.isFunction();
    }

    boolean isWhole() {
        return exponent == Math.rint(exponent);
    }

    /** Whether it is written without a number: as a factor, a divisor or a square root. */
    boolean isBare() {
        return Math.abs(exponent) == 1 || Math.abs(exponent) == 0.5;
    }

    boolean isComplex() {
        return argument.isComplex() || base instanceof Block block && block.isComplex();
    }
}
