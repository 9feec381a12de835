package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.coldbench.fitting.discovery.InputUnits;

/**
 * The style of a formula that only approximates its data. Left to itself, a search buys its last few percent with
 * {@link Oddities}, and with weights of 1 that are fitted in all but name. Here the first are ruled out, the
 * others become coefficients, and lesser blemishes are charged as further symbols.
 */
final class PlainStyle implements Style {
    private static final int SQUARE_ROOT = 3;
    private static final int CUBE = 4;
    private static final int FITTED_EXPONENT = 6;

    /** For a function or distance, for each term of its argument beyond the second, and for each factor of those beyond the first. */
    private static final int FUNCTION = 3;

    /** For a bracket in a bracket or function, and for a divisor that is more than a pole. */
    private static final int NESTED = 5;

    /** For each time that an input comes again. */
    private static final int REPEATED_INPUT = 2;

    /** Errors of 1% of the target's spread are about those of a solver or a measurement. */
    private static final double ENOUGH = 1e-4;

    /** A logarithm with no scale is natural for an input that spans more than this ratio. */
    private static final double WIDE_RANGE = 12;

    private final Oddities oddities;
    private final IntPredicate isWide;

    PlainStyle(List<String> inputs, InputUnits units, Domain domain) {
        IntPredicate isAngle = input -> units.angles().contains(inputs.get(input));
        oddities = new Oddities(
                isAngle, isAngle.negate().and(input -> !units.frequencies().contains(inputs.get(input))));
        Interval[] box = domain.box();
        isWide = input -> box[input].high() > WIDE_RANGE * box[input].low();
    }

    @Override
    public Sum adapted(Sum formula) {
        return formula.count() == 0 ? formula : counted(formula, Double.NaN);
    }

    /** With a weight on each term that has none, unless its degree is the one wanted. */
    private Sum counted(Sum sum, double degree) {
        return sum.mapTerms(term -> {
            boolean natural = Complexity.degree(term) == degree
                    || term.factors().size() == 1 && term.factors().get(0).kind() == Kind.RADIANS;
            return (natural ? term : term.scaled(1)).mapFactors(this::counted);
        });
    }

    private Factor counted(Factor factor) {
        if (factor.arguments().isEmpty()) {
            return factor;
        }
        double degree = setsUnit(factor) ? Complexity.degree(factor.argument()) : Double.NaN;
        return factor.mapArguments(sum -> counted(sum, degree == Complexity.ANY ? Double.NaN : degree));
    }

    /** Whether one term of its argument may go without a weight, and so give the others their unit. */
    private boolean setsUnit(Factor factor) {
        if (factor.kind() != Kind.LOG) {
            return factor.kind().passesScale();
        }
        return Complexity.degree(factor.argument()) == 0
                || factor.argument().terms().size() == 1
                        && factor.argument().allFactors().stream()
                                .allMatch(inner -> inner.kind() == Kind.INPUT && isWide.test(inner.input()));
    }

    @Override
    public boolean allows(Sum formula) {
        return oddities.count(formula) == 0 && adapted(formula).count() == formula.count();
    }

    @Override
    public int doubts(Sum formula) {
        long readings = formula.allFactors().stream()
                .filter(factor -> factor.arguments().isEmpty())
                .count();
        return REPEATED_INPUT * ((int) readings - Long.bitCount(formula.inputs())) + blemishes(formula, false);
    }

    private static int blemishes(Sum sum, boolean inner) {
        int symbols = 0;
        for (Term term : sum.terms()) {
            for (Factor factor : term.factors()) {
                symbols += blemishes(factor, inner);
            }
        }
        return symbols;
    }

    private static int blemishes(Factor factor, boolean inner) {
        if (factor.isDistance()) {
            return FUNCTION;
        }
        int symbols = blemishes(factor.exponent());
        for (Sum argument : factor.arguments()) {
            symbols += blemishes(argument, true);
        }
        if (factor.kind() == Kind.GROUP) {
            return symbols + (inner ? NESTED : 0) + (factor.exponent().value() < 0 && !factor.isShift() ? NESTED : 0);
        }
        for (Sum argument : factor.isSineOfAngle() ? List.<Sum>of() : factor.arguments()) {
            int products = argument.terms().stream()
                    .mapToInt(term -> Math.max(0, term.factors().size() - 1))
                    .sum();
            symbols += FUNCTION * (Math.max(1, argument.terms().size() - 1) + products);
        }
        return symbols;
    }

    private static int blemishes(Scalar exponent) {
        if (exponent.fitted()) {
            return FITTED_EXPONENT;
        }
        double size = Math.abs(exponent.value());
        return size == 0.5 ? SQUARE_ROOT : size == 3 ? CUBE : 0;
    }

    @Override
    public double enough() {
        return ENOUGH;
    }
}
