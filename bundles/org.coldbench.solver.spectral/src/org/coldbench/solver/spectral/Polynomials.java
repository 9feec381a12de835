package org.coldbench.solver.spectral;

/** The two families of polynomials that the solver expands in. */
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
