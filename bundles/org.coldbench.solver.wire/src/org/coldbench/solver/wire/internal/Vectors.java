package org.coldbench.solver.wire.internal;

/** Loops over arrays of doubles. */
public final class Vectors {
    private Vectors() {}

    /** Adds a multiple of some terms to every entry of a sum. */
    public static void addScaled(double factor, double[] terms, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * terms[i];
        }
    }
}
