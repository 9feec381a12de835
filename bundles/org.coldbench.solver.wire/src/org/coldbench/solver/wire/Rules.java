package org.coldbench.solver.wire;

import org.coldbench.geometry.Wire;

/**
 * Chooses how many Gauss points each element has. One more than its degree is the rule. With more it has fewer near pairs,
 * and with fewer its far pairs cost less; {@link Element#reach} keeps the accuracy the same.
 *
 * @param small whether most of the antenna's work would be in near pairs
 */
record Rules(boolean small) {
    /** An antenna is small below this phase along its wires, each of which counts for at least half a wave. */
    private static final double SMALL_RADIANS = 30;

    /** With these further points, an element's own rule serves for a wire an eighth of a wavelength away. */
    private static final double EXTRA_POINTS_PER_RADIAN = 3;

    /** An element below this share of its wire and this phase is at a tip or a gap, and is near its neighbours anyway. */
    private static final double SPECK_SHARE = 0.08;

    private static final double SPECK_RADIANS = 0.25;

    /** Over a ground each pair of points costs too much for more of them to pay. */
    static Rules of(Layout layout) {
        double phase = 0;
        for (Wire wire : layout.structure().wires()) {
            phase += Math.PI * Math.max(1, 2 * wire.length() / layout.scales().free());
        }
        return new Rules(
                phase < SMALL_RADIANS && !layout.structure().environment().hasSurface());
    }

    int points(Span span, Wire wire, int degree, double radians) {
        if (wire.curvature() != 0) {
            return degree + 1;
        }
        if (degree > 1 && radians < SPECK_RADIANS && span.to() - span.from() < SPECK_SHARE) {
            return degree;
        }
        return degree + 1 + (small ? (int) (EXTRA_POINTS_PER_RADIAN * radians) : 0);
    }
}
