package org.coldbench.fitting.discovery.internal;

/**
 * How much a reader must take on trust in a formula, in symbols. Beyond its size, that is each function inside another,
 * and each term whose weight is 1 though its units do not suit. Among a million shapes, {@code cos(x^3) - x} will fit
 * something by coincidence, and it must not win on having no coefficient.
 */
final class Complexity {
    private static final int NESTED_FUNCTION = 2;
    private static final int COINCIDENCE = 8;

    /** The degree of a sum that may have any. */
    static final double ANY = Double.POSITIVE_INFINITY;

    private Complexity() {}

    static int of(Sum formula) {
        return formula.size() + surcharge(formula, formula.count() > 0 ? Double.NaN : ANY, false);
    }

    /** For a sum whose unweighted terms should have the given degree, which is NaN if none will do. */
    private static int surcharge(Sum sum, double wanted, boolean inFunction) {
        double degree = wanted == ANY ? degree(sum) : wanted;
        int surcharge = 0;
        for (Term term : sum.terms()) {
            double own = degree(term);
            surcharge += own == ANY || own == degree ? 0 : COINCIDENCE;
            for (Factor factor : term.factors()) {
                boolean function = factor.kind().arity() > 0 && factor.kind() != Kind.GROUP;
                surcharge += function && inFunction ? NESTED_FUNCTION : 0;
                for (Sum argument : factor.arguments()) {
                    surcharge += surcharge(argument, factor.kind().takesUnits() ? ANY : 0, inFunction || function);
                }
            }
        }
        return surcharge;
    }

    /** That of its first term without a weight. */
    static double degree(Sum sum) {
        for (Term term : sum.terms()) {
            double degree = degree(term);
            if (degree != ANY) {
                return degree;
            }
        }
        return ANY;
    }

    /** The total power of inputs in a term, as if they all had one unit. A weight can have any unit. */
    static double degree(Term term) {
        if (term.weight().fitted()) {
            return ANY;
        }
        double degree = 0;
        for (Factor factor : term.factors()) {
            double base =
                    switch (factor.kind()) {
                        case INPUT -> 1;
                        case GROUP, ABS, MODULUS -> degree(factor.argument());
                        default -> 0;
                    };
            if (base == ANY) {
                return ANY;
            }
            degree += base * factor.exponent().value();
        }
        return degree;
    }
}
