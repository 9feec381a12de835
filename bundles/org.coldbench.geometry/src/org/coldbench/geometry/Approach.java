package org.coldbench.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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
        List<Approach> found = new ArrayList<>();
        Stretch.forNeighbours(wires, margin, (a, b) -> {
            Approach approach = a.approach(b);
            if (approach.distance <= margin + a.wire().radius() + b.wire().radius()) {
                found.add(approach);
            }
        });
        found.sort(Comparator.comparingDouble(Approach::distance));
        return found;
    }
}
