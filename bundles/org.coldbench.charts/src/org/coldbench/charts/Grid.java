package org.coldbench.charts;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.coldbench.charts.internal.Scale;

/**
 * Values over a rectangle of two inputs. A NaN is a hole.
 *
 * @param name the heading of its panel, which may be empty
 * @param x rising
 * @param y rising
 * @param z the value at (x[i], y[j]) is z[j * x.length + i]
 */
public record Grid(String name, double[] x, double[] y, double[] z) {
    public Grid {
        if (z.length != (long) x.length * y.length) {
            throw new IllegalArgumentException(
                    z.length + " values do not fill a grid of " + x.length + " by " + y.length);
        }
    }

    /** The values of a function of x and y. */
    public static Grid sample(String name, double[] x, double[] y, DoubleBinaryOperator function) {
        double[] z = new double[x.length * y.length];
        Arrays.setAll(z, k -> function.applyAsDouble(x[k % x.length], y[k / x.length]));
        return new Grid(name, x, y, z);
    }

    /** {@code count} evenly spaced values, which include both ends. */
    public static double[] steps(double from, double to, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return values;
    }

    /** The value at (x[i], y[j]). */
    public double at(int i, int j) {
        return z[j * x.length + i];
    }

    /** One sample for a person, a coordinate on each line. */
    String describe(int index, Axis xAxis, Axis yAxis, Axis zAxis) {
        return (name.isEmpty() ? "" : name + "\n") + xAxis.describe(x[index % x.length]) + "\n"
                + yAxis.describe(y[index / x.length]) + "\n" + zAxis.describe(z[index]);
    }

    /** This grid with each coordinate as a fraction of its scale. */
    Grid inFractions(Scale xScale, Scale yScale, Scale zScale) {
        return new Grid(name, xScale.fractions(x), yScale.fractions(y), zScale.fractions(z));
    }
}
