package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;

/** A formula of the search written as a person would write it. */
final class Translation {
    private static final Comparator<Factor> FACTOR_ORDER = Comparator.comparing(
                    (Factor factor) -> !factor.arguments().isEmpty())
            .thenComparing(factor -> factor.kind() != Kind.GROUP)
            .thenComparingLong(Factor::inputs);

    private final List<String> inputs;
    private final Map<String, Double> values = new LinkedHashMap<>();

    private Translation(List<String> inputs) {
        this.inputs = inputs;
    }

    /** Translates a formula, given the name of each input. */
    static Formula of(Sum formula, List<String> inputs) {
        Translation translation = new Translation(inputs);
        return new Formula(translation.sum(formula), translation.values);
    }

    private Expr sum(Sum sum) {
        List<Term> terms = new ArrayList<>(sum.terms());
        terms.sort(Comparator.comparing((Term term) -> term.weight().value() < 0)
                .thenComparingInt(Translation::place)
                .thenComparingLong(Term::inputs));
        Expr total = Expr.ZERO;
        for (Term original : terms) {
            Term term = withoutSinc(original);
            Expr product = product(Expr.ONE, term);
            total = term.weight().value() < 0 ? total.minus(product) : total.plus(product);
        }
        return total;
    }

    /** A 1 comes first and a fitted constant last: {@code 1 + a*x}, but {@code x + a}. */
    private static int place(Term term) {
        if (!term.isConstant()) {
            return 0;
        }
        return term.weight().fitted() ? 1 : -1;
    }

    /** Writes a·sinc(b·x) as c·sin(b·x)/x, so that b appears once. */
    private static Term withoutSinc(Term term) {
        for (int i = 0; term.weight().fitted() && i < term.factors().size(); i++) {
            Factor factor = term.factors().get(i);
            if (factor.kind() == Kind.SINC
                    && factor.exponent().isWhole()
                    && factor.argument().terms().size() == 1) {
                Term u = factor.argument().terms().get(0);
                double power = -factor.exponent().value();
                if (u.count() == u.weight().count()) {
                    Term divisor = u.mapFactors(f -> f.to(f.exponent().value() * power));
                    return withoutSinc(term.without(i)
                            .scaled(Math.pow(u.weight().value(), power))
                            .times(factor.withKind(Kind.SIN))
                            .times(divisor.factors()));
                }
            }
        }
        return term;
    }

    /** The term without its sign, after a leading factor. */
    private Expr product(Expr lead, Term term) {
        Expr above = lead.times(magnitude(term.weight()));
        Expr below = Expr.ONE;
        List<Factor> factors = new ArrayList<>(term.factors());
        factors.sort(Comparator.comparing(Translation::divides).thenComparing(FACTOR_ORDER));
        for (Factor factor : factors) {
            if (divides(factor)) {
                below = below.times(power(factor));
            } else {
                above = above.times(power(factor));
            }
        }
        return above.over(below);
    }

    private static boolean divides(Factor factor) {
        return factor.exponent().value() < 0 && factor.kind() != Kind.ABS_TAN;
    }

    private Expr power(Factor factor) {
        Expr base = base(factor);
        return factor.isRoot() ? Function.SQRT.of(base) : base.pow(magnitude(factor.exponent()));
    }

    private Expr base(Factor factor) {
        Expr u = factor.arguments().isEmpty() ? Expr.name(inputs.get(factor.input())) : sum(factor.argument());
        if (factor.arguments().size() == 2) {
            u = u.plus(imaginary(factor.arguments().get(1)));
        }
        return switch (factor.kind()) {
            case INPUT, GROUP -> u;
            case RADIANS -> Function.RAD.of(u);
            case EXP -> Function.EXP.of(u);
            case LOG -> Function.LOG.of(u);
            case SIN -> Function.SIN.of(u);
            case COS -> Function.COS.of(u);
            case TAN -> Function.TAN.of(u);
            case SINC -> Function.SIN.of(u).over(u);
            case ASIN -> Function.ASIN.of(u);
            case ATAN -> Function.ATAN.of(u);
            case SINH -> Function.SINH.of(u);
            case COSH -> Function.COSH.of(u);
            case TANH -> Function.TANH.of(u);
            case ABS, MODULUS -> Function.ABS.of(u);
            case PHASE -> Function.ARG.of(u);
            case ABS_SIN -> Function.ABS.of(Function.SIN.of(u));
            case ABS_COS -> Function.ABS.of(Function.COS.of(u));
            case ABS_TAN -> Function.ABS.of((factor.exponent().value() < 0 ? Function.COT : Function.TAN).of(u));
            case ARG_TAN -> Function.ARG.of(Function.TAN.of(u));
            case RE_TAN -> Function.RE.of(Function.TAN.of(u));
            case IM_TAN -> Function.IM.of(Function.TAN.of(u));
        };
    }

    private Expr imaginary(Sum sum) {
        if (sum.terms().size() > 1) {
            return Expr.Constant.J.times(sum(sum));
        }
        Term term = sum.terms().get(0);
        Expr product = product(Expr.Constant.J, term);
        return term.weight().value() < 0 ? product.negate() : product;
    }

    private Expr magnitude(Scalar scalar) {
        if (!scalar.fitted()) {
            return Expr.of(Math.abs(scalar.value()));
        }
        String name = Formula.provisionalName(values.size());
        values.put(name, Math.abs(scalar.value()));
        return Expr.name(name);
    }
}
