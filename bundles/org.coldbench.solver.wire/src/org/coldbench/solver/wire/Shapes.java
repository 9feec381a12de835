package org.coldbench.solver.wire;

import org.coldbench.solver.wire.internal.Gauss;

/**
 * The shapes of current on an element, for u from −1 to 1, and their slopes, which carry the charge.
 *
 * <p>Shapes 0 and 1 are (1 ∓ u)/2. Shape n ≥ 2 is the integral of the Legendre polynomial Pₙ₋₁, and is zero at both ends.
 * An instance holds the values at one point, and is reused.
 */
final class Shapes {
    /** One more than the degree of the longest elements at the finest resolution. */
    static final int MOST = 14;

    /** The coefficients of Pₙ = RISE[n] u Pₙ₋₁ − FALL[n] Pₙ₋₂, and 1/(2n − 1). */
    private static final double[] RISE = new double[MOST];

    private static final double[] FALL = new double[MOST];
    private static final double[] SCALE = new double[MOST];
    private static final Weighted[][] WEIGHTED = new Weighted[MOST][Gauss.MOST_POINTS + 1];

    static {
        for (int n = 1; n < MOST; n++) {
            RISE[n] = (2.0 * n - 1) / n;
            FALL[n] = (n - 1.0) / n;
            SCALE[n] = 1 / (2.0 * n - 1);
        }
    }

    /** The shapes at the points of their element's own rule, times its weights, as {@code [shape][point]}. */
    record Weighted(double[][] value, double[][] slope) {}

    final double[] value = new double[MOST];
    final double[] slope = new double[MOST];

    Shapes() {
        slope[0] = -0.5;
        slope[1] = 0.5;
    }

    Shapes at(int degree, double u) {
        value[0] = (1 - u) / 2;
        value[1] = (1 + u) / 2;
        double before = 1;
        double last = u;
        for (int n = 2; n <= degree; n++) {
            double next = RISE[n] * u * last - FALL[n] * before;
            value[n] = (next - before) * SCALE[n];
            slope[n] = last;
            before = last;
            last = next;
        }
        return this;
    }

    /** Continues the Legendre polynomials at some points up to a degree, from P₀ and P₁ or any multiples of the two. */
    static void legendre(int degree, int points, double[] u, double[][] terms) {
        for (int n = 2; n <= degree; n++) {
            recur(points, RISE[n], u, terms[n - 1], FALL[n], terms[n - 2], terms[n]);
        }
    }

    private static void recur(
            int n, double rise, double[] u, double[] last, double fall, double[] before, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = rise * u[k] * last[k] - fall * before[k];
        }
    }

    /** The integral of a shape or its slope against some function, from those of P₀, P₁, …, {@code stride} apart. */
    static double from(boolean slope, int shape, double[] moments, int first, int stride) {
        if (slope) {
            return shape < 2 ? (shape - 0.5) * moments[first] : moments[first + (shape - 1) * stride];
        }
        if (shape < 2) {
            return (moments[first] + (2 * shape - 1) * moments[first + stride]) / 2;
        }
        return (moments[first + shape * stride] - moments[first + (shape - 2) * stride]) * SCALE[shape];
    }

    static Weighted weighted(int degree, int points) {
        Weighted known = WEIGHTED[degree][points];
        if (known != null) {
            return known;
        }
        Gauss rule = Gauss.of(points);
        double[][] value = new double[degree + 1][rule.count()];
        double[][] slope = new double[degree + 1][rule.count()];
        Shapes shapes = new Shapes();
        for (int q = 0; q < rule.count(); q++) {
            shapes.at(degree, rule.points()[q]);
            for (int n = 0; n <= degree; n++) {
                value[n][q] = shapes.value[n] * rule.weights()[q];
                slope[n][q] = shapes.slope[n] * rule.weights()[q];
            }
        }
        Weighted made = new Weighted(value, slope);
        WEIGHTED[degree][points] = made;
        return made;
    }
}
