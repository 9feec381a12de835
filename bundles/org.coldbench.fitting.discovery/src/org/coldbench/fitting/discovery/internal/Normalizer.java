package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a formula, without changing its value, so that it has no coefficient that another could absorb:
 * {@code a/(b + c*x)} becomes {@code a/(x + b)}, and {@code a*exp(b + c*x)} becomes {@code a*exp(c*x)}. A number that
 * the grammar lacks, such as the 2 of {@code x + x}, becomes a coefficient.
 */
final class Normalizer {
    private Normalizer() {}

    static Sum normalize(Sum sum) {
        return normalize(sum, Kind.GROUP);
    }

    /**
     * For an argument of the given kind. Two things would be uncounted coefficients, and so are counted: {@code rad}
     * anywhere but in an angle, and a 1 that shifts a function's argument, as in {@code sin(x + 1)}.
     */
    private static Sum normalize(Sum sum, Kind within) {
        List<Term> terms = new ArrayList<>();
        for (Term raw : sum.terms()) {
            Term term = new Product(raw, within.oscillates()).toTerm();
            if (opens(term)) {
                for (Term inner : term.factors().get(0).argument().terms()) {
                    add(terms, inner.withWeight(inner.weight().times(term.weight())));
                }
            } else {
                add(terms, term);
            }
        }
        if (!within.takesUnits()) {
            terms.replaceAll(term -> term.isConstant() ? term.scaled(1) : term);
        }
        return new Sum(terms);
    }

    /** Whether the term is only a bracket, which can be multiplied out at no cost in coefficients. */
    private static boolean opens(Term term) {
        if (term.factors().size() != 1) {
            return false;
        }
        Factor factor = term.factors().get(0);
        return factor.kind() == Kind.GROUP
                && factor.exponent().is(1)
                && (!term.weight().fitted() || fixedWeights(factor.argument()) <= 1);
    }

    private static int fixedWeights(Sum sum) {
        int fixed = 0;
        for (Term term : sum.terms()) {
            fixed += 1 - term.weight().count();
        }
        return fixed;
    }

    private static void add(List<Term> terms, Term term) {
        if (term.count() == term.weight().count()) {
            long key = term.productKey();
            for (int i = 0; i < terms.size(); i++) {
                Term like = terms.get(i);
                if (like.productKey() == key) {
                    double weight = like.weight().value() + term.weight().value();
                    terms.set(i, term.withWeight(Scalar.free(weight)));
                    return;
                }
            }
        }
        terms.add(term);
    }

    /** One term while its factors are gathered. */
    private static final class Product {
        private final List<Factor> factors = new ArrayList<>();
        private final List<Term> exponential = new ArrayList<>();
        private Scalar weight;

        Product(Term term, boolean angle) {
            weight = term.weight();
            for (Factor factor : term.factors()) {
                if (factor.kind() == Kind.RADIANS
                        && (!angle || weight.fitted() || !factor.exponent().is(1))) {
                    absorb(Math.pow(Math.PI / 180, factor.exponent().value()));
                    multiply(factor.withKind(Kind.INPUT));
                } else {
                    multiply(factor.mapArguments(sum -> normalize(sum, factor.kind())));
                }
            }
        }

        Term toTerm() {
            if (!exponential.isEmpty()) {
                factors.add(Factor.call(Kind.EXP, normalize(new Sum(exponential))));
            }
            factors.replaceAll(factor -> {
                Scalar exponent = factor.exponent();
                boolean plain = exponent.fitted() || Factor.PLAIN_EXPONENTS.contains(exponent.value());
                return plain ? factor : factor.withExponent(Scalar.free(exponent.value()));
            });
            return new Term(weight, factors);
        }

        private void multiply(Factor factor) {
            if (factor.inputs() == 0) {
                absorb(Kernels.constant(factor));
            } else if (factor.kind() == Kind.EXP) {
                multiplyExponential(factor);
            } else if (factor.kind() == Kind.GROUP && factor.argument().terms().size() == 1) {
                multiplyPower(factor.argument().terms().get(0), factor.exponent());
            } else {
                merge(withoutScale(factor));
            }
        }

        private void absorb(double scale) {
            weight = weight.times(Scalar.free(scale));
        }

        private void multiplyExponential(Factor factor) {
            Scalar exponent = factor.exponent();
            Scalar scale = exponent.is(1) || exponent.is(-1) ? exponent : Scalar.free(exponent.value());
            for (Term term : factor.argument().terms()) {
                Term scaled = term.withWeight(term.weight().times(scale));
                if (scaled.isConstant()) {
                    absorb(Math.exp(scaled.weight().value()));
                } else {
                    exponential.add(scaled);
                }
            }
        }

        /** Multiplies by a power of a product, factor by factor where that holds for either sign of each. */
        private void multiplyPower(Term base, Scalar exponent) {
            double scale = base.weight().value();
            Term rest = Term.plus(base.factors());
            if (exponent.isWhole()) {
                weight = weight.times(new Scalar(
                        Math.pow(scale, exponent.value()), base.weight().fitted()));
            } else {
                rest = rest.withWeight(Scalar.fixed(Math.signum(scale)));
                if (base.weight().fitted()) {
                    absorb(Math.pow(Math.abs(scale), exponent.value()));
                }
            }
            boolean lone = rest.weight().is(1)
                    && rest.factors().size() == 1
                    && Math.abs(rest.factors().get(0).exponent().value()) != 2;
            if (exponent.isWhole() || lone) {
                for (Factor factor : rest.factors()) {
                    multiply(factor.withExponent(factor.exponent().times(exponent)));
                }
            } else {
                merge(Factor.group(rest).withExponent(exponent));
            }
        }

        /** Moves the common scale of the arguments into the weight, for a function that lets a scale pass. */
        private Factor withoutScale(Factor factor) {
            Kind kind = factor.kind();
            if (!kind.passesScale()) {
                return factor;
            }
            for (Sum argument : factor.arguments()) {
                if (fixedWeights(argument) > 0) {
                    return factor;
                }
            }
            Term pivot = pivot(factor.argument());
            double value = pivot.weight().value();
            boolean keepsSign = kind == Kind.PHASE
                    || kind == Kind.GROUP && !factor.exponent().isWhole();
            double scale = keepsSign ? Math.abs(value) : value;
            if (kind != Kind.PHASE) {
                absorb(Math.pow(
                        kind == Kind.GROUP ? scale : Math.abs(scale),
                        factor.exponent().value()));
            }
            return factor.mapArguments(sum -> sum.mapTerms(term -> term == pivot
                    ? term.withWeight(Scalar.fixed(Math.signum(value * scale)))
                    : term.scaled(1 / scale)));
        }

        /** The term to leave without a weight: x in {@code x + a}, and otherwise the constant, as in {@code 1 + a*x^2}. */
        private static Term pivot(Sum sum) {
            Term pivot = sum.terms().get(0);
            for (Term term : sum.terms()) {
                List<Factor> product = term.factors();
                if (sum.terms().size() == 2
                        && product.size() == 1
                        && product.get(0).size() == 1) {
                    if (product.get(0).exponent().is(1)) {
                        return term;
                    }
                } else if (term.isConstant()) {
                    pivot = term;
                }
            }
            return pivot;
        }

        private void merge(Factor factor) {
            if (factor.count() == factor.exponent().count()) {
                long key = factor.baseKey();
                for (int i = 0; i < factors.size(); i++) {
                    if (factors.get(i).baseKey() == key) {
                        Scalar old = factors.remove(i).exponent();
                        Scalar exponent = new Scalar(
                                old.value() + factor.exponent().value(),
                                old.fitted() || factor.exponent().fitted());
                        if (!exponent.is(0)) {
                            factors.add(factor.withExponent(exponent));
                        }
                        return;
                    }
                }
            }
            factors.add(factor);
        }
    }
}
