package org.coldbench.solver.wire;

import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * The integral of {@link NearPair} for two elements of one wire, which includes an element with itself.
 *
 * <p>A line, an arc and a helix look the same from each of their points, so the kernel depends only on the distance d
 * along the wire. That leaves one singular integral over d, on panels that shrink towards d = 0, of the kernel times the
 * shapes' correlation, which is a polynomial.
 */
final class SameWirePair {
    private static final double PANEL_RATIO = 4;

    /** The last panel is this share of the radius or of the shorter element, and the kernel is a pure logarithm on it. */
    private static final double LAST_PANEL_SHARE = 0.05;

    /** Through a smaller angle than this, in radians, the chord is the arc to 1e-9, and computing it would cancel. */
    private static final double STRAIGHT_BELOW = 1e-4;

    private final Element test;
    private final Element source;
    private final Kernel kernel;
    private final Gauss outer;
    private final Gauss inner;
    private final Shapes testShapes;
    private final Shapes sourceShapes;
    private final double[][] result;

    /** From the source's start to the test element's start. */
    private final double offset;

    private SameWirePair(Element test, Element source, Kernel kernel) {
        this.test = test;
        this.source = source;
        this.kernel = kernel;
        inner = Gauss.of((test.degree() + source.degree()) / 2 + 1);
        outer = Gauss.of(inner.count() + 3);
        testShapes = new Shapes(test.degree());
        sourceShapes = new Shapes(source.degree());
        result = new double[test.shapeCount()][source.shapeCount()];
        offset = (test.from() - source.from()) * test.wire().length();
    }

    /** False where a curved wire may have come back close to itself, as the next turn of a helix does. */
    static boolean covers(Element test, Element source) {
        Wire wire = test.wire();
        return test.wireIndex() == source.wireIndex()
                && !source.image()
                && (test.from() <= source.to()
                        ? !Span.isClosed(wire) || test.to() - source.from() < 0.75
                        : (test.to() - source.from()) * wire.length() * wire.curvature() < Math.PI);
    }

    static double[][] reactance(Element test, Element source, Kernel kernel) {
        SameWirePair pair = new SameWirePair(test, source, kernel);
        if (test.from() == source.from()) {
            pair.integrate(0, test.length());
            return pair.plusTranspose();
        }
        double nearest = (test.from() - source.to()) * test.wire().length();
        double shorter = Math.min(test.length(), source.length());
        double longer = Math.max(test.length(), source.length());
        pair.integrate(nearest, nearest + shorter);
        pair.integrate(nearest + shorter, nearest + longer);
        pair.integrate(nearest + longer, nearest + longer + shorter);
        return pair.result;
    }

    private double[][] plusTranspose() {
        for (int m = 0; m < result.length; m++) {
            for (int n = 0; n <= m; n++) {
                result[m][n] += result[n][m];
                result[n][m] = result[m][n];
            }
        }
        return result;
    }

    private void integrate(double from, double to) {
        double last = LAST_PANEL_SHARE * Math.min(test.radius(), to);
        double high = to;
        while (high > from && (from > 0 || high > last)) {
            double low = Math.max(from, high / PANEL_RATIO);
            for (int q = 0; q < outer.count(); q++) {
                add((low + high + outer.points()[q] * (high - low)) / 2, outer.weights()[q] * (high - low) / 2);
            }
            high = low;
        }
        // The substitution d = high x⁴ smooths the logarithm at d = 0.
        for (int q = 0; from == 0 && q < outer.count(); q++) {
            double x = (1 + outer.points()[q]) / 2;
            add(high * x * x * x * x, outer.weights()[q] * 2 * high * x * x * x);
        }
    }

    /** Adds all pairs of points that are {@code d} apart along the wire. */
    private void add(double d, double weight) {
        Wire wire = test.wire();
        double chordSquared = d * d;
        double cosine = 1;
        if (d * wire.curvature() > STRAIGHT_BELOW) {
            Vec3 chord = wire.pointAt(d / wire.length()).minus(wire.pointAt(0));
            chordSquared = chord.dot(chord);
            cosine = wire.tangentAt(d / wire.length()).dot(wire.tangentAt(0));
        }
        double from = Math.max(0, d - offset);
        double to = Math.min(test.length(), d - offset + source.length());
        double green = weight * kernel.at(chordSquared) * (to - from) / 2;
        double vector = green * kernel.wavenumber() * kernel.wavenumber() * cosine;
        double scalar = green * 4 / (test.length() * source.length());
        for (int q = 0; q < inner.count(); q++) {
            double s = (from + to + inner.points()[q] * (to - from)) / 2;
            testShapes.at(2 * s / test.length() - 1);
            sourceShapes.at(2 * (s + offset - d) / source.length() - 1);
            addProducts(vector * inner.weights()[q], scalar * inner.weights()[q]);
        }
    }

    private void addProducts(double vector, double scalar) {
        for (int m = 0; m < result.length; m++) {
            double value = vector * testShapes.value[m];
            double slope = scalar * testShapes.slope[m];
            double[] row = result[m];
            for (int n = 0; n < row.length; n++) {
                row[n] += value * sourceShapes.value[n] - slope * sourceShapes.slope[n];
            }
        }
    }
}
