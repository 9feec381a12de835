package org.coldbench.nec.internal.model;

import java.util.function.UnaryOperator;
import org.coldbench.geometry.Vec3;
import org.coldbench.nec.internal.syntax.Card;

/**
 * A straight row of equal segments. A plain wire is one run; an arc, a helix or a taper has one for each segment.
 *
 * @param card the card that drew it, or its original
 */
record Run(int tag, int segments, Vec3 start, Vec3 end, double radius, Card card) {
    double segmentLength() {
        return start.distanceTo(end) / segments;
    }

    /** The end of the given number of segments. */
    Vec3 node(int index) {
        return index == segments ? end : start.plus(end.minus(start).times((double) index / segments));
    }

    /** A moved copy. Tag 0 means no tag, and stays so. */
    Run moved(UnaryOperator<Vec3> move, int tagStep) {
        return new Run(tag == 0 ? 0 : tag + tagStep, segments, move.apply(start), move.apply(end), radius, card);
    }

    Run scaled(double factor) {
        return new Run(tag, segments, start.times(factor), end.times(factor), radius * factor, card);
    }
}
