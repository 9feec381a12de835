package org.coldbench.geometry;

/**
 * A thin, round conductor along a smooth curve. A place on it is the fraction {@code t} of its length from its start,
 * and positive current runs towards larger {@code t}. Wires are joined where an end of one lies on another: see
 * {@link Junction}.
 */
public sealed interface Wire permits StraightWire, Arc, Helix {
    /** The radius of the conductor's cross-section. */
    double radius();

    /** The length along the curve. */
    double length();

    /** The point on the axis at the fraction {@code t} of the length. */
    Vec3 pointAt(double t);

    /** The unit direction of positive current at the fraction {@code t} of the length. */
    Vec3 tangentAt(double t);

    /** The angle in radians through which the wire turns per unit of length. It is the same all along the wire. */
    double curvature();

    /** The fraction of the length at which the axis comes nearest to a point. */
    default double nearestTo(Vec3 point) {
        return Stretch.nearest(this, point);
    }
}
