package org.coldbench.solver.wire;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Solution;

/**
 * One antenna at rising frequencies, cut into runs that share a mesh. A run is answered by a {@link BandModel} where that
 * costs less and passes its checks, and is otherwise solved one frequency at a time.
 */
final class Band implements IntFunction<Outcome> {
    /** Besides its fills, a model costs about as much as this many solves. */
    static final int OVERHEAD_SOLVES = 3;

    /**
     * A model and the rows that it answers.
     *
     * @param warnings those of every row, or nothing if they differ between rows
     */
    private record Run(int first, Mesh mesh, BandModel model, Optional<List<String>> warnings) {}

    private final List<Structure> structures;
    private final boolean withCurrents;
    private final Parallel parallel;
    private final Function<Structure, Solution> single;

    /** For each row, its run, or null if it is solved on its own. */
    private final Run[] runs;

    private boolean anyModel;

    private Band(
            List<Structure> structures, boolean withCurrents, Parallel parallel, Function<Structure, Solution> single) {
        this.structures = structures;
        this.withCurrents = withCurrents;
        this.parallel = parallel;
        this.single = single;
        runs = new Run[structures.size()];
    }

    /** The outcomes, unless the structures are not one antenna, or no part of the band gains from a model. */
    static Optional<IntFunction<Outcome>> solve(
            List<Structure> structures, boolean withCurrents, Parallel parallel, Function<Structure, Solution> single) {
        for (int row = 1; row < structures.size(); row++) {
            if (!SameAntenna.atHigherFrequency(structures.get(row - 1), structures.get(row))) {
                return Optional.empty();
            }
        }
        Band band = new Band(List.copyOf(structures), withCurrents, parallel, single);
        int first = 0;
        while (first < structures.size()) {
            Scales scales = Scales.of(structures.get(first));
            int end = first + 1;
            while (end < structures.size() && scales.matches(Scales.of(structures.get(end)))) {
                end++;
            }
            band.model(first, end);
            first = end;
        }
        return band.anyModel ? Optional.of(band) : Optional.empty();
    }

    @Override
    public Outcome apply(int row) {
        Structure structure = structures.get(row);
        Run run = runs[row];
        try {
            if (run == null) {
                return single.apply(structure);
            }
            return new Analysis(structure, run.mesh, run.model.solve(row - run.first, withCurrents))
                    .solution(
                            run.warnings.isPresent()
                                    ? run.warnings.get()
                                    : ThinWireRules.check(run.mesh.layout(), structure));
        } catch (InputException e) {
            return new Outcome.Invalid(e.getMessage());
        }
    }

    /** Makes a model for some rows, or else for each half of them. */
    private void model(int first, int end) {
        List<Structure> rows = structures.subList(first, end);
        int fills = BandModel.expectedFills(rows);
        if (rows.size() <= fills + OVERHEAD_SOLVES) {
            return;
        }
        Optional<Run> run = fills < BandModel.MOST_FILLS ? tryRun(first, rows) : Optional.empty();
        if (run.isPresent()) {
            Arrays.fill(runs, first, end, run.get());
            anyModel = true;
        } else {
            model(first, (first + end) / 2);
            model((first + end) / 2, end);
        }
    }

    private Optional<Run> tryRun(int first, List<Structure> rows) {
        Structure lowest = rows.get(0);
        Structure highest = rows.get(rows.size() - 1);
        try {
            Layout layout = WireSolver.layOut(lowest);
            for (Structure row : rows) {
                Connections.check(row);
            }
            if (!Junction.allOf(highest).equals(layout.surroundings().drawnJunctions())) {
                return Optional.empty();
            }
            List<String> warnings = ThinWireRules.check(layout, lowest);
            Optional<List<String>> shared =
                    warnings.equals(ThinWireRules.check(layout, highest)) ? Optional.of(warnings) : Optional.empty();
            Mesh mesh = new Mesh(layout, Resolution.DEFAULT, rows);
            Progress share = Progress.of(
                    (task, done, total) ->
                            parallel.progress().report(task, first + rows.size() * done / total, structures.size()),
                    parallel.progress()::isCancelled);
            return BandModel.of(mesh, rows, new Parallel(parallel.threads(), share))
                    .map(model -> new Run(first, mesh, model, shared));
        } catch (InputException e) {
            // Single solves will say which rows are at fault, and why.
            return Optional.empty();
        }
    }
}
