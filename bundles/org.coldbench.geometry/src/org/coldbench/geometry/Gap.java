package org.coldbench.geometry;

/**
 * A stretch of one wire across which a voltage acts as a uniform field. Its current is the average over the stretch.
 *
 * @param wire the index in {@link Structure#wires()}
 * @param position the gap's centre, as a fraction of the wire's length
 * @param width the gap's length along the wire
 */
public record Gap(int wire, double position, double width) {
    public Gap {
        Checks.positive(width, "a gap's width");
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Gap that
                && wire == that.wire
                && Double.compare(position, that.position) == 0
                && Double.compare(width, that.width) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * wire + Double.hashCode(position)) + Double.hashCode(width);
    }
}
