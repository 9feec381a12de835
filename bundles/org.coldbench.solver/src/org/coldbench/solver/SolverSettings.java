package org.coldbench.solver;

import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/**
 * What the user asks of a solver. Start from {@link #DEFAULT}.
 *
 * @param tolerance a limit on {@link ErrorEstimate#worst()}, which the solver refines until it meets; without one, the
 *     solver uses its default resolution
 * @param estimateError whether to return an {@link ErrorEstimate}
 * @param currents whether to return the currents on the wires
 * @param threads how many cores one call may use; results must not depend on it
 */
public record SolverSettings(OptionalDouble tolerance, boolean estimateError, boolean currents, int threads) {
    /** No tolerance, no error estimate, no currents, and every core. */
    public static final SolverSettings DEFAULT = new SolverSettings(
            OptionalDouble.empty(), false, false, Runtime.getRuntime().availableProcessors());

    public SolverSettings {
        if (tolerance.isPresent() && !(tolerance.getAsDouble() > 0 && tolerance.getAsDouble() < 1)) {
            throw new InputException("the tolerance is a relative error between 0 and 1, such as 1e-4, but is "
                    + Numbers.exact(tolerance.getAsDouble()));
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, but is " + threads);
        }
    }

    public SolverSettings withTolerance(double relativeError) {
        return new SolverSettings(OptionalDouble.of(relativeError), estimateError, currents, threads);
    }

    public SolverSettings withErrorEstimate(boolean wanted) {
        return new SolverSettings(tolerance, wanted, currents, threads);
    }

    public SolverSettings withCurrents(boolean wanted) {
        return new SolverSettings(tolerance, estimateError, wanted, threads);
    }

    public SolverSettings withThreads(int count) {
        return new SolverSettings(tolerance, estimateError, currents, count);
    }
}
