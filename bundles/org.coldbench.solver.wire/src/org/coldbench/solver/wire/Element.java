package org.coldbench.solver.wire;

import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.wire.internal.Gauss;

/** A part of a wire on which the current is one polynomial in u, from −1 to 1. It follows the wire's curve exactly. */
final class Element {
    /** Gauss-Newton steps towards the nearest point of a curved element. It only steers the rules, so it may be rough. */
    private static final int CURVED_STEPS = 4;

    /**
     * In lengths, from degree 1, for a rule of one point more than the degree. None is a simple fraction, so that rounding
     * does not decide which pairs of a regular grid are near.
     */
    private static final double[] REACH_BY_DEGREE = {1.49, 1.49, 1.19, 0.99};

    final int wireIndex;
    final Wire wire;

    /** Where it starts and ends, as fractions of the wire's length. */
    final double from;

    final double to;
    final int degree;

    /** The phase that the mesh allows for along it. */
    final double radians;

    final double length;
    final double radius;
    final double curvature;

    /** How many points its rule for smooth integrands has. */
    final int points;

    /** Half the major axis of the ellipse, with foci at its ends, outside which a pole costs that rule less than 3e-5. */
    final double reach;

    /** Whether it is in the soil. An image keeps the side of its original. */
    final boolean buried;

    /** Whether this is the mirror image in the ground. */
    final boolean image;

    /** At u = 0. */
    final Point centre = new Point();

    Element(Span span, Wire wire, int degree, int points, double radians, boolean buried) {
        this(span, wire, degree, points, radians, buried, false);
    }

    private Element(Span span, Wire wire, int degree, int points, double radians, boolean buried, boolean image) {
        wireIndex = span.wire();
        from = span.from();
        to = span.to();
        this.wire = wire;
        this.degree = degree;
        this.points = points;
        this.radians = radians;
        this.buried = buried;
        this.image = image;
        length = (to - from) * wire.length();
        reach = reachInLengths(degree, points) * length;
        radius = wire.radius();
        curvature = wire.curvature();
        follow(0, centre);
        // A level wire keeps one height to the last bit, so that the ground's tables can reuse their slices.
        if (curvature == 0 && centre.stepZ == 0) {
            centre.z = (image ? -1 : 1) * wire.pointAt(0).z();
        }
    }

    Element mirrored() {
        return new Element(new Span(wireIndex, from, to), wire, degree, points, radians, buried, true);
    }

    int shapeCount() {
        return degree + 1;
    }

    /** The error of a rule of n points falls as r⁻²ⁿ, where r is the sum of the ellipse's axes over the length. */
    private static double reachInLengths(int degree, int points) {
        double plain = REACH_BY_DEGREE[Math.min(degree, REACH_BY_DEGREE.length) - 1];
        if (points == degree + 1) {
            return plain;
        }
        double r = Math.pow(2 * plain + Math.sqrt(4 * plain * plain - 1), (degree + 1.0) / points);
        return (r + 1 / r) / 4;
    }

    /** The rule for smooth integrands. Its error is at most of the same order as that of the polynomial itself. */
    Gauss rule() {
        return Gauss.of(points);
    }

    /** The fraction of the wire's length at u. */
    double position(double u) {
        return (from * (1 - u) + to * (1 + u)) / 2;
    }

    /** The u at a fraction of the wire's length. */
    double local(double position) {
        return (2 * position - from - to) / (to - from);
    }

    /** Receives one point of a quadrature rule, with the length of wire that it stands for. */
    interface Integrand {
        void add(Shapes shapes, double length);
    }

    /** Visits the points of a rule that is exact for products of two shapes over a span, and says if there were any. */
    boolean integrate(Span span, Integrand integrand) {
        double low = Math.max(-1, local(span.from()));
        double high = Math.min(1, local(span.to()));
        if (high <= low) {
            return false;
        }
        Gauss rule = Gauss.of(degree + 1);
        Shapes shapes = new Shapes();
        for (int q = 0; q < rule.count(); q++) {
            shapes.at(degree, (low + high + rule.points()[q] * (high - low)) / 2);
            integrand.add(shapes, rule.weights()[q] * (high - low) * length / 4);
        }
        return true;
    }

    /** Moves a point to u. */
    void locate(double u, Point point) {
        if (curvature != 0) {
            follow(u, point);
            return;
        }
        point.stepX = centre.stepX;
        point.stepY = centre.stepY;
        point.stepZ = centre.stepZ;
        point.x = centre.x + u * centre.stepX;
        point.y = centre.y + u * centre.stepY;
        point.z = centre.z + u * centre.stepZ;
    }

    /** Moves {@code nearest} to where this element comes closest to another point. */
    void locateNearest(Point other, Point nearest) {
        double u = 0;
        locate(u, nearest);
        for (int step = curvature == 0 ? 1 : CURVED_STEPS; step > 0; step--) {
            double along = (other.x - nearest.x) * nearest.stepX
                    + (other.y - nearest.y) * nearest.stepY
                    + (other.z - nearest.z) * nearest.stepZ;
            u = Math.max(-1, Math.min(1, u + 4 * along / (length * length)));
            locate(u, nearest);
        }
    }

    private void follow(double u, Point point) {
        Vec3 place = wire.pointAt(position(u));
        Vec3 tangent = wire.tangentAt(position(u));
        double flip = image ? -1 : 1;
        point.x = place.x();
        point.y = place.y();
        point.z = place.z() * flip;
        point.stepX = tangent.x() * length / 2;
        point.stepY = tangent.y() * length / 2;
        point.stepZ = tangent.z() * length / 2 * flip;
    }
}
