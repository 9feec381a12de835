package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.geometry.Vec3;

/**
 * The potentials that the points of a block make on one test element, integrated against each of its shapes.
 *
 * <p>This is the inner loop of the fill. Each loop here is short, has no branch or call, and indexes every array by the
 * loop counter alone, because that is what HotSpot compiles to SIMD instructions. The sine and cosine are polynomials
 * for the same reason.
 */
final class Potentials {
    /** k² ∫ φₘ r′·r′ cos(kρ)/ρ du, as {@code [m][point]}. */
    final double[][] vectorCos;

    /** The same with sin(kρ)/ρ. */
    final double[][] vectorSin;

    /** ∫ φₘ′ cos(kρ)/ρ du. */
    final double[][] scalarCos;

    /**
     * ∫ φₘ′ (sin(kρ)/ρ − k) du. No basis function has a net charge, so the constant k adds nothing. Left in, its rounding
     * would swamp the radiation resistance of a small loop.
     */
    final double[][] scalarSin;

    private final Element test;
    private final Shapes[] weighted;
    private final double wavelength;
    private final double wavenumber;
    private final double[] rho = new double[PointBlock.CAPACITY];
    private final double[] angle = new double[PointBlock.CAPACITY];
    private final double[] sin = new double[PointBlock.CAPACITY];
    private final double[] cos = new double[PointBlock.CAPACITY];
    private final double[] aligned = new double[PointBlock.CAPACITY];

    Potentials(Element test, Shapes[] weighted, double wavelength) {
        this.test = test;
        this.weighted = weighted;
        this.wavelength = wavelength;
        this.wavenumber = 2 * Math.PI / wavelength;
        vectorCos = new double[test.shapeCount()][PointBlock.CAPACITY];
        vectorSin = new double[test.shapeCount()][PointBlock.CAPACITY];
        scalarCos = new double[test.shapeCount()][PointBlock.CAPACITY];
        scalarSin = new double[test.shapeCount()][PointBlock.CAPACITY];
    }

    void compute(PointBlock block) {
        int n = block.size;
        for (int m = 0; m < test.shapeCount(); m++) {
            Arrays.fill(vectorCos[m], 0);
            Arrays.fill(vectorSin[m], 0);
            Arrays.fill(scalarCos[m], 0);
            Arrays.fill(scalarSin[m], 0);
        }
        double[] points = test.rule().points();
        for (int q = 0; q < points.length; q++) {
            distances(n, block, test.pointAt(points[q]), test.radius() * test.radius(), rho);
            alignments(n, block, test.stepAt(points[q]).times(wavenumber * wavenumber), aligned);
            halfAngles(n, rho, 1 / wavelength, angle);
            sines(n, angle, sin);
            cosines(n, angle, cos);
            green(n, rho, sin, cos);
            for (int m = 0; m < test.shapeCount(); m++) {
                addProduct(n, weighted[q].value[m], aligned, cos, vectorCos[m]);
                addProduct(n, weighted[q].value[m], aligned, sin, vectorSin[m]);
                addShifted(n, weighted[q].slope[m], cos, 0, scalarCos[m]);
                addShifted(n, weighted[q].slope[m], sin, wavenumber, scalarSin[m]);
            }
        }
    }

    private static void distances(int n, PointBlock block, Vec3 from, double radiusSquared, double[] out) {
        double[] x = block.x;
        double[] y = block.y;
        double[] z = block.z;
        double[] radii = block.radiusSquared;
        double x0 = from.x();
        double y0 = from.y();
        double z0 = from.z();
        for (int j = 0; j < n; j++) {
            double dx = x[j] - x0;
            double dy = y[j] - y0;
            double dz = z[j] - z0;
            out[j] = Math.sqrt(dx * dx + dy * dy + dz * dz + (radii[j] + radiusSquared));
        }
    }

    private static void alignments(int n, PointBlock block, Vec3 step, double[] out) {
        double[] x = block.stepX;
        double[] y = block.stepY;
        double[] z = block.stepZ;
        double x0 = step.x();
        double y0 = step.y();
        double z0 = step.z();
        for (int j = 0; j < n; j++) {
            out[j] = x[j] * x0 + y[j] * y0 + z[j] * z0;
        }
    }

    /** kρ/2, less whole half turns, which leaves it within ±π/2. */
    private static void halfAngles(int n, double[] rho, double perWavelength, double[] out) {
        for (int j = 0; j < n; j++) {
            double turns = rho[j] * perWavelength;
            out[j] = Math.PI * (turns - Math.rint(turns));
        }
    }

    /** Taylor's series to x¹⁷: good to 5e-14 at π/2, and to rounding for the small angles where that matters. */
    private static void sines(int n, double[] angle, double[] out) {
        for (int j = 0; j < n; j++) {
            double x = angle[j];
            double xx = x * x;
            double sum = 1 / 355687428096000.0 * xx - 1 / 1307674368000.0;
            sum = (sum * xx + 1 / 6227020800.0) * xx - 1 / 39916800.0;
            sum = (sum * xx + 1 / 362880.0) * xx - 1 / 5040.0;
            sum = (sum * xx + 1 / 120.0) * xx - 1 / 6.0;
            out[j] = (sum * xx + 1) * x;
        }
    }

    /** Taylor's series to x¹⁶. */
    private static void cosines(int n, double[] angle, double[] out) {
        for (int j = 0; j < n; j++) {
            double xx = angle[j] * angle[j];
            double sum = 1 / 20922789888000.0 * xx - 1 / 87178291200.0;
            sum = (sum * xx + 1 / 479001600.0) * xx - 1 / 3628800.0;
            sum = (sum * xx + 1 / 40320.0) * xx - 1 / 720.0;
            sum = (sum * xx + 1 / 24.0) * xx - 1 / 2.0;
            out[j] = sum * xx + 1;
        }
    }

    /** Turns the sine and cosine of kρ/2 into sin(kρ)/ρ and cos(kρ)/ρ. */
    private static void green(int n, double[] rho, double[] sin, double[] cos) {
        for (int j = 0; j < n; j++) {
            double inverse = 1 / rho[j];
            double s = sin[j];
            double twice = (s + s) * inverse;
            sin[j] = twice * cos[j];
            cos[j] = inverse - twice * s;
        }
    }

    private static void addProduct(int n, double weight, double[] a, double[] b, double[] sum) {
        for (int j = 0; j < n; j++) {
            sum[j] += weight * a[j] * b[j];
        }
    }

    private static void addShifted(int n, double weight, double[] a, double shift, double[] sum) {
        for (int j = 0; j < n; j++) {
            sum[j] += weight * (a[j] - shift);
        }
    }
}
