package org.coldbench.fitting.discovery.internal.finish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.Numbers;
import org.coldbench.formula.Expr;

/** The short ways to write a number: decimals, simple fractions, and simple multiples of π or of 1/π. */
final class Numerals {
    private static final int ALL_DIGITS = 17;
    private static final int LARGEST_DENOMINATOR = 4;
    private static final int LARGEST_MULTIPLE = 8;

    /** With larger numerators there are so many fractions that one would be near any number by chance. */
    private static final int LARGEST_NUMERATOR = 3;

    /** An exact form claims to be the true value, so it must be this close however little the error would mind. */
    private static final double NEAREST_SHARE = 0.02;

    /** Thirds and quarters lie so thick that they must be closer still. */
    private static final double NEAREST_SHARE_OF_PART = 0.002;

    /** In digits to remember. In an angle π is expected; elsewhere it must save a fourth digit to be believed. */
    private static final double PI_IN_ANGLE = 0.9;

    private static final double PI_ELSEWHERE = 3.2;
    private static final double THIRDS = 2.5;
    private static final double FRACTION_BAR = 0.7;

    /**
     * A number and how it is written.
     *
     * @param cost about the number of digits that a reader must remember
     */
    record Numeral(double value, Expr expression, double cost, boolean exact) {}

    private Numerals() {}

    /** The numerals near a value, the simplest first. The last is the value itself. */
    static List<Numeral> near(double value, boolean inAngle, boolean withPi) {
        List<Numeral> numerals = new ArrayList<>();
        for (int digits = 1; digits <= ALL_DIGITS; digits++) {
            double decimal = Double.parseDouble(Numbers.rounded(value, digits));
            numerals.add(new Numeral(decimal, Expr.of(decimal), digits, false));
        }
        fraction(value, 1.0 / 3, Expr.ONE, Expr.of(3), THIRDS).ifPresent(numerals::add);
        double piCost = inAngle ? PI_IN_ANGLE : PI_ELSEWHERE;
        for (int q = 1; withPi && q <= LARGEST_DENOMINATOR; q++) {
            double bar = q == 1 ? 0 : FRACTION_BAR;
            Expr below = Expr.of(q);
            fraction(value, Math.PI / q, Expr.Constant.PI, below, piCost + bar).ifPresent(numerals::add);
            if (q != 3) {
                fraction(value, 1 / (q * Math.PI), Expr.ONE, below.times(Expr.Constant.PI), PI_ELSEWHERE + bar)
                        .ifPresent(numerals::add);
            }
        }
        numerals.sort(Comparator.comparingDouble(Numeral::cost));
        return numerals;
    }

    private static Optional<Numeral> fraction(double value, double unit, Expr above, Expr below, double cost) {
        double p = Math.rint(value / unit);
        boolean part = !below.equals(Expr.ONE) && !below.equals(Expr.of(2));
        if (p == 0
                || Math.abs(p) > (below.equals(Expr.ONE) ? LARGEST_MULTIPLE : LARGEST_NUMERATOR)
                || Math.abs(p * unit / value - 1) > (part ? NEAREST_SHARE_OF_PART : NEAREST_SHARE)) {
            return Optional.empty();
        }
        return Optional.of(new Numeral(p * unit, Expr.of(p).times(above).over(below), cost, true));
    }

    /** The value as the exact form that it is, or else as a decimal of at most so many digits. */
    static Expr write(double value, int digits) {
        return near(value, true, true).stream()
                .filter(numeral -> numeral.exact() && numeral.value() == value && value != Math.rint(value))
                .map(Numeral::expression)
                .findFirst()
                .orElseGet(() -> Expr.of(Double.parseDouble(Numbers.rounded(value, digits))));
    }
}
