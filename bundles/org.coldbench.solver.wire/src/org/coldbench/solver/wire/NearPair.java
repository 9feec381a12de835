package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.geometry.Vec3;

/**
 * The reactive coupling between the shapes of two elements that are too close for a plain product rule:
 *
 * <pre>X[m][n] = ∫∫ (k² φₘ φₙ r′(u)·r′(v) − φₘ′ φₙ′) K(|r(u) − r(v)|) du dv</pre>
 *
 * <p>The longer element is halved until the parts are far apart for their size, which grades the rule towards a corner or
 * a crossing wherever it is.
 */
final class NearPair {
    /** Halving stops at this share of the thinner radius or the shorter element: what is left is only logarithmic. */
    private static final double SMALLEST_SHARE = 0.125;

    private static final int FEWEST_POINTS = 4;

    private final Element test;
    private final Element source;
    private final Kernel kernel;
    private final double smallest;
    private final Gauss testRule;
    private final Gauss sourceRule;
    private final Shapes testShapes;
    private final Shapes[] sourceShapes;
    private final double[][] result;

    private NearPair(Element test, Element source, Kernel kernel) {
        this.test = test;
        this.source = source;
        this.kernel = kernel;
        smallest = SMALLEST_SHARE
                * Math.min(Math.min(test.radius(), source.radius()), Math.min(test.length(), source.length()));
        testRule = Gauss.of(Math.max(FEWEST_POINTS, test.shapeCount()));
        sourceRule = Gauss.of(Math.max(FEWEST_POINTS, source.shapeCount()));
        testShapes = new Shapes(test.degree());
        sourceShapes = new Shapes[sourceRule.count()];
        for (int j = 0; j < sourceShapes.length; j++) {
            sourceShapes[j] = new Shapes(source.degree());
        }
        result = new double[test.shapeCount()][source.shapeCount()];
    }

    /** Which of the first sources are too near for the elements' own rules and the thin form of the kernel. */
    static int[] among(Element test, Element[] sources, int count) {
        int[] near = new int[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            Element source = sources[i];
            double thick = Kernel.THIN_BEYOND * (test.radius() + source.radius());
            double clearance = Math.max(thick, Math.max(clearance(test), clearance(source)));
            if (test.centre().distanceTo(source.centre()) < (test.length() + source.length()) / 2 + clearance) {
                near[found++] = i;
            }
        }
        return Arrays.copyOf(near, found);
    }

    /** A pole this far from an element costs its rule less than 3e-5: half as far for five points as for three. */
    private static double clearance(Element element) {
        return element.degree() < 4 ? element.length() : element.length() / 2;
    }

    /** X[m][n]. On one wire, the source must not come after the test element. */
    static double[][] reactance(Element test, Element source, double wavenumber) {
        Kernel kernel = new Kernel(wavenumber, test.radius(), source.radius());
        if (SameWirePair.covers(test, source)) {
            return SameWirePair.reactance(test, source, kernel);
        }
        NearPair pair = new NearPair(test, source, kernel);
        pair.integrate(0, 1, 0, 1);
        return pair.result;
    }

    /** Adds the part that is within {@code du} of {@code u} and within {@code dv} of {@code v}. */
    private void integrate(double u, double du, double v, double dv) {
        double a = du * test.length();
        double b = dv * source.length();
        double longer = Math.max(a, b);
        if (longer <= smallest || test.pointAt(u).distanceTo(source.pointAt(v)) >= (a + b) / 2 + longer) {
            addProductRule(u, du, v, dv);
        } else if (a >= b) {
            integrate(u - du / 2, du / 2, v, dv);
            integrate(u + du / 2, du / 2, v, dv);
        } else {
            integrate(u, du, v - dv / 2, dv / 2);
            integrate(u, du, v + dv / 2, dv / 2);
        }
    }

    private void addProductRule(double u, double du, double v, double dv) {
        Vec3[] points = new Vec3[sourceRule.count()];
        Vec3[] steps = new Vec3[points.length];
        for (int j = 0; j < points.length; j++) {
            double at = v + dv * sourceRule.points()[j];
            points[j] = source.pointAt(at);
            steps[j] = source.stepAt(at).times(kernel.wavenumber() * kernel.wavenumber());
            sourceShapes[j].at(at);
        }
        for (int i = 0; i < testRule.count(); i++) {
            addTestPoint(u + du * testRule.points()[i], testRule.weights()[i] * du * dv, points, steps);
        }
    }

    private void addTestPoint(double u, double weight, Vec3[] points, Vec3[] steps) {
        Vec3 point = test.pointAt(u);
        Vec3 step = test.stepAt(u);
        double[] vector = new double[source.shapeCount()];
        double[] scalar = new double[vector.length];
        for (int j = 0; j < points.length; j++) {
            Vec3 apart = point.minus(points[j]);
            double green = weight * sourceRule.weights()[j] * kernel.at(apart.dot(apart));
            double aligned = green * step.dot(steps[j]);
            for (int n = 0; n < vector.length; n++) {
                vector[n] += aligned * sourceShapes[j].value[n];
                scalar[n] += green * sourceShapes[j].slope[n];
            }
        }
        testShapes.at(u);
        for (int m = 0; m < result.length; m++) {
            for (int n = 0; n < vector.length; n++) {
                result[m][n] += testShapes.value[m] * vector[n] - testShapes.slope[m] * scalar[n];
            }
        }
    }
}
