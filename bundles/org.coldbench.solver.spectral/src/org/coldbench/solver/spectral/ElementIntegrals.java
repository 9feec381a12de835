package org.coldbench.solver.spectral;

import static org.coldbench.solver.spectral.ColdShape.K;

import java.util.Arrays;

/**
 * The moments Mₘₙ = ∫∫ Pₘ(s) Pₙ(s′) G(s − s′) ds ds′ of two elements on one straight tube of radius a, where
 *
 * <pre>
 * G(u) = 1 / AGM(|u|, √(u² + 4a²)) + (exp(−jk|u|) − 1) / |u|
 * </pre>
 *
 * The first term is the tube's exact static kernel, so the equation stays well posed however short the elements get. The
 * integral is taken over u, in steps that shrink towards the singularity at 0; what is left is a polynomial in s.
 */
final class ElementIntegrals {
    private static final double STEP_RATIO = 4;

    /** The last step, down to u = 0, is taken in t with u ∝ t⁵, which flattens the kernel's logarithm. */
    private static final int FLATTENING_POWER = 5;

    /** Further than this many radii, the static kernel's series to a⁴ is exact in double precision. */
    private static final double SERIES_RADII = 1000;

    private final double radius;
    private final Gauss outer;
    private final Gauss inner;
    private final double[][] re;
    private final double[][] im;
    private final double[] first;
    private final double[] second;
    private double firstLength;
    private double secondLength;
    private double offset;

    ElementIntegrals(double radius, int degree) {
        this.radius = radius;
        outer = Gauss.of(degree + 4);
        inner = Gauss.of(degree + 1);
        re = new double[degree + 1][degree + 1];
        im = new double[degree + 1][degree + 1];
        first = new double[degree + 1];
        second = new double[degree + 1];
    }

    /** The real parts of the last moments that were computed, as {@code [m][n]}. */
    double[][] re() {
        return re;
    }

    double[][] im() {
        return im;
    }

    /** Computes the moments of an element with itself. */
    void ofSelf(double length) {
        begin(length, length, 0);
        integrate(0, length);
        addTranspose(re);
        addTranspose(im);
    }

    /** Computes the moments of two elements, of which the first starts {@code space} beyond the end of the second. */
    void ofPair(double lengthOfFirst, double lengthOfSecond, double space) {
        begin(lengthOfFirst, lengthOfSecond, space + lengthOfSecond);
        double shorter = Math.min(lengthOfFirst, lengthOfSecond);
        double longer = Math.max(lengthOfFirst, lengthOfSecond);
        integrate(space, space + shorter);
        integrate(space + shorter, space + longer);
        integrate(space + longer, space + longer + shorter);
    }

    private void begin(double lengthOfFirst, double lengthOfSecond, double betweenStarts) {
        firstLength = lengthOfFirst;
        secondLength = lengthOfSecond;
        offset = betweenStarts;
        for (int m = 0; m < re.length; m++) {
            Arrays.fill(re[m], 0);
            Arrays.fill(im[m], 0);
        }
    }

    private void integrate(double from, double to) {
        double lastStep = Math.min(radius, to) / STEP_RATIO;
        double top = to;
        while (top > from) {
            boolean last = from == 0 && top <= lastStep;
            double bottom = last ? 0 : Math.max(from, top / STEP_RATIO);
            for (int q = 0; q < outer.size(); q++) {
                double t = outer.nodes()[q];
                double stretch = last ? Math.pow(t, FLATTENING_POWER - 1) : 1;
                add(
                        bottom + (top - bottom) * t * stretch,
                        (top - bottom) * outer.weights()[q] * (last ? FLATTENING_POWER * stretch : 1));
            }
            top = bottom;
        }
    }

    /** Adds the contribution of all pairs of points that are u apart. */
    private void add(double u, double weight) {
        double from = Math.max(0, u - offset);
        double overlap = Math.min(firstLength, u - offset + secondLength) - from;
        double halfSine = Math.sin(K * u / 2);
        double kernelRe = (staticKernel(u) - 2 * halfSine * halfSine / u) * weight * overlap;
        double kernelIm = -Math.sin(K * u) / u * weight * overlap;
        for (int q = 0; q < inner.size(); q++) {
            double s = from + overlap * inner.nodes()[q];
            Polynomials.legendre(2 * s / firstLength - 1, first);
            Polynomials.legendre(2 * (s + offset - u) / secondLength - 1, second);
            for (int m = 0; m < first.length; m++) {
                double factor = inner.weights()[q] * first[m];
                double[] rowRe = re[m];
                double[] rowIm = im[m];
                for (int n = 0; n < second.length; n++) {
                    rowRe[n] += kernelRe * factor * second[n];
                    rowIm[n] += kernelIm * factor * second[n];
                }
            }
        }
    }

    private double staticKernel(double u) {
        if (u > SERIES_RADII * radius) {
            double ratio = radius * radius / (u * u);
            return (1 - ratio + 2.25 * ratio * ratio) / u;
        }
        double arithmetic = Math.sqrt(u * u + 4 * radius * radius);
        double geometric = u;
        while (arithmetic - geometric > 1e-8 * arithmetic) {
            double mean = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = mean;
        }
        return 2 / (arithmetic + geometric);
    }

    private static void addTranspose(double[][] matrix) {
        for (int m = 0; m < matrix.length; m++) {
            for (int n = 0; n <= m; n++) {
                matrix[m][n] += matrix[n][m];
                matrix[n][m] = matrix[m][n];
            }
        }
    }
}
