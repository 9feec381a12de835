package org.coldbench.solver.spectral;

import org.apache.commons.math3.complex.Complex;

/** The dipole's part of the coupled equations: its own matrix, its feed, and how a field along it drives it. */
interface DipoleBlock {
    /** The distances from the centre at which the block needs the loop's field. */
    double[] fieldPoints();

    /** The impedance matrix of one parity, which the caller may overwrite. */
    SymmetricMatrix matrix(Parity parity);

    /** How one volt across the gap drives each even unknown. The caller may overwrite it. */
    ComplexVector feed();

    /** The admittance at the gap of whatever currents the unknowns leave out. */
    default Complex leftoverAdmittance() {
        return Complex.ZERO;
    }

    /** The reaction of each unknown with a field of the same parity, given at the {@link #fieldPoints()}. */
    ComplexVector react(ComplexVector field, Parity parity);
}
