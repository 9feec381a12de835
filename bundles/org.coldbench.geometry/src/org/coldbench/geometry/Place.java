package org.coldbench.geometry;

import java.util.List;

/**
 * A point on the axis of one wire.
 *
 * @param wire the index in {@link Structure#wires()}
 * @param position the fraction of the wire's length from its start
 */
public record Place(int wire, double position) {
    /** Whether this is exactly the start or the end of its wire. */
    public boolean isEnd() {
        return position == 0 || position == 1;
    }

    /** Where this is in space. */
    public Vec3 pointOn(List<Wire> wires) {
        return wires.get(wire).pointAt(position);
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Place that && wire == that.wire && Double.compare(position, that.position) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * wire + Double.hashCode(position);
    }
}
