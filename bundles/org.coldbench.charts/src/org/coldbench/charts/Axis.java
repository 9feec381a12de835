package org.coldbench.charts;

import java.util.List;
import org.coldbench.charts.internal.Scale;

/**
 * What one direction of a chart, or its colour, stands for.
 *
 * @param unit may be empty
 * @param log whether the scale is logarithmic, in which case values that are not positive are left out
 * @param low the start of the range, or NaN to take it from the data
 * @param high the end of the range, likewise
 */
public record Axis(String label, String unit, boolean log, double low, double high) {
    private static final int READING_DIGITS = 5;

    /** A linear axis that spans its data. */
    public static Axis of(String label, String unit) {
        return new Axis(label, unit, false, Double.NaN, Double.NaN);
    }

    /** This axis on a logarithmic scale. */
    public Axis logarithmic() {
        return logarithmic(true);
    }

    /** This axis on a logarithmic or a linear scale. */
    public Axis logarithmic(boolean wanted) {
        return new Axis(label, unit, wanted, low, high);
    }

    /** This axis with a fixed range. Either end may be NaN. */
    public Axis between(double from, double to) {
        return new Axis(label, unit, log, from, to);
    }

    /** The label with its unit: "C (λ)". */
    public String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A value for a person: "C = 1.5 λ". */
    public String describe(double value) {
        return label + " = " + Labels.quantity(value, READING_DIGITS, unit);
    }

    /** The range that shows these values, with a margin as a fraction of it at each end that is not fixed. */
    Scale scale(List<double[]> values, double margin) {
        return Scale.spanning(values, log).padded(margin).limitedTo(low, high);
    }
}
