package org.coldbench.solver.wire;

import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * A part of a wire on which the current is one polynomial in u, from −1 to 1. It follows the wire's curve exactly.
 *
 * @param from where it starts, as a fraction of the wire's length
 * @param length in the structure's unit
 * @param image whether this is the mirror image in the ground
 */
record Element(
        int wireIndex, Wire wire, double from, double to, int degree, double length, Vec3 centre, boolean image) {
    static Element of(int wireIndex, Wire wire, double from, double to, int degree) {
        return new Element(
                wireIndex, wire, from, to, degree, (to - from) * wire.length(), wire.pointAt((from + to) / 2), false);
    }

    Element mirrored() {
        return new Element(wireIndex, wire, from, to, degree, length, flipped(centre), true);
    }

    int shapeCount() {
        return degree + 1;
    }

    /** The rule for smooth integrands. Its error is of the same order as that of the polynomial itself. */
    Gauss rule() {
        return Gauss.of(degree + 1);
    }

    /** The shapes at each point of the rule, times its weight. */
    Shapes[] weightedShapes() {
        Gauss rule = rule();
        Shapes[] shapes = new Shapes[rule.count()];
        for (int q = 0; q < shapes.length; q++) {
            shapes[q] = new Shapes(degree).at(rule.points()[q]).weighted(rule.weights()[q]);
        }
        return shapes;
    }

    double radius() {
        return wire.radius();
    }

    /** The fraction of the wire's length at u. */
    double position(double u) {
        return (from * (1 - u) + to * (1 + u)) / 2;
    }

    /** The u at a fraction of the wire's length. */
    double local(double position) {
        return (2 * position - from - to) / (to - from);
    }

    Vec3 pointAt(double u) {
        Vec3 point = wire.pointAt(position(u));
        return image ? flipped(point) : point;
    }

    /** The derivative of {@link #pointAt} by u. */
    Vec3 stepAt(double u) {
        Vec3 step = wire.tangentAt(position(u)).times(length / 2);
        return image ? flipped(step) : step;
    }

    private static Vec3 flipped(Vec3 v) {
        return new Vec3(v.x(), v.y(), -v.z());
    }
}
