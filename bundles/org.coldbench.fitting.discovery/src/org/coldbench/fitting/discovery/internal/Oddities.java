package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The parts of a real formula that mostly serve only to bend a curve: a function of a function, a phase that is not
 * proportional to its inputs, a fitted exponent on a bracket or in a function, a long argument, and brackets in brackets. A table
 * may follow a law that has them. A solver follows no such law, so its formulas may not.
 */
final class Oddities {
    private static final int MOST_TERMS_IN_FUNCTION = 3;
    private static final double HIGHEST_EXPONENT = 6;

    private Oddities() {}

    /**
     * Whether it has none, and is in a narrower grammar too: no hyperbolic function, no root of a sum but a distance, no
     * root in a function, the sine of no input but an angle, and no phase that is a length times a length.
     *
     * @param isLength whether an input is neither an angle nor a frequency
     */
    static boolean isPlain(Sum formula, IntPredicate isAngle, IntPredicate isLength) {
        return count(formula, false) == 0
                && formula.allFactors().stream().allMatch(factor -> switch (factor.kind()) {
                    case INPUT -> true;
                    case ABS, MODULUS, PHASE -> factor.exponent().isWhole();
                    case RADIANS -> isAngle.test(factor.input());
                    case GROUP -> factor.exponent().isWhole() || isDistance(factor);
                    case SINH, COSH, TANH, ASIN -> false;
                    case LOG -> factor.exponent().is(1);
                    default -> factor.argument().terms().stream().allMatch(term -> hasOneLength(term, isLength));
                });
    }

    private static boolean hasOneLength(Term term, IntPredicate isLength) {
        List<Factor> inputs = term.factors().stream()
                .filter(factor -> factor.kind() == Kind.INPUT)
                .toList();
        return inputs.stream().allMatch(input -> input.exponent().isWhole())
                && inputs.stream()
                                .filter(input -> isLength.test(input.input())
                                        && input.exponent().value() > 0)
                                .count()
                        <= 1;
    }

    private static int count(Sum sum, boolean inBracket) {
        int count = 0;
        for (Term term : sum.terms()) {
            for (Factor factor : term.factors()) {
                count += isOdd(factor, inBracket) ? 1 : 0;
                for (Sum argument : factor.arguments()) {
                    count += factor.kind().passesScale()
                            ? count(argument, true)
                            : inFunction(argument, factor.kind().oscillates() && argument == factor.argument());
                }
            }
        }
        return count;
    }

    private static boolean isOdd(Factor factor, boolean inBracket) {
        Scalar exponent = factor.exponent();
        if (factor.arguments().isEmpty()) {
            return Math.abs(exponent.value()) > HIGHEST_EXPONENT;
        }
        if (factor.kind().passesScale()) {
            return exponent.fitted() || inBracket && !isShift(factor) && !isDistance(factor);
        }
        return !exponent.isWhole();
    }

    private static int inFunction(Sum argument, boolean phase) {
        int count = argument.terms().size() > MOST_TERMS_IN_FUNCTION ? 1 : 0;
        for (Term term : argument.terms()) {
            count += isLength(term)
                            || !phase
                                    && term.factors().size() == 1
                                    && isPlainPower(term.factors().get(0))
                    ? 0
                    : 1;
        }
        return count;
    }

    /** Whether it is a constant, a distance, or a product or ratio of first powers. */
    private static boolean isLength(Term term) {
        boolean rises = term.isConstant();
        for (Factor factor : term.factors()) {
            boolean input = factor.arguments().isEmpty() || isSineOfAngle(factor);
            if (input && factor.exponent().is(1)
                    || isDistance(factor) && factor.exponent().is(0.5)) {
                rises = true;
            } else if (!input || !factor.exponent().is(-1)) {
                return false;
            }
        }
        return rises;
    }

    /** An input or a shifted one, to a power that is not fitted, as in a Gaussian peak. */
    private static boolean isPlainPower(Factor factor) {
        return factor.arguments().isEmpty() && !factor.exponent().fitted()
                || isShift(factor) && factor.exponent().is(2);
    }

    private static boolean isSineOfAngle(Factor factor) {
        return (factor.kind() == Kind.SIN || factor.kind() == Kind.COS)
                && factor.argument().count() == 0
                && factor.argument().allFactors().stream().allMatch(inner -> inner.kind() == Kind.RADIANS);
    }

    /** A whole power of an input plus a constant. */
    private static boolean isShift(Factor factor) {
        return factor.kind() == Kind.GROUP
                && factor.exponent().isWhole()
                && factor.argument().allFactors().size() == 1
                && hasOnlyPowers(factor, 1);
    }

    private static boolean isDistance(Factor factor) {
        return factor.kind() == Kind.GROUP
                && Math.abs(factor.exponent().value()) == 0.5
                && hasOnlyPowers(factor, 2)
                && factor.argument().terms().stream()
                        .allMatch(term -> term.weight().value() > 0);
    }

    private static boolean hasOnlyPowers(Factor group, double exponent) {
        return group.argument().terms().stream().allMatch(term -> term.factors().size() <= 1)
                && group.argument().allFactors().stream()
                        .allMatch(inner ->
                                inner.kind() == Kind.INPUT && inner.exponent().is(exponent));
    }
}
