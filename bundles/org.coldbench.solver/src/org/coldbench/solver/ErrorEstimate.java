package org.coldbench.solver;

/** How far each entry of an impedance matrix may be from the converged value of the solver's own equations. */
public final class ErrorEstimate {
    /** Added to |Z| in the relative measure, so that an entry which is zero by symmetry has a finite error. */
    private static final double FLOOR_OHMS = 1;

    private final NetworkMatrix impedance;
    private final NetworkMatrix other;

    private ErrorEstimate(NetworkMatrix impedance, NetworkMatrix other) {
        this.impedance = impedance;
        this.other = other;
    }

    /** Estimates the error of {@code impedance} as its distance from a solution at another resolution. */
    public static ErrorEstimate between(NetworkMatrix impedance, NetworkMatrix other) {
        return new ErrorEstimate(impedance, other);
    }

    /** |ΔZ| of one entry. */
    public double ohms(int row, int column) {
        return impedance.get(row, column).subtract(other.get(row, column)).abs();
    }

    /** |ΔZ| / (|Z| + 1 Ω) of one entry. */
    public double relative(int row, int column) {
        return ohms(row, column) / (impedance.get(row, column).abs() + FLOOR_OHMS);
    }

    /** The largest {@linkplain #relative relative} error of any entry. A tolerance is a limit on this. */
    public double worst() {
        double worst = 0;
        for (int row = 0; row < impedance.ports(); row++) {
            for (int column = 0; column < impedance.ports(); column++) {
                worst = Math.max(worst, relative(row, column));
            }
        }
        return worst;
    }
}
