package org.coldbench.solver.spectral;

/**
 * The symmetry of the dipole's current about its centre. Inversion through the common centre keeps the two apart: the
 * even current couples only to the loop's odd modes, and the odd current only to its even modes.
 */
enum Parity {
    EVEN,
    ODD;

    /** The current at −s over that at s. */
    double sign() {
        return this == EVEN ? 1 : -1;
    }

    /** The lowest loop mode that couples to this current. Every second one after it does too. */
    int firstMode() {
        return this == EVEN ? 1 : 2;
    }
}
