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
}
