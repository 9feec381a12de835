package org.coldbench.solver.wire;

import org.coldbench.solver.wire.DistanceIntegral.Pair;

/**
 * Integrates a {@link SphericalWave} over two near elements of one wire, which includes an element with itself.
 *
 * <p>The pair is turned so that its longer element is the later one, and given to a {@link DistanceIntegral}. On a straight
 * wire the result depends only on a few lengths, which recur in its other half, in wires like it, and in the next structure
 * of a sweep. So the latest are kept. They are computed from rounded lengths, so that no bit depends on whether one was
 * found.
 */
final class SameWirePair {
    /** Lengths that agree to eleven digits are the same. */
    private static final long DROPPED_BITS = (1L << 16) - 1;

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final int KEPT_BITS = 10;
    private static final Known[] KEPT = new Known[1 << KEPT_BITS];

    /** Threads that race for a place only lose time. */
    private record Known(Pair pair, double radius, double phase, double decay, double currents, double[] ohms) {
        boolean serves(Pair other, SphericalWave wave) {
            return pair.later() == other.later()
                    && pair.earlier() == other.earlier()
                    && pair.gap() == other.gap()
                    && pair.laterDegree() == other.laterDegree()
                    && pair.earlierDegree() == other.earlierDegree()
                    && radius == wave.testRadius
                    && phase == wave.phase
                    && decay == wave.decay
                    && currents == wave.currents;
        }
    }

    private final DistanceIntegral integral = new DistanceIntegral();

    /** False where a curved wire may have come back close to itself, as the next turn of a helix does. */
    static boolean covers(Element test, Element source) {
        Element later = test.from < source.from ? source : test;
        Element earlier = later == test ? source : test;
        return test.wireIndex == source.wireIndex
                && !source.image
                && (later.from <= earlier.to
                        ? !Span.isClosed(test.wire) || later.to - earlier.from < 0.75
                        : (later.to - earlier.from) * test.wire.length() * test.curvature < Math.PI);
    }

    /** Replaces the parts of a block that the wave's singular channels give. */
    void integrate(SphericalWave wave, Element test, Element source, PairBlock block) {
        boolean exchanged = rounded(test.length) < rounded(source.length);
        Element longer = exchanged ? source : test;
        Element shorter = exchanged ? test : source;
        double between = (test.from < source.from ? source.from - test.to : test.from - source.to)
                * (test.length / (test.to - test.from));
        double[] ohms = ohms(
                wave,
                test,
                new Pair(
                        rounded(longer.length),
                        longer.degree,
                        rounded(shorter.length),
                        shorter.degree,
                        between < 0 ? -1 : rounded(between)));
        boolean turned = exchanged != test.from < source.from;
        int columns = shorter.shapeCount();
        int size = longer.shapeCount() * columns;
        for (int at = 0, i = 0, j = 0; at < size; at++) {
            // Turned end for end, shapes 0 and 1 change places, and the odd ones their sign.
            int m = turned && i < 2 ? 1 - i : i;
            int n = turned && j < 2 ? 1 - j : j;
            double sign = turned && isOdd(i) != isOdd(j) ? -1 : 1;
            int entry = exchanged ? n * Shapes.MOST + m : m * Shapes.MOST + n;
            block.reactive[entry] = sign * ohms[at];
            if (ohms.length > size) {
                block.resistive[entry] = sign * ohms[size + at];
            }
            if (++j == columns) {
                j = 0;
                i++;
            }
        }
    }

    private static boolean isOdd(int shape) {
        return shape > 2 && (shape & 1) == 1;
    }

    private static double rounded(double length) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(length) + DROPPED_BITS / 2 & ~DROPPED_BITS);
    }

    private double[] ohms(SphericalWave wave, Element test, Pair pair) {
        wave.between(test, test);
        if (test.curvature != 0) {
            return integral.ohms(wave, test.wire, pair);
        }
        // Any sum that tells pairs apart will do, once its bits are mixed.
        double sum = pair.later() + 0.61 * pair.earlier() + 0.37 * pair.gap() + test.radius + 1 / wave.phase;
        int slot = (int) (Double.doubleToRawLongBits(sum) * GOLDEN >>> Long.SIZE - KEPT_BITS);
        Known known = KEPT[slot];
        if (known == null || !known.serves(pair, wave)) {
            known = new Known(
                    pair, test.radius, wave.phase, wave.decay, wave.currents, integral.ohms(wave, test.wire, pair));
            KEPT[slot] = known;
        }
        return known.ohms;
    }
}
