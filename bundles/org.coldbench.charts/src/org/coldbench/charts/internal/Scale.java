package org.coldbench.charts.internal;

import java.util.List;

/** A range of values laid along a line, evenly or by their logarithms. */
public record Scale(double low, double high, boolean log) {
    /** A range narrower than this share of its values is rounding noise, and is shown as a constant. */
    private static final double FLAT = 1e-11;

    /** Values beyond this are left out, so that differences of values stay finite. */
    private static final double HUGE = 1e300;

    /** The range of all the values that can be shown. It is never empty. */
    public static Scale spanning(List<double[]> arrays, boolean log) {
        double least = log ? 1 / HUGE : -HUGE;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : arrays) {
            for (double value : values) {
                if (value < low && value > least) {
                    low = value;
                }
                if (value > high && value < HUGE) {
                    high = value;
                }
            }
        }
        if (low > high) {
            return log ? new Scale(1, 10, true) : new Scale(0, 1, false);
        }
        if (high - low > Math.max(1 / HUGE, FLAT * Math.max(Math.abs(low), Math.abs(high)))) {
            return new Scale(low, high, log);
        }
        double half = Math.abs(low) < 1 / HUGE ? 1 : Math.abs(low) / 10;
        return new Scale(low - half, high + half, log);
    }

    /** Wider at each end by a fraction of its length. */
    public Scale padded(double margin) {
        return margin == 0 ? this : window(-margin, 1 + 2 * margin);
    }

    /** With either end replaced, unless the replacement is NaN or leaves no range. */
    public Scale limitedTo(double from, double to) {
        double start = shows(from) ? from : low;
        double end = shows(to) ? to : high;
        return start < end ? new Scale(start, end, log) : this;
    }

    /** The part that starts at one fraction and is as long as another. */
    public Scale window(double start, double length) {
        return start == 0 && length == 1 ? this : limitedTo(value(start), value(start + length));
    }

    /** Whether a value has a place on this kind of scale. */
    public boolean shows(double value) {
        return value < HUGE && value > (log ? 1 / HUGE : -HUGE);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end, or NaN if it has no place. */
    public double fraction(double value) {
        if (!shows(value)) {
            return Double.NaN;
        }
        return log
                ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
                : (value - low) / (high - low);
    }

    /** The {@link #fraction} of each value. */
    public double[] fractions(double[] values) {
        double origin = log ? Math.log(low) : low;
        double factor = 1 / ((log ? Math.log(high) : high) - origin);
        double[] fractions = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            fractions[i] = shows(values[i]) ? ((log ? Math.log(values[i]) : values[i]) - origin) * factor : Double.NaN;
        }
        return fractions;
    }

    /** The value at a fraction. */
    public double value(double fraction) {
        return log
                ? Math.exp(Math.log(low) + fraction * (Math.log(high) - Math.log(low)))
                : low + fraction * (high - low);
    }
}
