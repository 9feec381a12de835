package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.solver.wire.DistanceIntegral.Pair;
import org.coldbench.solver.wire.internal.Gauss;

/**
 * ∫∫ Pᵢ(u) Pⱼ(v) f(d) du dv, where u runs along the later of two elements of a wire, v along the earlier, and d is the
 * length of wire between the two points. An instance is reused.
 */
final class LegendreMoments {
    /** A sum over the points is kept in this many parts, which the processor adds up side by side. */
    private static final int LANES = 4;

    private final double[] moments = new double[Shapes.MOST * Shapes.MOST];
    private final double[] partial = new double[Shapes.MOST];

    /** The polynomials at each point. The later element's are times the point's weight and f. */
    private final double[][] laterTerms = new double[Shapes.MOST][];

    private final double[][] earlierTerms = new double[Shapes.MOST][];
    private double[] u = new double[0];
    private double[] weights = u;
    private int distances;
    private int points;
    private int rows;
    private int columns;
    private boolean same;

    /** Spreads each point of a rule over d along the line on which d has that value. */
    void choosePoints(Pair pair, Gauss inner, int count, double[] distance, double[] weight) {
        rows = pair.laterDegree() + 1;
        columns = pair.earlierDegree() + 1;
        same = pair.gap() < 0;
        distances = count;
        points = count * inner.count();
        if (points + LANES > u.length) {
            allocate(2 * (points + LANES));
        }
        for (int q = 0; q < inner.count(); q++) {
            spread(pair, (1 + inner.points()[q]) / 2, inner.weights()[q], distance, weight, q * count);
        }
        Shapes.legendre(columns - 1, padded(), earlierTerms[1], earlierTerms);
    }

    private void spread(Pair pair, double share, double factor, double[] distance, double[] weight, int first) {
        double later = pair.later();
        double earlier = pair.earlier();
        double offset = same ? 0 : earlier + pair.gap();
        double perLater = 2 / later;
        double perEarlier = 2 / earlier;
        // An element with itself has the same integral again for negative d.
        double scale = factor * perLater * perEarlier / (same ? 1 : 2);
        double[] v = earlierTerms[1];
        for (int n = 0; n < distances; n++) {
            double shift = distance[n] - offset;
            double from = shift > 0 ? shift : 0;
            double width = (shift + earlier < later ? shift + earlier : later) - from;
            double s = from + share * width;
            u[first + n] = s * perLater - 1;
            v[first + n] = (s - shift) * perEarlier - 1;
            weights[first + n] = scale * weight[n] * width;
        }
    }

    private void allocate(int capacity) {
        u = new double[capacity];
        weights = new double[capacity];
        for (int i = 0; i < Shapes.MOST; i++) {
            laterTerms[i] = new double[capacity];
            earlierTerms[i] = new double[capacity];
        }
        Arrays.fill(earlierTerms[0], 1);
    }

    private int padded() {
        return (points + LANES - 1) / LANES * LANES;
    }

    /** Computes the moments of a function, from its value at each distance. */
    void compute(double[] f) {
        for (int first = 0; first < points; first += distances) {
            System.arraycopy(f, 0, laterTerms[0], first, distances);
        }
        int n = padded();
        Arrays.fill(laterTerms[0], points, n, 0);
        multiply(n, weights, laterTerms[0], laterTerms[0]);
        multiply(n, u, laterTerms[0], laterTerms[1]);
        Shapes.legendre(rows - 1, n, u, laterTerms);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < (same ? i + 1 : columns); j++) {
                double moment = same && (i + j) % 2 == 1 ? 0 : dot(n, laterTerms[i], earlierTerms[j]);
                moments[i * columns + j] = moment;
                if (same) {
                    moments[j * columns + i] = moment;
                }
            }
        }
    }

    private static void multiply(int n, double[] a, double[] b, double[] out) {
        for (int k = 0; k < n; k++) {
            out[k] = a[k] * b[k];
        }
    }

    private static double dot(int n, double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int k = 0; k < n; k += LANES) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        return first + second + (third + fourth);
    }

    /** Adds the integrals of the shapes, or of their slopes, times a factor for each half of some ohms. */
    void addShapes(boolean slopes, double reactive, double resistive, double[] ohms) {
        for (int m = 0; m < rows; m++) {
            for (int j = 0; j < columns; j++) {
                partial[j] = Shapes.from(slopes, m, moments, j, columns);
            }
            for (int n = 0; n < columns; n++) {
                double integral = Shapes.from(slopes, n, partial, 0, 1);
                ohms[m * columns + n] += reactive * integral;
                if (ohms.length > rows * columns) {
                    ohms[(rows + m) * columns + n] += resistive * integral;
                }
            }
        }
    }
}
