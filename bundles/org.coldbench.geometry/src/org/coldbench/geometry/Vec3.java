package org.coldbench.geometry;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The unit vector (sin θ cos φ, sin θ sin φ, cos θ) for a polar angle θ from +z and an azimuth φ from +x. */
    public static Vec3 direction(double polarDegrees, double azimuthDegrees) {
        double polar = Math.toRadians(polarDegrees);
        double azimuth = Math.toRadians(azimuthDegrees);
        double across = Math.sin(polar);
        return new Vec3(across * Math.cos(azimuth), across * Math.sin(azimuth), Math.cos(polar));
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** This direction at length 1. */
    public Vec3 unit() {
        return times(1 / length());
    }
}
