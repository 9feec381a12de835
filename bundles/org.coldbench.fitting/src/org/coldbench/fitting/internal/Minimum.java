package org.coldbench.fitting.internal;

/** Where a descent ended. */
record Minimum(double[] point, double cost, boolean converged) {
    /** Two descents into one minimum, or into mirror images of it, end closer than this. */
    private static final double SAME_COST = 1e-6;

    boolean isFinite() {
        return Double.isFinite(cost);
    }

    /** Whether this is lower than another by more than rounding, which is at most {@code noise}. */
    boolean beats(Minimum other, double noise) {
        return cost < other.cost * (1 - SAME_COST) - noise;
    }
}
