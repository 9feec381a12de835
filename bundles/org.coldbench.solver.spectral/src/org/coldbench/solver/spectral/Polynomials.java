package org.coldbench.solver.spectral;

/** The families of polynomials, plain and trigonometric, that the solver expands in. */
final class Polynomials {
    private Polynomials() {}

    /** Fills {@code values} with the Legendre polynomials P₀(x), P₁(x), … for x in [−1, 1]. */
    static void legendre(double x, double[] values) {
        values[0] = 1;
        values[1] = x;
        for (int n = 2; n < values.length; n++) {
            values[n] = ((2 * n - 1) * x * values[n - 1] - (n - 1) * values[n - 2]) / n;
        }
    }

    /** Fills the arrays, which may be one and the same if only the sines are wanted, with cos nθ and sin nθ from n = 0. */
    static void harmonics(double cosAngle, double sinAngle, double[] cosines, double[] sines) {
        double cos = 1;
        double sin = 0;
        for (int n = 0; n < sines.length; n++) {
            cosines[n] = cos;
            sines[n] = sin;
            double nextCos = cos * cosAngle - sin * sinAngle;
            sin = sin * cosAngle + cos * sinAngle;
            cos = nextCos;
        }
    }

    /** The weights by which values at {@code nodes} combine into the value of their interpolating polynomial at x. */
    static double[] lagrange(double[] nodes, double x) {
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double above = 1;
            double below = 1;
            for (int j = 0; j < nodes.length; j++) {
                if (j != i) {
                    above *= x - nodes[j];
                    below *= nodes[i] - nodes[j];
                }
            }
            weights[i] = above / below;
        }
        return weights;
    }
}
