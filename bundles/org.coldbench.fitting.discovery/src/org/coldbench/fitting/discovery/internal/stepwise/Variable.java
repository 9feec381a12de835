package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;

/**
 * An input, or a function of one that has no coefficient.
 *
 * @param index its place among the variables of the search
 * @param dimension the input's
 * @param low its least value on the rows
 * @param high its greatest
 */
record Variable(int index, int input, String name, Form form, Dimension dimension, double low, double high)
        implements Base {
    /** A logarithm is natural for an input that spans more than e³, or 20 to 1. Otherwise it only bends a curve. */
    private static final double WIDE_LOGARITHM = 3;

    enum Dimension {
        LENGTH,
        ANGLE,
        FREQUENCY
    }

    enum Form {
        PLAIN(x -> x),
        LOG(Math::log),
        SINE(x -> Math.sin(Math.toRadians(x))),
        COSINE(x -> Math.cos(Math.toRadians(x)));

        private final DoubleUnaryOperator function;

        Form(DoubleUnaryOperator function) {
            this.function = function;
        }
    }

    /** Each input, the logarithm of a positive one, and the sine and cosine of an angle. */
    static List<Variable> of(List<String> names, InputUnits units, Samples rows) {
        List<Variable> variables = new ArrayList<>();
        for (int input = 0; input < names.size(); input++) {
            double[] column = rows.inputs()[input];
            String name = names.get(input);
            Dimension dimension = units.angles().contains(name)
                    ? Dimension.ANGLE
                    : units.frequencies().contains(name) ? Dimension.FREQUENCY : Dimension.LENGTH;
            for (Form form : Form.values()) {
                DoubleSummaryStatistics range =
                        Arrays.stream(column).map(form.function).summaryStatistics();
                boolean angular = form == Form.SINE || form == Form.COSINE;
                if (Double.isFinite(range.getSum()) && (dimension == Dimension.ANGLE || !angular)) {
                    variables.add(new Variable(
                            variables.size(), input, name, form, dimension, range.getMin(), range.getMax()));
                }
            }
        }
        return variables;
    }

    double[] values(Samples rows) {
        return Arrays.stream(rows.inputs()[input]).map(form.function).toArray();
    }

    boolean isAngular() {
        return form == Form.SINE || form == Form.COSINE;
    }

    boolean isOfAngle() {
        return dimension == Dimension.ANGLE;
    }

    /** Whether it is an angle, but not within a sine or cosine. */
    boolean isBareAngle() {
        return isOfAngle() && !isAngular();
    }

    /** The greatest size at the ends of its range. */
    double largest() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    double least() {
        return Math.min(Math.abs(low), Math.abs(high));
    }

    /** Whether it keeps clear of zero, by more than the rounding in cos(90°). */
    boolean canDivide() {
        return low > 1e-12 * high || high < 1e-12 * low;
    }

    /** Whether it may stand in a formula. The logarithm of a narrow range serves only to find exponents. */
    boolean isPrintable() {
        return form != Form.LOG || high - low > WIDE_LOGARITHM;
    }

    /** Whether it may have any exponent. */
    boolean takesRoots() {
        return low >= 0 && form != Form.LOG;
    }

    Expr expression() {
        Expr x = Expr.name(name);
        return switch (form) {
            case PLAIN -> x;
            case LOG -> Function.LOG.of(x);
            case SINE -> Function.SIN.of(Function.RAD.of(x));
            case COSINE -> Function.COS.of(Function.RAD.of(x));
        };
    }

    @Override
    public int size() {
        return form == Form.LOG ? 2 : 1;
    }

    @Override
    public int key() {
        return index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Variable variable && variable.index == index;
    }
}
