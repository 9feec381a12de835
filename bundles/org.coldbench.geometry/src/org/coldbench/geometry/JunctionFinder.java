package org.coldbench.geometry;

import java.util.ArrayList;
import java.util.List;

/** Applies the rule that {@link Junction} states, by merging sets of places. */
final class JunctionFinder {
    /** NEC joins within a thousandth of a segment, and its segments are at most a tenth of a wavelength. */
    private static final double SHARE_OF_LENGTH = 1e-3;

    private static final double LONGEST_WAVELENGTHS = 0.1;

    private final Structure structure;
    private final List<Wire> wires;

    /** For each wire, its start, its end, and then its taps in the order in which they were found. */
    private final List<List<Member>> members = new ArrayList<>();

    /** A place in one of the sets. */
    private static final class Member implements Comparable<Member> {
        final Place place;
        Member parent = this;

        /** The places of the set, if this is its root. */
        List<Place> set;

        Member(int wire, double position) {
            place = new Place(wire, position);
        }

        Member root() {
            Member root = this;
            while (root.parent != root) {
                root = root.parent;
            }
            return root;
        }

        @Override
        public int compareTo(Member other) {
            return Double.compare(place.position(), other.place.position());
        }
    }

    JunctionFinder(Structure structure) {
        this.structure = structure;
        this.wires = structure.wires();
    }

    List<Junction> find() {
        for (int i = 0; i < wires.size(); i++) {
            addEnds(i);
        }
        Stretch.forNeighbours(wires, 0, (a, b) -> {
            joinEnds(a, b);
            joinEnds(b, a);
        });
        List<List<Place>> sets = new ArrayList<>();
        for (List<Member> onWire : members) {
            gather(onWire, sets);
        }
        boolean surface = structure.environment().hasSurface();
        List<Junction> junctions = new ArrayList<>();
        for (List<Place> places : sets) {
            boolean grounded = surface && places.stream().anyMatch(this::isOnGround);
            if (grounded || places.size() > 1) {
                junctions.add(new Junction(places, grounded));
            }
        }
        return junctions;
    }

    private void addEnds(int index) {
        Wire wire = wires.get(index);
        Member start = new Member(index, 0);
        Member end = new Member(index, 1);
        if (wire.curvature() != 0 && wire.pointAt(0).distanceTo(wire.pointAt(1)) <= tolerance(wire, wire)) {
            end.parent = start;
        }
        members.add(new ArrayList<>(List.of(start, end)));
    }

    private static void gather(List<Member> onWire, List<List<Place>> sets) {
        if (onWire.size() > 2) {
            onWire.sort(null);
        }
        for (Member member : onWire) {
            Member root = member.root();
            if (root.set == null) {
                root.set = new ArrayList<>();
                sets.add(root.set);
            }
            root.set.add(member.place);
        }
    }

    private void joinEnds(Stretch ending, Stretch other) {
        if (ending.from() == 0) {
            join(ending, 0, other);
        }
        if (ending.to() == 1) {
            join(ending, 1, other);
        }
    }

    private void join(Stretch ending, int end, Stretch other) {
        Vec3 point = ending.wire().pointAt(end);
        if (point.distanceTo(other.middle()) > other.reach() + ending.wire().radius()) {
            return;
        }
        double tolerance = tolerance(ending.wire(), other.wire());
        double position = other.nearestTo(point);
        if (other.wire().pointAt(position).distanceTo(point) <= tolerance) {
            members.get(ending.index()).get(end).root().parent =
                    memberNear(other.index(), position, tolerance).root();
        }
    }

    /** An end or an earlier tap of the wire if one is within the tolerance, and otherwise a new tap. */
    private Member memberNear(int wire, double position, double tolerance) {
        for (Member member : members.get(wire)) {
            if (Math.abs(member.place.position() - position) * wires.get(wire).length() <= tolerance) {
                return member;
            }
        }
        Member tap = new Member(wire, position);
        members.get(wire).add(tap);
        return tap;
    }

    private boolean isOnGround(Place place) {
        Wire wire = wires.get(place.wire());
        return place.isEnd()
                && Math.abs(place.pointOn(wires).z()) <= Math.min(tolerance(wire, wire), wire.radius() / 2);
    }

    private double tolerance(Wire a, Wire b) {
        double length = Math.min(Math.min(a.length(), b.length()), LONGEST_WAVELENGTHS * structure.wavelength());
        return Math.min(SHARE_OF_LENGTH * length, a.radius() + b.radius());
    }
}
