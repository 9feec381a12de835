package org.coldbench.geometry;

/**
 * A thin, round conductor along a smooth curve. A place on it is the fraction {@code t} of its length from its start,
 * and positive current runs towards larger {@code t}. Wires are joined where an end of one lies on another.
 */
public sealed interface Wire permits StraightWire, Arc {
    /** The radius of the conductor's cross-section. */
    double radius();

    /** The length along the curve. */
    double length();

    /** The point on the axis at the fraction {@code t} of the length. */
    Vec3 pointAt(double t);

    /** The unit direction of positive current at the fraction {@code t} of the length. */
    Vec3 tangentAt(double t);
}
