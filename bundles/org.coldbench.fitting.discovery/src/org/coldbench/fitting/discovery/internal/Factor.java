package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * An input, or a function of sums, raised to a power.
 *
 * @param input the input's index, for a kind that has no arguments
 */
record Factor(Kind kind, int input, List<Sum> arguments, Scalar exponent) {
    /** Roots, squares, cubes and their reciprocals are operations of the grammar. Any other power is a coefficient. */
    static final List<Double> PLAIN_EXPONENTS = List.of(1.0, -1.0, 2.0, -2.0, 0.5, -0.5, 3.0, -3.0);

    static Factor input(int input) {
        return new Factor(Kind.INPUT, input, List.of(), Scalar.ONE);
    }

    static Factor radians(int input) {
        return new Factor(Kind.RADIANS, input, List.of(), Scalar.ONE);
    }

    static Factor call(Kind kind, Term... terms) {
        return call(kind, Sum.of(terms));
    }

    static Factor call(Kind kind, Sum... arguments) {
        return new Factor(kind, 0, List.of(arguments), Scalar.ONE);
    }

    static Factor group(Term... terms) {
        return call(Kind.GROUP, terms);
    }

    Sum argument() {
        return arguments.get(0);
    }

    Factor withKind(Kind other) {
        return new Factor(other, input, arguments, exponent);
    }

    Factor withExponent(Scalar other) {
        return new Factor(kind, input, arguments, other);
    }

    /** The same base to a plain exponent. */
    Factor to(double power) {
        return withExponent(Scalar.fixed(power));
    }

    /** This factor in brackets, so that it can take a further exponent. */
    Factor bracketed() {
        return group(Term.plus(this));
    }

    Factor mapArguments(UnaryOperator<Sum> change) {
        if (arguments.isEmpty()) {
            return this;
        }
        List<Sum> changed = new ArrayList<>(arguments.size());
        for (Sum argument : arguments) {
            changed.add(change.apply(argument));
        }
        return new Factor(kind, input, changed, exponent);
    }

    /** Whether it is a square root or the reciprocal of one. */
    boolean isRoot() {
        return exponent.is(0.5) || exponent.is(-0.5);
    }

    /** Whether it is a whole power of an input plus a constant. */
    boolean isShift() {
        return kind == Kind.GROUP
                && exponent.isWhole()
                && argument().allFactors().size() == 1
                && hasOnlyPowers(1);
    }

    /** Whether it is the root of a sum of squares of inputs and perhaps a constant, or the reciprocal of that. */
    boolean isDistance() {
        return kind == Kind.GROUP
                && isRoot()
                && hasOnlyPowers(2)
                && argument().terms().stream().allMatch(term -> term.weight().value() > 0);
    }

    private boolean hasOnlyPowers(double power) {
        return argument().terms().stream().allMatch(term -> term.factors().size() <= 1)
                && argument().allFactors().stream()
                        .allMatch(inner -> inner.kind == Kind.INPUT && inner.exponent.is(power));
    }

    /** Whether it is the sine or cosine of angles alone, with no coefficient. */
    boolean isSineOfAngle() {
        return (kind == Kind.SIN || kind == Kind.COS)
                && argument().count() == 0
                && argument().allFactors().stream().allMatch(inner -> inner.kind == Kind.RADIANS);
    }

    int count() {
        int count = exponent.count();
        for (Sum argument : arguments) {
            count += argument.count();
        }
        return count;
    }

    int size() {
        int size = kind.size() + (exponent.is(1) || exponent.is(-1) ? 0 : 1);
        for (Sum argument : arguments) {
            size += argument.size();
        }
        return size;
    }

    /** How deeply functions nest. Brackets do not count. */
    int depth() {
        int depth = 0;
        for (Sum argument : arguments) {
            depth = Math.max(depth, argument.depth() + (kind == Kind.GROUP ? 0 : 1));
        }
        return depth;
    }

    long inputs() {
        long inputs = arguments.isEmpty() ? 1L << input : 0;
        for (Sum argument : arguments) {
            inputs |= argument.inputs();
        }
        return inputs;
    }

    /** The key of the base, whatever its exponent. */
    long baseKey() {
        long key = RandomSource.mix(kind.ordinal() * (long) Long.SIZE + input);
        for (Sum argument : arguments) {
            key = RandomSource.mix(key + argument.key());
        }
        return key;
    }

    long key() {
        return RandomSource.mix(baseKey() + exponent.key());
    }
}
