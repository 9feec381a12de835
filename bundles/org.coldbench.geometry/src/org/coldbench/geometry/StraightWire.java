package org.coldbench.geometry;

/** A wire from one point to another. */
public record StraightWire(Vec3 start, Vec3 end, double radius) implements Wire {
    public StraightWire {
        Checks.positive(start.distanceTo(end), "a wire's length");
        Checks.positive(radius, "a wire's radius");
    }

    /** A wire whose middle is at {@code centre}, along the unit vector {@code direction}. */
    public static StraightWire centred(Vec3 centre, Vec3 direction, double length, double radius) {
        Checks.positive(length, "a wire's length");
        Vec3 half = direction.times(length / 2);
        return new StraightWire(centre.minus(half), centre.plus(half), radius);
    }

    @Override
    public double length() {
        return start.distanceTo(end);
    }

    @Override
    public Vec3 pointAt(double t) {
        double s = 1 - t;
        return new Vec3(start.x() * s + end.x() * t, start.y() * s + end.y() * t, start.z() * s + end.z() * t);
    }

    @Override
    public Vec3 tangentAt(double t) {
        return end.minus(start).unit();
    }

    @Override
    public double nearestTo(Vec3 point) {
        Vec3 along = end.minus(start);
        return Math.max(0, Math.min(1, point.minus(start).dot(along) / along.dot(along)));
    }

    @Override
    public double curvature() {
        return 0;
    }
}
