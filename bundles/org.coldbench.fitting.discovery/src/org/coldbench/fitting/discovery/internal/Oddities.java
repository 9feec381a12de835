package org.coldbench.fitting.discovery.internal;

import java.util.function.IntPredicate;

/**
 * Counts the parts of a real formula that mostly serve only to bend a curve: a function of a function, a phase that is
 * not proportional to a length, a long argument, a root or fitted power of a sum, brackets in brackets, and the rarer
 * functions. A law may have them, but an approximation should not.
 *
 * @param isAngle whether an input is an angle in degrees
 * @param isLength whether it is known to be neither an angle nor a frequency
 */
record Oddities(IntPredicate isAngle, IntPredicate isLength) {
    private static final int MOST_TERMS_IN_FUNCTION = 3;
    private static final double HIGHEST_EXPONENT = 6;

    int count(Sum formula) {
        int count = count(formula, false);
        for (Factor factor : formula.allFactors()) {
            count += isOddAnywhere(factor) ? 1 : 0;
        }
        return count;
    }

    private boolean isOddAnywhere(Factor factor) {
        Scalar exponent = factor.exponent();
        return switch (factor.kind()) {
            case INPUT -> Math.abs(exponent.value()) > HIGHEST_EXPONENT;
            case RADIANS -> !isAngle.test(factor.input());
            case GROUP -> !exponent.isWhole() && !factor.isDistance();
            case SINH, COSH, TANH, ASIN -> true;
            case PHASE, ATAN, ARG_TAN, RE_TAN, IM_TAN, SINC, LOG -> !exponent.is(1);
            default -> !exponent.isWhole();
        };
    }

    /** An outermost arctangent is the phase of whatever it holds, and so is taken as a bracket. */
    private int count(Sum sum, boolean inBracket) {
        int count = 0;
        for (Term term : sum.terms()) {
            for (Factor factor : term.factors()) {
                if (factor.kind() == Kind.GROUP || factor.kind() == Kind.ATAN && !inBracket) {
                    count += inBracket && !factor.isShift() && !factor.isDistance() ? 1 : 0;
                    count += count(factor.argument(), true);
                } else {
                    for (Sum argument : factor.arguments()) {
                        count += inFunction(argument, factor.kind().oscillates() && argument == factor.argument());
                    }
                }
            }
        }
        return count;
    }

    private int inFunction(Sum argument, boolean phase) {
        int count = argument.terms().size() > MOST_TERMS_IN_FUNCTION ? 1 : 0;
        for (Term term : argument.terms()) {
            count += isElectricalLength(term) || !phase && isPlainPower(term) ? 0 : 1;
        }
        return count;
    }

    /** Whether it is a constant, a distance, or a product or ratio of different inputs with at most one length on top. */
    private boolean isElectricalLength(Term term) {
        boolean rises = term.isConstant();
        int lengths = 0;
        long read = 0;
        for (Factor factor : term.factors()) {
            boolean input = factor.arguments().isEmpty() || factor.isSineOfAngle();
            boolean above = factor.isDistance()
                    ? factor.exponent().is(0.5)
                    : input && factor.exponent().is(1);
            if ((read & factor.inputs()) != 0
                    || !above && !(input && factor.exponent().is(-1))) {
                return false;
            }
            read |= factor.inputs();
            rises |= above;
            lengths += above && isLength.test(Long.numberOfTrailingZeros(factor.inputs())) ? 1 : 0;
        }
        return rises && lengths <= 1;
    }

    /** One input or a shifted one, to a power that is not fitted, as in a Gaussian peak. */
    private static boolean isPlainPower(Term term) {
        Factor factor = term.factors().get(0);
        return term.factors().size() == 1
                && (factor.arguments().isEmpty() && !factor.exponent().fitted()
                        || factor.isShift() && factor.exponent().is(2));
    }
}
