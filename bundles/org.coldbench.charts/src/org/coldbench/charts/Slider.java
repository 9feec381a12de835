package org.coldbench.charts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.coldbench.charts.internal.Scale;
import org.coldbench.charts.internal.Ticks;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Parameter;

/**
 * The values that a slider offers for one parameter, at whole positions from 0.
 *
 * @param description for a tool tip; may be empty
 * @param stops rising
 * @param between whether a typed value may lie off the stops; otherwise it moves to the nearest
 */
public record Slider(String name, String description, String unit, double[] stops, boolean between) {
    private static final int LEAST_STEPS = 80;

    /** A positive range whose ends differ by this factor or more is wide. */
    private static final double WIDE_RATIO = 50;

    /** Round values over a parameter's usual range, widened to reach its default. */
    public static Slider of(Parameter parameter) {
        double low = Math.min(parameter.low(), parameter.defaultValue());
        double high = Math.max(parameter.high(), parameter.defaultValue());
        return spanning(parameter.name(), parameter.description(), parameter.unit(), low, high, true);
    }

    /**
     * Round values from one end of a range to the other.
     *
     * @param byRatio whether a wide, positive range is stepped by ratios
     */
    public static Slider spanning(
            String name, String description, String unit, double low, double high, boolean byRatio) {
        DoubleStream inner = DoubleStream.empty();
        if (byRatio && low > 0 && high / low >= WIDE_RATIO && Double.isFinite(high / low)) {
            inner = Arrays.stream(Grid.steps(Math.log(low), Math.log(high), 2 * LEAST_STEPS))
                    .map(log -> Double.parseDouble(Numbers.rounded(Math.exp(log), 2)));
        } else if (high > low) {
            inner = Ticks.along(new Scale(low, high, false), 2.5 * LEAST_STEPS, false).stream()
                    .mapToDouble(Ticks.Tick::value);
        }
        double[] stops = DoubleStream.concat(
                        DoubleStream.of(low, high), inner.filter(value -> value > low && value < high))
                .sorted()
                .distinct()
                .toArray();
        return new Slider(name, description, unit, stops, true);
    }

    /** The position of the stop that is nearest to a value. */
    public int position(double value) {
        int found = Arrays.binarySearch(stops, value);
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, stops.length - 1);
        return above > 0 && value - stops[above - 1] <= stops[above] - value ? above - 1 : above;
    }

    /** The value that the slider takes when it is asked for this one. */
    public double accepted(double value) {
        return between ? value : stops[position(value)];
    }

    /**
     * The value that the slider takes for a typed number, or a sum such as {@code 1/8}.
     *
     * @throws InputException if the text is neither
     */
    public double parse(String text) {
        double value = Expr.parse(text.replace('−', '-')).constantValue();
        if (!Double.isFinite(value)) {
            throw new InputException("'" + text + "' is not a finite number");
        }
        return accepted(value);
    }
}
