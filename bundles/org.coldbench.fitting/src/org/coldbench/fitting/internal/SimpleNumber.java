package org.coldbench.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.coldbench.core.Numbers;
import org.coldbench.formula.Expr;

/**
 * A number that is easy to write.
 *
 * @param complexity about the number of digits that a reader must remember
 */
record SimpleNumber(Expr expression, double value, double complexity) {
    private static final int ALL_DIGITS = 17;
    private static final int LARGEST_DENOMINATOR = 25;
    private static final int LARGEST_NUMERATOR = 200;
    private static final double FRACTION_BAR = 0.8;
    private static final double PI = 1.1;

    /** Zero, and the decimals, fractions and multiples of π nearest to a value. The last decimal is the value itself. */
    static List<SimpleNumber> near(double value) {
        List<SimpleNumber> numbers = new ArrayList<>(List.of(new SimpleNumber(Expr.ZERO, 0, 1)));
        for (int digits = 1; digits <= ALL_DIGITS; digits++) {
            double decimal = Double.parseDouble(Numbers.rounded(value, digits));
            if (Double.isFinite(decimal)
                    && decimal != numbers.get(numbers.size() - 1).value()) {
                numbers.add(new SimpleNumber(Expr.of(decimal), decimal, digits));
            }
        }
        for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
            addFraction(numbers, value, denominator, Expr.ONE, 1);
            addFraction(numbers, value, denominator, Expr.Constant.PI, Math.PI);
        }
        addFraction(numbers, value, 180, Expr.Constant.PI, Math.PI);
        return numbers;
    }

    private static void addFraction(
            List<SimpleNumber> numbers, double value, int denominator, Expr unit, double unitValue) {
        double numerator = Math.rint(value * denominator / unitValue);
        double size = Math.abs(numerator);
        boolean plain = unit == Expr.ONE;
        if (size == 0
                || size > LARGEST_NUMERATOR
                || ArithmeticUtils.gcd((int) size, denominator) != 1
                || plain && denominator == 1) {
            return;
        }
        double complexity = Math.log10(size * denominator) + (denominator > 1 ? FRACTION_BAR : 0) + (plain ? 0 : PI);
        Expr expression = Expr.of(numerator).times(unit).over(Expr.of(denominator));
        numbers.add(new SimpleNumber(expression, numerator * unitValue / denominator, complexity));
    }
}
