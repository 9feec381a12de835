package org.coldbench.geometry;

import org.apache.commons.math3.complex.Complex;

/** A two-port that does not radiate, connected across two gaps. It is in parallel with any port on the same gap. */
public sealed interface Network {
    /** The gap at end 1. */
    Gap first();

    /** The gap at end 2. */
    Gap second();

    /** A reciprocal two-port, given by its short-circuit admittances in siemens. */
    record Admittances(Gap first, Gap second, Complex y11, Complex y12, Complex y22) implements Network {}

    /**
     * A lossless line in which waves travel as in free space.
     *
     * @param crossed whether its conductors change places, which reverses the phase
     * @param firstShunt an admittance across end 1, in siemens
     * @param secondShunt an admittance across end 2, in siemens
     */
    record TransmissionLine(
            Gap first, Gap second, double ohms, double length, boolean crossed, Complex firstShunt, Complex secondShunt)
            implements Network {}
}
