package org.coldbench.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Where two different wires come close.
 *
 * @param first the place on the wire with the lower index
 * @param distance between the axes
 */
public record Approach(Place first, Place second, double distance) {
    /**
     * The approaches at which two surfaces are at most {@code margin} apart, closest first. Two straight wires have at
     * most one. A curved wire may have one for each half radian through which it turns.
     */
    public static List<Approach> within(List<Wire> wires, double margin) {
        return within(wires, margin, wire -> false);
    }

    /**
     * The same, but of two wires that are both in a grid only those at which they touch, other than at a common end. A grid
     * has very many others, which are all alike.
     */
    public static List<Approach> within(List<Wire> wires, double margin, IntPredicate inGrid) {
        List<Approach> found = new ArrayList<>();
        Stretch.forNeighbours(wires, margin, (a, b) -> {
            boolean plain = inGrid.test(a.index()) && inGrid.test(b.index());
            if (!plain || a.mayComeWithin(0, b) && !onlyMeet(a.wire(), b.wire())) {
                Approach approach = a.approach(b);
                if (approach.distance
                        <= (plain ? 0 : margin) + a.wire().radius() + b.wire().radius()) {
                    found.add(approach);
                }
            }
        });
        found.sort(Comparator.comparingDouble(Approach::distance));
        return found;
    }

    /** Whether two straight wires have an end in common, and part from there. */
    private static boolean onlyMeet(Wire first, Wire second) {
        return first instanceof StraightWire a
                && second instanceof StraightWire b
                && (part(a.start(), a.end(), b) || part(a.end(), a.start(), b));
    }

    private static boolean part(Vec3 near, Vec3 far, StraightWire other) {
        boolean atStart = near.distanceTo(other.start()) == 0;
        if (!atStart && near.distanceTo(other.end()) != 0) {
            return false;
        }
        // The angle at the common end is 60° or more if the side across from it is the longest of the triangle.
        double across = far.distanceTo(atStart ? other.end() : other.start());
        return across >= Math.max(near.distanceTo(far), other.length());
    }
}
