package org.coldbench.modelling;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.surrogate.Surrogate;

/**
 * What a model is to describe, and within which limits.
 *
 * @param target an expression of the quantities; with a tolerance, {@code z} is the whole impedance matrix
 * @param tolerance the largest error of a numerical model; without one, a short formula is sought
 * @param floor the error of f for y is |f − y| / (|y| + floor); without one it is 50 Ω for an impedance, and otherwise a
 *     tenth of the root mean square of y
 * @param limits the budget and the seed, and for a formula its most coefficients
 */
public record ModelGoal(Expr target, OptionalDouble tolerance, OptionalDouble floor, DiscoverySettings limits) {
    /** The target of a tolerance, unless the user names another. */
    public static final Expr WHOLE_MATRIX = Expr.name("z");

    /** Refuses numbers that are out of range, and the whole matrix without a tolerance. */
    public ModelGoal {
        if (numerical(target, tolerance, floor, limits).isEmpty() && target.equals(WHOLE_MATRIX)) {
            throw new InputException(
                    "a formula describes one quantity, such as z11; for the whole matrix z, give a tolerance such as 0.01");
        }
    }

    /** A copy with this budget of wall time. */
    public ModelGoal withBudget(Duration budget) {
        return new ModelGoal(target, tolerance, floor, limits.withBudget(budget));
    }

    /** A copy that searches on so many threads. */
    public ModelGoal withThreads(int threads) {
        return new ModelGoal(target, tolerance, floor, limits.withThreads(threads));
    }

    Optional<Surrogate.Goal> numerical() {
        return numerical(target, tolerance, floor, limits);
    }

    private static Optional<Surrogate.Goal> numerical(
            Expr target, OptionalDouble tolerance, OptionalDouble floor, DiscoverySettings limits) {
        return tolerance.stream()
                .mapToObj(value -> new Surrogate.Goal(target, value, floor, limits.budget()))
                .findFirst();
    }
}
