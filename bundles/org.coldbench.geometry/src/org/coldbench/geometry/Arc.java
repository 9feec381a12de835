package org.coldbench.geometry;

/**
 * A wire along the circle {@code centre + bendRadius (u cos θ + v sin θ)}, for θ from {@code startDegrees} through
 * {@code sweepDegrees}. The axes {@code u} and {@code v} are perpendicular unit vectors. A sweep of 360° is a closed
 * loop.
 */
public record Arc(
        Vec3 centre, Vec3 u, Vec3 v, double bendRadius, double startDegrees, double sweepDegrees, double radius)
        implements Wire {
    private static final double FULL_TURN = 360;

    public Arc {
        Checks.positive(bendRadius, "an arc's radius");
        Checks.positive(sweepDegrees, "an arc's angle");
        Checks.positive(radius, "a wire's radius");
    }

    /** A closed loop that runs from {@code u} towards {@code v}. Its middle, t = 0.5, lies on the +u side. */
    public static Arc loop(Vec3 centre, Vec3 u, Vec3 v, double circumference, double radius) {
        Checks.positive(circumference, "a loop's circumference");
        return new Arc(centre, u, v, circumference / (2 * Math.PI), -FULL_TURN / 2, FULL_TURN, radius);
    }

    /** Whether the arc ends where it starts. */
    public boolean isClosed() {
        return sweepDegrees == FULL_TURN;
    }

    @Override
    public double length() {
        return bendRadius * Math.toRadians(sweepDegrees);
    }

    @Override
    public Vec3 pointAt(double t) {
        double angle = angleAt(t);
        return centre.plus(u.times(bendRadius * Math.cos(angle))).plus(v.times(bendRadius * Math.sin(angle)));
    }

    @Override
    public Vec3 tangentAt(double t) {
        double angle = angleAt(t);
        return v.times(Math.cos(angle)).minus(u.times(Math.sin(angle)));
    }

    @Override
    public double curvature() {
        return 1 / bendRadius;
    }

    private double angleAt(double t) {
        return Math.toRadians(startDegrees + t * sweepDegrees);
    }
}
