package org.coldbench.fitting.discovery.internal;

import java.util.List;

/**
 * Chooses among the equal forms of a fitted function: a positive argument where the function is odd or even, and the
 * smallest phase, so that {@code sin(4.8 - 2*x)} becomes {@code -cos(2*x - 0.09)}. That reads better, and a phase
 * that the data do not need is then near zero, where the search can drop it.
 */
final class Symmetries {
    private static final double QUARTER_TURN = Math.PI / 2;

    private Symmetries() {}

    static Candidate tidy(Candidate candidate) {
        return new Candidate(tidy(candidate.formula()), candidate.error());
    }

    private static Sum tidy(Sum sum) {
        return sum.mapTerms(term -> {
            Term tidied = new Term(term.weight(), List.of());
            for (Factor factor : term.factors()) {
                Term signed =
                        withSmallPhase(withPositiveArgument(withTrueDistances(factor.mapArguments(Symmetries::tidy))));
                boolean flips = signed.weight().is(-1);
                if (flips && !factor.exponent().isWhole()) {
                    tidied = tidied.times(factor);
                } else {
                    boolean negates = flips && factor.exponent().value() % 2 != 0;
                    tidied = (negates ? tidied.negated() : tidied).times(signed.factors());
                }
            }
            return withoutLeadingMinus(tidied);
        });
    }

    /** In a phase, k·√(1 + a·x²) becomes k′·√(x² + a′), so that k′ is a wave number. */
    private static Factor withTrueDistances(Factor function) {
        return function.kind().oscillates()
                ? function.mapArguments(sum -> sum.mapTerms(Symmetries::withTrueDistance))
                : function;
    }

    private static Term withTrueDistance(Term phase) {
        if (!phase.weight().fitted()
                || phase.factors().size() != 1
                || !phase.factors().get(0).isDistance()) {
            return phase;
        }
        Factor distance = phase.factors().get(0);
        List<Term> squares = distance.argument().terms().stream()
                .filter(term -> !term.isConstant())
                .toList();
        if (!squares.stream().allMatch(term -> term.weight().fitted())) {
            return phase;
        }
        Term unit = squares.get(0);
        double scale = unit.weight().value();
        return Term.of(
                phase.weight().value() * Math.pow(scale, distance.exponent().value()),
                distance.mapArguments(sum ->
                        sum.mapTerms(term -> term == unit ? term.withWeight(Scalar.ONE) : term.scaled(1 / scale))));
    }

    /** −a·(1 − x) becomes a·(x − 1). */
    private static Term withoutLeadingMinus(Term term) {
        for (int i = 0; term.weight().value() < 0 && i < term.factors().size(); i++) {
            Factor factor = term.factors().get(i);
            boolean odd = factor.exponent().isWhole() && factor.exponent().value() % 2 != 0;
            if (factor.kind() == Kind.GROUP
                    && odd
                    && factor.argument().terms().stream()
                            .anyMatch(t -> t.weight().value() < 0)) {
                return term.without(i).negated().times(factor.mapArguments(sum -> sum.mapTerms(Term::negated)));
            }
        }
        return term;
    }

    /** The factor, with a weight of −1 if its base has changed sign. */
    private static Term withPositiveArgument(Factor factor) {
        int parity =
                switch (factor.kind()) {
                    case SIN, TAN, ASIN, ATAN, SINH, TANH -> -1;
                    case COS, SINC, COSH, ABS, ABS_SIN, ABS_COS, ABS_TAN -> 1;
                    default -> 0;
                };
        boolean negative = parity != 0
                && factor.argument().terms().stream()
                        .allMatch(term -> term.isConstant() || term.weight().value() < 0);
        if (!negative) {
            return Term.plus(factor);
        }
        Factor mirrored = factor.mapArguments(sum -> sum == factor.argument() ? sum.mapTerms(Term::negated) : sum);
        return Term.plus(mirrored).withWeight(Scalar.fixed(parity));
    }

    private static Term withSmallPhase(Term signed) {
        Factor factor = signed.factors().get(0);
        Kind kind = factor.kind();
        if (!kind.oscillates() || kind == Kind.SINC) {
            return signed;
        }
        Term phase = factor.argument().terms().stream()
                .filter(term -> term.isConstant() && term.weight().fitted())
                .findFirst()
                .orElse(null);
        if (phase == null) {
            return signed;
        }
        boolean wave = kind == Kind.SIN || kind == Kind.COS;
        double step = wave ? QUARTER_TURN : kind.period();
        long steps = Math.round(phase.weight().value() / step);
        Term reduced = Term.of(phase.weight().value() - steps * step);
        Factor shifted = factor.mapArguments(sum -> sum.mapTerms(term -> term == phase ? reduced : term));
        if (!wave) {
            return new Term(signed.weight(), List.of(shifted));
        }
        int quarter = Math.floorMod(steps + (kind == Kind.COS ? 1 : 0), 4);
        return Term.plus(shifted.withKind(quarter % 2 == 0 ? Kind.SIN : Kind.COS))
                .withWeight(quarter < 2 ? signed.weight() : signed.weight().negated());
    }
}
