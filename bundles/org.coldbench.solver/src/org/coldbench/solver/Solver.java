package org.coldbench.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Structure;

/**
 * Finds the impedance matrix of a {@link Structure}. Contribute one through the {@code
 * org.coldbench.extensions.solvers} extension point, or as an OSGi service.
 *
 * <p>Many threads call a solver at once. A result must depend only on its structure and settings, down to the last bit,
 * and never on what else was in the batch: that is what lets a sweep resume, or run in shards, and give the same bytes.
 */
public interface Solver {
    /** The name by which commands and studies choose it: {@code spectral}. */
    String id();

    /** One line for a person. */
    String description();

    /**
     * Where the user names no solver, the one with the highest rank that accepts the structure is used. A faster solver
     * has a higher rank: {@code spectral} has 100 and {@code wire} has 10.
     */
    default int speedRank() {
        return 0;
    }

    /** Why this solver is not made for this kind of structure, or nothing if it accepts it. */
    default Optional<String> refusal(Structure structure) {
        return Optional.empty();
    }

    /**
     * Solves one structure.
     *
     * @throws InputException if the structure is refused, or is invalid: its wires touch, say
     * @throws java.util.concurrent.CancellationException if {@code progress} was cancelled
     */
    Solution solve(Structure structure, SolverSettings settings, Progress progress);

    /**
     * Solves a batch, and returns one outcome for each structure, in order. Override this where neighbouring structures
     * can share work.
     */
    default List<Outcome> solveAll(List<Structure> batch, SolverSettings settings, Progress progress) {
        List<Outcome> outcomes = new ArrayList<>(batch.size());
        for (Structure structure : batch) {
            progress.checkCancelled();
            try {
                outcomes.add(solve(structure, settings, progress));
            } catch (InputException e) {
                outcomes.add(new Outcome.Invalid(e.getMessage()));
            }
        }
        return outcomes;
    }
}
