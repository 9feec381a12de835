package org.coldbench.geometry;

/** A mark on a drawing of a structure that shows what a parameter means. */
public sealed interface Annotation {
    /** The text beside the mark: "φ". */
    String label();

    /** An arc of the given radius about {@code vertex}, from the direction {@code from} to the direction {@code to}. */
    record Angle(String label, Vec3 vertex, Vec3 from, Vec3 to, double radius) implements Annotation {}

    /** A thin construction line, such as a projection or a distance. Its label may be empty. */
    record Line(String label, Vec3 from, Vec3 to) implements Annotation {}
}
