package org.coldbench.evaluator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.FarField;
import org.coldbench.solver.Measure;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Pattern;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;

/** Fills in an evaluation: builds the structures of its points, solves them, and takes their measures. */
record Solving(Evaluation evaluation, Function<Structure, Solver> solvers, SolverSettings settings, Progress progress) {
    /** A solver shares work within a batch, so batches are large; but not so large that their wires fill memory. */
    private static final int MOST_WIRES_IN_A_BATCH = 10_000;

    /** Points differ in cost, and several batches for each thread even that out. */
    private static final int BATCHES_PER_THREAD = 4;

    /** Solves each of these points for itself. */
    void each(int[] points, int threads) {
        SolverSettings share = settings.withThreads(Math.max(1, threads / Math.max(1, points.length)));
        inBatches(points, threads, batch -> solve(batch, share));
    }

    /** Solves the wanted points of a band together, and returns whether the solver could. It may leave some open. */
    boolean band(int[] points, IntPredicate wanted, int threads, Progress reporting) {
        BandStructures band = new BandStructures(evaluation, points, solvers, progress);
        if (!Bands.arePossible(evaluation.inputs().names(), band.size())) {
            return false;
        }
        IntFunction<Outcome> outcomes = band.solver()
                .solveBand(band, settings.withThreads(threads), reporting)
                .orElse(null);
        if (outcomes == null) {
            return false;
        }
        inBatches(Arrays.stream(points).filter(wanted).toArray(), threads, batch -> {
            for (int point : batch) {
                progress.checkCancelled();
                int index = band.indexOfPoint(point);
                if (index >= 0) {
                    evaluation.markInterpolated(point);
                    record(point, () -> band.get(index), band.solver(), outcomes.apply(index));
                }
            }
        });
        return true;
    }

    private void inBatches(int[] points, int threads, Consumer<int[]> work) {
        int batches = Math.min(points.length, threads == 1 ? 1 : threads * BATCHES_PER_THREAD);
        IntUnaryOperator start = batch -> (int) ((long) points.length * batch / batches);
        Threads.forEach(
                batches,
                threads,
                progress,
                b -> work.accept(Arrays.copyOfRange(points, start.applyAsInt(b), start.applyAsInt(b + 1))));
    }

    /** Hands each run of points that choose the same solver to that solver. */
    private void solve(int[] points, SolverSettings share) {
        List<Structure> run = new ArrayList<>();
        int[] members = new int[points.length];
        Solver current = null;
        for (int point : points) {
            Structure structure;
            Solver solver;
            try {
                structure = evaluation.build(point);
                solver = solvers.apply(structure);
            } catch (InputException | Failure e) {
                evaluation.fail(point, e.getMessage());
                continue;
            }
            if (!run.isEmpty()
                    && (solver != current || run.size() * structure.wires().size() > MOST_WIRES_IN_A_BATCH)) {
                solve(current, run, members, share);
                run = new ArrayList<>();
            }
            current = solver;
            members[run.size()] = point;
            run.add(structure);
        }
        if (!run.isEmpty()) {
            solve(current, run, members, share);
        }
    }

    private void solve(Solver solver, List<Structure> run, int[] members, SolverSettings share) {
        List<Outcome> outcomes = solver.solveAll(run, share, progress);
        for (int i = 0; i < run.size(); i++) {
            Structure structure = run.get(i);
            record(members[i], () -> structure, solver, outcomes.get(i));
        }
    }

    private void record(int point, Supplier<Structure> structure, Solver solver, Outcome outcome) {
        if (outcome instanceof Solution solution) {
            evaluation.solved(point, solver, solution);
            if (!evaluation.measures().isEmpty()) {
                measure(point, structure.get(), solution);
            }
        } else {
            evaluation.fail(point, ((Outcome.Invalid) outcome).reason());
        }
    }

    private void measure(int point, Structure structure, Solution solution) {
        progress.checkCancelled();
        Measure.Sample sample = new Measure.Sample(
                evaluation.inputs().template(),
                evaluation.point(point),
                structure,
                solution,
                other -> solvers.apply(other).solve(other, settings.withThreads(1), progress));
        Pattern[] shared = new Pattern[1];
        Supplier<Pattern> driven = () -> {
            if (shared[0] == null) {
                shared[0] = FarField.of(structure, solution).driven();
            }
            return shared[0];
        };
        for (int m = 0; m < evaluation.measures().size(); m++) {
            try {
                evaluation.measured(point, m, evaluation.measures().get(m).of(sample, driven));
            } catch (InputException | Failure e) {
                evaluation.fail(point, e.getMessage());
            }
        }
    }
}
