package org.coldbench.formula;

/**
 * A column of real or complex results. The arrays are not copied.
 *
 * @param im the imaginary parts, or null where the values are real
 */
public record Values(double[] re, double[] im) {
    /** A column of real values. */
    public static Values real(double[] values) {
        return new Values(values, null);
    }

    /** Whether there are imaginary parts. */
    public boolean isComplex() {
        return im != null;
    }

    /** The number of rows. */
    public int size() {
        return re.length;
    }

    /** Whether a row holds neither NaN nor infinity. */
    public boolean isFinite(int row) {
        return Double.isFinite(re[row]) && (im == null || Double.isFinite(im[row]));
    }

    /** The magnitude on one row. */
    public double abs(int row) {
        return im == null ? Math.abs(re[row]) : Kernels.hypot(re[row], im[row]);
    }
}
