package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.wire.SourceBlock.Vectors;

/**
 * The couplings of one test element's shapes to those of a block of sources, by the elements' own Gauss rules.
 *
 * <p>This is the inner loop of the fill. Each loop here runs across the sources, is short, has no branch or call, and
 * indexes every array by the loop counter alone, because that is what HotSpot compiles to SIMD instructions. The sine and
 * cosine are polynomials for the same reason.
 */
final class FarCouplings {
    /**
     * ∫∫ k² φₘ φₙ r′·r′ sin(kρ)/ρ − φₘ′ φₙ′ (sin(kρ)/ρ − k) du dv, as {@code [m][n][source]}. No basis function has a net
     * charge, so the constant k adds nothing. Left in, its rounding would swamp the resistance of a small loop.
     */
    final double[][][] resistive;

    /** ∫∫ (k² φₘ φₙ r′·r′ − φₘ′ φₙ′) cos(kρ)/ρ du dv, likewise. */
    final double[][][] reactive;

    private final double wavelength;
    private final double wavenumber;

    private int testShapes;
    private double radiusSquared;
    private Shapes[] weighted;
    private Vec3[] points;
    private Vec3[] steps;

    private final double[] rho;
    private final double[] angle;
    private final double[] sin;
    private final double[] cos;
    private final double[] aligned;

    /** The four integrals over the test element, for one Gauss point of each source, as {@code [m][source]}. */
    private final double[][] vectorCos;

    private final double[][] vectorSin;
    private final double[][] scalarCos;
    private final double[][] scalarSin;

    /** Makes room for up to {@code sources} sources at once, and elements with up to {@code shapes} shapes. */
    FarCouplings(int sources, int shapes, double wavelength) {
        this.wavelength = wavelength;
        wavenumber = 2 * Math.PI / wavelength;
        rho = new double[sources];
        angle = new double[sources];
        sin = new double[sources];
        cos = new double[sources];
        aligned = new double[sources];
        vectorCos = new double[shapes][sources];
        vectorSin = new double[shapes][sources];
        scalarCos = new double[shapes][sources];
        scalarSin = new double[shapes][sources];
        resistive = new double[shapes][shapes][sources];
        reactive = new double[shapes][shapes][sources];
    }

    /** Sets the test element. An instance serves one after another, because its arrays are costly to allocate. */
    void testWith(Element test) {
        testShapes = test.shapeCount();
        radiusSquared = test.radius() * test.radius();
        weighted = test.weightedShapes();
        double[] nodes = test.rule().points();
        points = new Vec3[nodes.length];
        steps = new Vec3[nodes.length];
        for (int q = 0; q < nodes.length; q++) {
            points[q] = test.pointAt(nodes[q]);
            steps[q] = test.stepAt(nodes[q]).times(wavenumber * wavenumber);
        }
    }

    /** Computes the couplings to the first {@code count} elements of a block. */
    void compute(SourceBlock block, int count) {
        int shapes = block.elements[0].shapeCount();
        for (int m = 0; m < testShapes; m++) {
            clear(resistive[m], shapes, count);
            clear(reactive[m], shapes, count);
        }
        for (int q = 0; q < block.points.length; q++) {
            integrateOverTest(block, q, count);
            Shapes source = block.weighted[q];
            for (int m = 0; m < testShapes; m++) {
                for (int n = 0; n < shapes; n++) {
                    addDifference(count, source.value[n], vectorSin[m], source.slope[n], scalarSin[m], resistive[m][n]);
                    addDifference(count, source.value[n], vectorCos[m], source.slope[n], scalarCos[m], reactive[m][n]);
                }
            }
        }
    }

    private void integrateOverTest(SourceBlock block, int sourcePoint, int count) {
        clear(vectorCos, testShapes, count);
        clear(vectorSin, testShapes, count);
        clear(scalarCos, testShapes, count);
        clear(scalarSin, testShapes, count);
        for (int q = 0; q < points.length; q++) {
            distances(count, block.points[sourcePoint], block.radiusSquared, points[q], radiusSquared, rho);
            alignments(count, block.steps[sourcePoint], steps[q], aligned);
            halfAngles(count, rho, 1 / wavelength, angle);
            sines(count, angle, sin);
            cosines(count, angle, cos);
            green(count, rho, sin, cos);
            for (int m = 0; m < testShapes; m++) {
                addProduct(count, weighted[q].value[m], aligned, cos, vectorCos[m]);
                addProduct(count, weighted[q].value[m], aligned, sin, vectorSin[m]);
                addShifted(count, weighted[q].slope[m], cos, 0, scalarCos[m]);
                addShifted(count, weighted[q].slope[m], sin, wavenumber, scalarSin[m]);
            }
        }
    }

    private static void clear(double[][] arrays, int howMany, int length) {
        for (int i = 0; i < howMany; i++) {
            Arrays.fill(arrays[i], 0, length, 0);
        }
    }

    private static void distances(int n, Vectors to, double[] radii, Vec3 from, double radiusSquared, double[] out) {
        double[] x = to.x();
        double[] y = to.y();
        double[] z = to.z();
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

    private static void alignments(int n, Vectors others, Vec3 step, double[] out) {
        double[] x = others.x();
        double[] y = others.y();
        double[] z = others.z();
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

    private static void addDifference(int n, double p, double[] a, double q, double[] b, double[] sum) {
        for (int j = 0; j < n; j++) {
            sum[j] += p * a[j] - q * b[j];
        }
    }
}
