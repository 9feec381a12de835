package org.coldbench.solver.wire;

/**
 * The real part of the Green's function between two wires whose axes are R apart, times 4π:
 *
 * <pre>K(R) = 1 / AGM(√(R² + (a + b)²), √(R² + (a − b)²)) + (cos kρ − 1) / ρ,   ρ² = R² + a² + b²</pre>
 *
 * <p>The first term is the exact potential between coaxial rings of radii a and b. Its logarithmic singularity makes the
 * equation well posed, so elements may be shorter than the radius, and refinement converges. The usual reduced kernel
 * has neither property. One function of R for all pairs keeps the static part positive definite at bends too.
 */
record Kernel(double wavenumber, double a, double b) {
    /** Beyond this many times a + b, K is cos(kρ)/ρ to 2 parts in a million. */
    static final double THIN_BEYOND = 12;

    /** The arithmetic-geometric mean converges quadratically, so the mean of a pair this close is good to 1e-11. */
    private static final double AGM_CLOSE = 1e-5;

    /** Keeps K finite if two quadrature points of crossing wires coincide. */
    private static final double LEAST_RATIO = 1e-12;

    double at(double distanceSquared) {
        double rho = Math.sqrt(distanceSquared + a * a + b * b);
        double cos = Math.cos(wavenumber * rho);
        if (rho > THIN_BEYOND * (a + b)) {
            return cos / rho;
        }
        double high = Math.sqrt(distanceSquared + (a + b) * (a + b));
        double low = Math.max(Math.sqrt(distanceSquared + (a - b) * (a - b)), LEAST_RATIO * high);
        while (high - low > AGM_CLOSE * high) {
            double mean = (high + low) / 2;
            low = Math.sqrt(high * low);
            high = mean;
        }
        return 2 / (high + low) + (cos - 1) / rho;
    }
}
