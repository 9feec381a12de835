package org.coldbench.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A part of a wire that is nearly straight, so that tangent lines lead quickly to its nearest point to anything.
 *
 * @param reach the radius of a ball round its middle that holds its surface
 * @param sweepStart where that ball begins along the direction in which stretches are sorted
 */
record Stretch(int index, Wire wire, double from, double to, Vec3 middle, double reach, double sweepStart)
        implements Comparable<Stretch> {
    private static final double MOST_RADIANS = 0.5;
    private static final int CURVED_STEPS = 12;
    private static final double PARALLEL = 1e-12;

    /** Few structures lie in a plane across this direction, so sorting along it separates their wires. */
    private static final Vec3 SWEEP = new Vec3(0.61, 0.53, 0.59).unit();

    static List<Stretch> of(int index, Wire wire) {
        double length = wire.length();
        int count = (int) Math.max(1, Math.ceil(wire.curvature() * length / MOST_RADIANS));
        double reach = length / count / 2 + wire.radius();
        List<Stretch> stretches = new ArrayList<>(count);
        for (double i = 0; i < count; i++) {
            Vec3 middle = wire.pointAt((i + 0.5) / count);
            stretches.add(
                    new Stretch(index, wire, i / count, (i + 1) / count, middle, reach, middle.dot(SWEEP) - reach));
        }
        return stretches;
    }

    /** Visits every pair of stretches of different wires whose surfaces may be within {@code margin}, lower wire first. */
    static void forNeighbours(List<Wire> wires, double margin, BiConsumer<Stretch, Stretch> visitor) {
        List<Stretch> all = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            all.addAll(of(i, wires.get(i)));
        }
        Stretch[] sorted = all.toArray(new Stretch[0]);
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            sorted[i].visitLater(sorted, i + 1, margin, visitor);
        }
    }

    private void visitLater(Stretch[] sorted, int first, double margin, BiConsumer<Stretch, Stretch> visitor) {
        double limit = sweepStart + 2 * reach + margin;
        for (int j = first; j < sorted.length && sorted[j].sweepStart <= limit; j++) {
            Stretch other = sorted[j];
            if (index != other.index && mayComeWithin(margin, other)) {
                visitor.accept(index < other.index ? this : other, index < other.index ? other : this);
            }
        }
    }

    boolean mayComeWithin(double margin, Stretch other) {
        return middle.distanceTo(other.middle) <= reach + other.reach + margin;
    }

    @Override
    public int compareTo(Stretch other) {
        return Double.compare(sweepStart, other.sweepStart);
    }

    static double nearest(Wire wire, Vec3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Stretch stretch : of(0, wire)) {
            if (stretch.middle.distanceTo(point) - stretch.reach < least) {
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
        if (wire instanceof StraightWire) {
            return wire.nearestTo(point);
        }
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
}
