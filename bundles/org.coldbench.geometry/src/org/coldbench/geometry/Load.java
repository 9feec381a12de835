package org.coldbench.geometry;

import org.apache.commons.math3.complex.Complex;

/** An impedance in series with a wire, at the structure's frequency. */
public sealed interface Load {
    /** An impedance across a gap. */
    record Lumped(Gap gap, Complex ohms) implements Load {}

    /** An impedance per unit of length, between the fractions {@code from} and {@code to} of one wire. */
    record Distributed(int wire, double from, double to, Complex ohmsPerLength) implements Load {}
}
