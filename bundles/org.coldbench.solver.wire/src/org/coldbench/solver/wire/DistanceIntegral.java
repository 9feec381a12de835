package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.wire.internal.Gauss;

/**
 * The impedances between the shapes of two elements of one wire.
 *
 * <p>A line, an arc and a helix look the same from each of their points, so the kernel depends only on the distance d
 * along the wire. That leaves one singular integral over d, on panels that shrink towards d = 0, of the kernel times the
 * correlation of two Legendre polynomials, of which all shapes and slopes are sums. The points of the whole rule are listed
 * first, so that each later step is one long loop.
 */
final class DistanceIntegral {
    private static final double PANEL_RATIO = 4;

    /** The kernel is nearly a pure logarithm on the last panel, which is at most these shares of the radius and range. */
    private static final double LAST_OF_RADIUS = 0.4;

    private static final double LAST_OF_RANGE = 0.07;

    /** On a panel whose ends are within this ratio, the kernel is so smooth that one point fewer does. */
    private static final double NARROW_RATIO = 1.5;

    /** Through a smaller angle than this, in radians, the chord is the arc to 1e-9, and computing it would cancel. */
    private static final double STRAIGHT_BELOW = 1e-4;

    /**
     * The lengths and degrees of two elements, of which the later along the wire is no shorter.
     *
     * @param gap the length of wire between them, which is negative if they are one
     */
    record Pair(double later, int laterDegree, double earlier, int earlierDegree, double gap) {}

    private final LegendreMoments moments = new LegendreMoments();
    private Pair pair;

    /** The rule along the line on which d is constant. It is exact. */
    private Gauss inner;

    /** The rule over d. */
    private int count;

    private double[] distances = new double[0];
    private double[] weights = distances;

    /** G at each distance, and the cosine of the angle through which the wire turns in it. */
    private double[] re = distances;

    private double[] im = distances;
    private double[] cosines = distances;

    /** The reactances, row by row of the later element's shapes, and after them the resistances if the medium is lossy. */
    double[] ohms(SphericalWave wave, Wire wire, Pair elements) {
        pair = elements;
        chooseDistances(wire.radius());
        for (int n = 0; n < count; n++) {
            wave.green(chordSquared(wire, n), re, im, n);
        }
        moments.choosePoints(pair, inner, count, distances, weights);
        int size = (pair.laterDegree + 1) * (pair.earlierDegree + 1);
        double[] ohms = new double[wave.decay == 0 ? size : 2 * size];
        double currents = wave.currents * pair.later * pair.earlier / 4;
        // The factors are on jG, so the real part of G is reactive.
        add(re, wire, ohms, new double[] {currents, wave.chargesRe, 0, -wave.chargesIm});
        if (wave.decay != 0) {
            add(im, wire, ohms, new double[] {0, -wave.chargesIm, -currents, -wave.chargesRe});
        }
        return ohms;
    }

    /** Adds one part of G, with a factor for each of the unmixed channels. */
    private void add(double[] part, Wire wire, double[] ohms, double[] factors) {
        moments.compute(part);
        moments.addShapes(true, factors[Green.CHARGES], factors[Green.CHARGES + Green.RESISTIVE], ohms);
        if (wire.curvature() != 0) {
            for (int n = 0; n < count; n++) {
                part[n] *= cosines[n];
            }
            moments.compute(part);
        }
        moments.addShapes(false, factors[Green.CURRENTS], factors[Green.CURRENTS + Green.RESISTIVE], ohms);
    }

    private double chordSquared(Wire wire, int n) {
        double d = distances[n];
        cosines[n] = 1;
        if (d * wire.curvature() <= STRAIGHT_BELOW) {
            return d * d;
        }
        Vec3 chord = wire.pointAt(d / wire.length()).minus(wire.pointAt(0));
        cosines[n] = wire.tangentAt(d / wire.length()).dot(wire.tangentAt(0));
        return chord.dot(chord);
    }

    private void chooseDistances(double radius) {
        inner = Gauss.of((pair.laterDegree + pair.earlierDegree) / 2 + 1);
        count = 0;
        double gap = pair.gap;
        if (gap < 0) {
            addPanels(0, pair.later, radius);
        } else {
            addPanels(gap, gap + pair.earlier, radius);
            addPanels(gap + pair.earlier, gap + pair.later, radius);
            addPanels(gap + pair.later, gap + pair.later + pair.earlier, radius);
        }
    }

    private void addPanels(double from, double to, double radius) {
        double last = Math.min(LAST_OF_RADIUS * radius, LAST_OF_RANGE * to);
        double high = to;
        while (high > from && (from > 0 || high > last)) {
            double low = Math.max(from, high / PANEL_RATIO);
            addPanel(low, high, Gauss.of(inner.count() + (high < NARROW_RATIO * low ? 1 : 2)));
            high = low;
        }
        if (from == 0) {
            // The substitution d = high x⁴ smooths the logarithm at d = 0.
            int first = count;
            addPanel(0, 1, Gauss.of(inner.count() + 3));
            for (int n = first; n < count; n++) {
                double cube = distances[n] * distances[n] * distances[n];
                distances[n] *= high * cube;
                weights[n] *= 4 * high * cube;
            }
        }
    }

    private void addPanel(double low, double high, Gauss rule) {
        if (count + rule.count() > distances.length) {
            int capacity = 2 * (count + rule.count());
            distances = Arrays.copyOf(distances, capacity);
            weights = Arrays.copyOf(weights, capacity);
            re = new double[capacity];
            im = new double[capacity];
            cosines = new double[capacity];
        }
        for (int q = 0; q < rule.count(); q++) {
            distances[count] = (low + high + rule.points()[q] * (high - low)) / 2;
            weights[count++] = rule.weights()[q] * (high - low) / 2;
        }
    }
}
