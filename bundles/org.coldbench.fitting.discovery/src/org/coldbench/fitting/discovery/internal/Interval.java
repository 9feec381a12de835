package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Bounds on a value. Where a formula may have a pole or no value at all, they are infinite. */
record Interval(double low, double high) {
    private static final Interval UNKNOWN = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The least value of sin(u)/u. */
    private static final double LEAST_SINC = -0.2173;

    /** Bounds on a formula over a box, which has an interval for each input. */
    static Interval of(Sum sum, Interval[] box) {
        Interval total = point(0);
        for (Term term : sum.terms()) {
            total = total.plus(
                    product(term.factors(), box).times(point(term.weight().value())));
        }
        if (sum.terms().size() < 2 || !total.isFinite() || !total.holds(0)) {
            return total;
        }
        Interval centred = centred(sum, box);
        return between(Math.max(total.low, centred.low), Math.min(total.high, centred.high));
    }

    private static Interval product(List<Factor> factors, Interval[] box) {
        Interval product = point(1);
        for (Factor factor : factors) {
            product = product.times(base(factor, box).power(factor.exponent()));
        }
        return product;
    }

    /**
     * Bounds by the mean value theorem on the powers of inputs in each term. On a small box they see terms cancel, as in
     * x² + y² − 2xy cos θ, which plain intervals do not.
     */
    private static Interval centred(Sum sum, Interval[] box) {
        Interval[] centre = Arrays.stream(box).map(side -> point(side.middle())).toArray(Interval[]::new);
        Interval[] slopes = new Interval[box.length];
        Arrays.fill(slopes, point(0));
        Interval total = point(0);
        for (Term term : sum.terms()) {
            List<Factor> powers = new ArrayList<>();
            List<Factor> others = new ArrayList<>();
            term.factors().forEach(factor -> (factor.kind() == Kind.INPUT ? powers : others).add(factor));
            Interval rest = product(others, box).times(point(term.weight().value()));
            Interval scale = point(rest.middle());
            total = total.plus(product(powers, centre).times(scale))
                    .plus(product(powers, box).times(rest.spread()));
            for (int i = 0; i < powers.size(); i++) {
                Factor power = powers.get(i);
                List<Factor> derivative = new ArrayList<>(powers);
                derivative.set(i, power.to(power.exponent().value() - 1));
                Interval slope = product(derivative, box)
                        .times(scale)
                        .times(point(power.exponent().value()));
                slopes[power.input()] = slopes[power.input()].plus(slope);
            }
        }
        for (int input = 0; input < box.length; input++) {
            total = total.plus(slopes[input].times(box[input].spread()));
        }
        return total;
    }

    /** The same width about zero. */
    private Interval spread() {
        return point(0).widened(width() / 2);
    }

    private static Interval base(Factor factor, Interval[] box) {
        Interval u = factor.arguments().isEmpty() ? box[factor.input()] : of(factor.argument(), box);
        Interval v = factor.arguments().size() == 2 ? of(factor.arguments().get(1), box) : u;
        if (!u.isFinite() || !v.isFinite()) {
            return UNKNOWN;
        }
        return switch (factor.kind()) {
            case INPUT, GROUP -> u;
            case RADIANS -> u.monotone(Math::toRadians);
            case EXP -> u.monotone(Math::exp);
            case LOG -> u.monotone(Math::log);
            case SIN -> u.sin();
            case COS -> u.cos();
            case TAN -> u.sin().over(u.cos());
            case SINC -> u.holds(0) ? new Interval(LEAST_SINC, 1) : u.sin().over(u);
            case ASIN -> u.monotone(Math::asin);
            case ATAN -> u.monotone(Math::atan);
            case SINH -> u.monotone(Math::sinh);
            case COSH -> u.abs().monotone(Math::cosh);
            case TANH -> u.monotone(Math::tanh);
            case ABS -> u.abs();
            case MODULUS -> u.square().plus(v.square()).monotone(Math::sqrt);
            case PHASE -> phase(u, v);
            default -> resonance(factor.kind(), u, v);
        };
    }

    private static Interval resonance(Kind kind, Interval u, Interval v) {
        Interval sinh2 = v.monotone(Math::sinh).square();
        Interval sin2 = u.sin().square().plus(sinh2);
        Interval cos2 = u.cos().square().plus(sinh2);
        Interval x = u.times(point(2)).sin().times(point(0.5));
        Interval y = v.monotone(value -> Math.sinh(2 * value) / 2);
        return switch (kind) {
            case ABS_SIN -> sin2.monotone(Math::sqrt);
            case ABS_COS -> cos2.monotone(Math::sqrt);
            case ABS_TAN -> sin2.over(cos2).monotone(Math::sqrt);
            case RE_TAN -> x.over(cos2);
            case IM_TAN -> y.over(cos2);
            default -> phase(x, y);
        };
    }

    private static Interval phase(Interval x, Interval y) {
        if (y.holds(0)) {
            return x.low > 0 ? y.over(x).monotone(Math::atan) : new Interval(-Math.PI, Math.PI);
        }
        return x.over(y).monotone(ratio -> Math.copySign(Math.PI / 2, y.low) - Math.atan(ratio));
    }

    static Interval point(double value) {
        return between(value, value);
    }

    private static Interval between(double a, double b) {
        return Double.isFinite(a) && Double.isFinite(b) ? new Interval(Math.min(a, b), Math.max(a, b)) : UNKNOWN;
    }

    boolean isFinite() {
        return Double.isFinite(width());
    }

    double width() {
        return high - low;
    }

    double middle() {
        return (low + high) / 2;
    }

    /** How far the other interval reaches beyond this one, which is not above zero if it lies within. */
    double excess(Interval other) {
        return Math.max(low - other.low, other.high - high);
    }

    Interval joined(Interval other) {
        return between(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval widened(double margin) {
        return between(low - margin, high + margin);
    }

    boolean holds(double value) {
        return low <= value && value <= high;
    }

    private Interval plus(Interval other) {
        return between(low + other.low, high + other.high);
    }

    private Interval times(Interval other) {
        return between(low * other.low, low * other.high).joined(between(high * other.low, high * other.high));
    }

    private Interval over(Interval other) {
        return times(other.power(Scalar.fixed(-1)));
    }

    private Interval square() {
        return abs().monotone(value -> value * value);
    }

    private Interval power(Scalar exponent) {
        if (exponent.is(1) || exponent.is(0)) {
            return exponent.is(1) ? this : point(1);
        }
        if (!isFinite() || exponent.value() < 0 && holds(0) || low < 0 && !exponent.isWhole()) {
            return UNKNOWN;
        }
        return exponent.is(2) ? square() : monotone(value -> Math.pow(value, exponent.value()));
    }

    private Interval abs() {
        return holds(0) ? between(0, Math.max(-low, high)) : monotone(Math::abs);
    }

    private Interval monotone(DoubleUnaryOperator function) {
        return between(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    private Interval sin() {
        Interval ends = monotone(Math::sin);
        return new Interval(passes(-Math.PI / 2) ? -1 : ends.low, passes(Math.PI / 2) ? 1 : ends.high);
    }

    private Interval cos() {
        Interval ends = monotone(Math::cos);
        return new Interval(passes(Math.PI) ? -1 : ends.low, passes(0) ? 1 : ends.high);
    }

    /** Whether it holds the angle, give or take whole turns. */
    private boolean passes(double angle) {
        return Math.ceil((low - angle) / (2 * Math.PI)) <= Math.floor((high - angle) / (2 * Math.PI));
    }
}
