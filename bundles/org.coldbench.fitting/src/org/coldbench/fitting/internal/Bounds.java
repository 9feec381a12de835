package org.coldbench.fitting.internal;

/** The least and greatest value of each coefficient. */
record Bounds(double[] lower, double[] upper) {
    double clamp(int k, double value) {
        return Math.max(lower[k], Math.min(upper[k], value));
    }

    boolean allow(int k, double value) {
        return value >= lower[k] && value <= upper[k];
    }

    boolean touch(int k, double value) {
        return value == lower[k] || value == upper[k];
    }
}
