package org.coldbench.solver.wire;

/**
 * The shapes of current on an element, for u from −1 to 1, and their slopes, which carry the charge.
 *
 * <p>Shapes 0 and 1 are (1 ∓ u)/2. Shape n ≥ 2 is the integral of the Legendre polynomial Pₙ₋₁, and is zero at both ends.
 * An instance holds the values at one point, and is reused.
 */
final class Shapes {
    final double[] value;
    final double[] slope;

    Shapes(int degree) {
        value = new double[degree + 1];
        slope = new double[degree + 1];
        slope[0] = -0.5;
        slope[1] = 0.5;
    }

    Shapes at(double u) {
        value[0] = (1 - u) / 2;
        value[1] = (1 + u) / 2;
        double before = 1;
        double last = u;
        for (int n = 2; n < value.length; n++) {
            double next = ((2 * n - 1) * u * last - (n - 1) * before) / n;
            value[n] = (next - before) / (2 * n - 1);
            slope[n] = last;
            before = last;
            last = next;
        }
        return this;
    }

    /** Multiplies by a quadrature weight. The result must not be moved to another point. */
    Shapes weighted(double weight) {
        for (int n = 0; n < value.length; n++) {
            value[n] *= weight;
            slope[n] *= weight;
        }
        return this;
    }
}
