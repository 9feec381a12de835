package org.coldbench.geometry;

import org.coldbench.core.InputException;

/**
 * A wire along {@code base + bendRadius (u cos θ + v sin θ) + t height (u × v)}, where θ = 2π {@code turns} t. The axes
 * {@code u} and {@code v} are perpendicular unit vectors. A positive height makes a right-handed helix, and a negative
 * one a left-handed helix.
 */
public record Helix(Vec3 base, Vec3 u, Vec3 v, double bendRadius, double turns, double height, double radius)
        implements Wire {
    public Helix {
        Checks.positive(bendRadius, "a helix's radius");
        Checks.positive(turns, "a helix's number of turns");
        Checks.positive(radius, "a wire's radius");
        if (!Double.isFinite(height)) {
            throw new InputException("a helix's height must be finite");
        }
    }

    @Override
    public double length() {
        return Math.hypot(angle() * bendRadius, height);
    }

    @Override
    public Vec3 pointAt(double t) {
        return base.plus(u.times(bendRadius * Math.cos(angle() * t)))
                .plus(v.times(bendRadius * Math.sin(angle() * t)))
                .plus(u.cross(v).times(height * t));
    }

    @Override
    public Vec3 tangentAt(double t) {
        Vec3 around = v.times(Math.cos(angle() * t)).minus(u.times(Math.sin(angle() * t)));
        return around.times(angle() * bendRadius).plus(u.cross(v).times(height)).unit();
    }

    @Override
    public double curvature() {
        double anglePerLength = angle() / length();
        return bendRadius * anglePerLength * anglePerLength;
    }

    private double angle() {
        return 2 * Math.PI * turns;
    }
}
