package org.coldbench.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** A part of a wire that is nearly straight, so that tangent lines lead quickly to its nearest point to anything. */
record Stretch(int index, Wire wire, double from, double to, Vec3 middle, double halfLength) {
    private static final double MOST_RADIANS = 0.5;
    private static final int CURVED_STEPS = 12;
    private static final double PARALLEL = 1e-12;

    /** Few structures lie in a plane across this direction, so sorting along it separates their wires. */
    private static final Vec3 SWEEP = new Vec3(0.61, 0.53, 0.59).unit();

    static List<Stretch> of(int index, Wire wire) {
        double length = wire.length();
        int count = (int) Math.max(1, Math.ceil(wire.curvature() * length / MOST_RADIANS));
        List<Stretch> stretches = new ArrayList<>(count);
        for (double i = 0; i < count; i++) {
            Vec3 middle = wire.pointAt((i + 0.5) / count);
            stretches.add(new Stretch(index, wire, i / count, (i + 1) / count, middle, length / count / 2));
        }
        return stretches;
    }

    /** Visits every pair of stretches of different wires whose surfaces may be within {@code margin}, lower wire first. */
    static void forNeighbours(List<Wire> wires, double margin, BiConsumer<Stretch, Stretch> visitor) {
        List<Stretch> all = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            all.addAll(of(i, wires.get(i)));
        }
        all.sort(Comparator.comparingDouble(Stretch::sweepStart));
        for (int i = 0; i < all.size(); i++) {
            Stretch a = all.get(i);
            double limit = a.sweepStart() + 2 * a.reach() + margin;
            for (int j = i + 1; j < all.size() && all.get(j).sweepStart() <= limit; j++) {
                Stretch b = all.get(j);
                if (a.index != b.index && a.middle.distanceTo(b.middle) <= a.reach() + b.reach() + margin) {
                    visitor.accept(a.index < b.index ? a : b, a.index < b.index ? b : a);
                }
            }
        }
    }

    static double nearest(Wire wire, Vec3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Stretch stretch : of(0, wire)) {
            if (stretch.middle.distanceTo(point) - stretch.halfLength < least) {
                double t = stretch.nearestTo(point);
                double distance = wire.pointAt(t).distanceTo(point);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
        }
        return best;
    }

    double nearestTo(Vec3 point) {
        double t = (from + to) / 2;
        for (int step = 0; step < steps(); step++) {
            t = moved(t, point.minus(wire.pointAt(t)).dot(wire.tangentAt(t)));
        }
        return t;
    }

    /** Gauss-Newton steps: each finds the closest points of the two tangent lines, within the stretches. */
    Approach approach(Stretch other) {
        double t = (from + to) / 2;
        double u = (other.from + other.to) / 2;
        for (int step = 0; step < Math.max(steps(), other.steps()); step++) {
            Vec3 apart = other.wire.pointAt(u).minus(wire.pointAt(t));
            Vec3 mine = wire.tangentAt(t);
            Vec3 theirs = other.wire.tangentAt(u);
            double cosine = mine.dot(theirs);
            double sineSquared = 1 - cosine * cosine;
            if (sineSquared > PARALLEL) {
                t = moved(t, (apart.dot(mine) - cosine * apart.dot(theirs)) / sineSquared);
            }
            u = other.moved(u, wire.pointAt(t).minus(other.wire.pointAt(u)).dot(theirs));
            t = moved(t, other.wire.pointAt(u).minus(wire.pointAt(t)).dot(wire.tangentAt(t)));
        }
        double distance = wire.pointAt(t).distanceTo(other.wire.pointAt(u));
        return new Approach(new Place(index, t), new Place(other.index, u), distance);
    }

    private double moved(double t, double distance) {
        return Math.max(from, Math.min(to, t + distance / wire.length()));
    }

    private int steps() {
        return wire.curvature() == 0 ? 1 : CURVED_STEPS;
    }

    private double reach() {
        return halfLength + wire.radius();
    }

    private double sweepStart() {
        return middle.dot(SWEEP) - reach();
    }
}
