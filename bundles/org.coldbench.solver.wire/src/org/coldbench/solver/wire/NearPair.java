package org.coldbench.solver.wire;

import java.util.Arrays;
import org.coldbench.solver.wire.internal.Gauss;

/**
 * Integrates a {@link Green} over two elements that are too close for their own rules.
 *
 * <p>The inner integral is over the longer element, which is halved towards each outer point until every part is far from
 * it for its size. The shorter element is halved only towards where that integral changes quickly: the other's ends, and
 * a crossing. So two wires that run side by side, or a wire and its image just under it, cost the square of a logarithm.
 */
final class NearPair {
    /** Halving stops at half-lengths of this share of the thinner radius or the shorter element. */
    private static final double SMALLEST_SHARE = 0.13;

    /** A singularity this many half-lengths from the middle of a part costs its rule less than 3e-5. */
    private static final double CLEARANCE = 2.01;

    /** Lengths within this ratio are equal, so that rounding does not choose the order of the integrals. */
    private static final double SAME_LENGTH = 1 + 1e-9;

    private final Shapes outerShapes = new Shapes();
    private final Shapes innerShapes = new Shapes();
    private final Point outerPoint = new Point();
    private final Point innerPoint = new Point();
    private final Point innerStart = new Point();
    private final Point innerEnd = new Point();
    private final double[] channels = new double[Green.ALL_CHANNELS];

    /**
     * The inner integrals, as {@code [row · MOST + inner shape]}. Rows are in the order of the unmixed channels: what the
     * outer current and the outer charge are multiplied by, reactive and then resistive.
     */
    private final double[] sums = new double[Green.UNMIXED_CHANNELS * Shapes.MOST];

    private Green green;
    private int channelCount;
    private boolean testIsOuter;
    private Element outer;
    private Element inner;
    private PairBlock block;
    private double smallest;

    /** Replaces the parts of a block that the term's singular channels give. */
    void integrate(Green term, Element test, Element source, PairBlock result) {
        green = term;
        block = result;
        channelCount = green.singularChannels();
        testIsOuter = test.length < SAME_LENGTH * source.length;
        outer = testIsOuter ? test : source;
        inner = testIsOuter ? source : test;
        smallest = SMALLEST_SHARE * Math.min(Math.min(test.radius, source.radius), outer.length);
        inner.locate(-1, innerStart);
        inner.locate(1, innerEnd);
        green.between(test, source);
        block.clear(channelCount, test.shapeCount(), source.shapeCount());
        overOuter(0, 1);
    }

    /** Adds the part of the outer element that is within {@code du} of {@code u}. */
    private void overOuter(double u, double du) {
        if (mustHalveOuter(u, du)) {
            overOuter(u - du / 2, du / 2);
            overOuter(u + du / 2, du / 2);
            return;
        }
        Gauss rule = Gauss.of(outer.degree + 2);
        for (int q = 0; q < rule.count(); q++) {
            double at = u + du * rule.points()[q];
            outer.locate(at, outerPoint);
            Arrays.fill(sums, 0);
            overInner(0, 1);
            outerShapes.at(outer.degree, at);
            addToBlock(Green.CURRENTS, du * rule.weights()[q], block.reactive);
            if (channelCount > Green.REACTIVE_CHANNELS) {
                addToBlock(Green.RESISTIVE, du * rule.weights()[q], block.resistive);
            }
        }
    }

    private boolean mustHalveOuter(double u, double du) {
        double half = du * outer.length / 2;
        if (half <= smallest) {
            return false;
        }
        outer.locate(u, outerPoint);
        double clear = CLEARANCE * CLEARANCE * half * half;
        if (outerPoint.distanceSquared(innerStart) < clear || outerPoint.distanceSquared(innerEnd) < clear) {
            return true;
        }
        inner.locateNearest(outerPoint, innerPoint);
        double cosine = 4 * outerPoint.alignment(innerPoint) / (outer.length * inner.length);
        double sine = Math.sqrt(Math.max(0, 1 - cosine * cosine)) + half * (outer.curvature + inner.curvature);
        return outerPoint.distanceSquared(innerPoint) + smallest * smallest < clear * Math.min(1, sine * sine);
    }

    private void overInner(double v, double dv) {
        double half = dv * inner.length / 2;
        inner.locate(v, innerPoint);
        if (half > smallest && outerPoint.distanceSquared(innerPoint) < CLEARANCE * CLEARANCE * half * half) {
            overInner(v - dv / 2, dv / 2);
            overInner(v + dv / 2, dv / 2);
        } else {
            addInnerPart(v, dv);
        }
    }

    private void addInnerPart(double v, double dv) {
        Gauss rule = Gauss.of(inner.degree + 2);
        for (int q = 0; q < rule.count(); q++) {
            double at = v + dv * rule.points()[q];
            inner.locate(at, innerPoint);
            green.at(testIsOuter ? outerPoint : innerPoint, testIsOuter ? innerPoint : outerPoint, channels);
            innerShapes.at(inner.degree, at);
            addToSums(Green.CURRENTS, dv * rule.weights()[q]);
            if (channelCount > Green.REACTIVE_CHANNELS) {
                addToSums(Green.RESISTIVE, dv * rule.weights()[q]);
            }
        }
    }

    /** Adds the reactive channels, for a part of 0, or the resistive ones. */
    private void addToSums(int part, double weight) {
        boolean mixed = channelCount == Green.ALL_CHANNELS;
        double currents = weight * channels[part + Green.CURRENTS];
        double charges = weight * channels[part + Green.CHARGES];
        double toCharge = mixed ? weight * channels[part + (testIsOuter ? Green.TO_CHARGE : Green.TO_CURRENT)] : 0;
        double toCurrent = mixed ? weight * channels[part + (testIsOuter ? Green.TO_CURRENT : Green.TO_CHARGE)] : 0;
        int first = part * Shapes.MOST;
        for (int n = 0; n <= inner.degree; n++) {
            sums[first + n] += currents * innerShapes.value[n] + toCharge * innerShapes.slope[n];
            sums[first + Shapes.MOST + n] += charges * innerShapes.slope[n] + toCurrent * innerShapes.value[n];
        }
    }

    private void addToBlock(int part, double weight, double[] ohms) {
        int first = part * Shapes.MOST;
        int outerStride = testIsOuter ? Shapes.MOST : 1;
        int innerStride = testIsOuter ? 1 : Shapes.MOST;
        for (int m = 0; m <= outer.degree; m++) {
            double value = weight * outerShapes.value[m];
            double slope = weight * outerShapes.slope[m];
            for (int n = 0; n <= inner.degree; n++) {
                ohms[m * outerStride + n * innerStride] +=
                        value * sums[first + n] + slope * sums[first + Shapes.MOST + n];
            }
        }
    }
}
