package org.coldbench.solver.spectral;

/**
 * How finely everything is resolved. Level 0 is the default, and each further level refines every approximation at
 * once, so that the change from one level to the next estimates the whole error. ConvergenceTest holds these rules to
 * their purpose.
 */
record Resolution(int level) {
    static final Resolution DEFAULT = new Resolution(0);

    /** Beyond this, rounding errors are as large as what is left to gain. */
    private static final int FINEST_LEVEL = 6;

    boolean isFinest() {
        return level == FINEST_LEVEL;
    }

    Resolution finer() {
        return new Resolution(level + 1);
    }

    /** The degree of the current on each element of the dipole. */
    int degree() {
        return 3 + level;
    }

    /** The element at the dipole's tip, as a share of its length or of a third of a wavelength. */
    double tipShare() {
        return 1e-3 * Math.pow(0.25, level);
    }

    /** The elements beside the edge of the dipole's gap, as a share of its width. */
    double gapEdgeShare() {
        return Math.pow(0.4, level);
    }

    /** The natural logarithm of the factor by which a series must have decayed before it is cut off. */
    double decay() {
        return 6 + 2 * level;
    }

    /** The loop modes that are summed one by one, before an integral takes over. */
    int summedModes() {
        return 32 << level;
    }

    /** The shortest wave, in wavelengths, by which loop and dipole may couple. Only wires that almost touch reach it. */
    double shortestCouplingWave(double circumference) {
        return 6e-4 * Math.min(circumference, 4) * Math.pow(0.6, level);
    }

    /** How many lengths of dipole are solved to interpolate over one band of lengths. */
    int lengthNodes() {
        return 9 + 2 * level;
    }
}
