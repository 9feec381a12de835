package org.coldbench.geometry;

import org.apache.commons.math3.complex.Complex;

/**
 * A pair of terminals across a gap.
 *
 * @param name what a person calls it: "dipole"
 * @param voltage its source, in volts, when all ports are driven at once; the impedance matrix does not depend on it
 */
public record Port(String name, Gap gap, Complex voltage) {
    /** A port with a source of one volt. */
    public Port(String name, Gap gap) {
        this(name, gap, Complex.ONE);
    }
}
