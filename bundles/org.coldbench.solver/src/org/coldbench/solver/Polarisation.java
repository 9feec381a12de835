package org.coldbench.solver;

/**
 * The ellipse that a far field's electric vector traces.
 *
 * @param axialRatio the minor axis over the major: 0 is linear and 1 is circular
 * @param tiltDegrees of the major axis from the θ direction towards φ, between -90 and 90
 */
public record Polarisation(double axialRatio, double tiltDegrees, Sense sense) {
    /** The way the vector turns, looking along the direction of travel (the IEEE convention). */
    public enum Sense {
        LINEAR,
        RIGHT,
        LEFT
    }
}
