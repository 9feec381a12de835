package org.coldbench.modelling;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.evaluator.Bands;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.Discovery;
import org.coldbench.fitting.discovery.ModelProblem;
import org.coldbench.fitting.discovery.ModelResult;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.surrogate.Surrogate;

/**
 * From a source and its ranges to a {@link CheckedModel}. The command, a study and the workbench all go this way.
 *
 * <pre>{@code
 * CheckedModel model = ModelWorkflow.of(catalog, "pair.nec", antenna, region, goal).run(Progress.NONE, () -> false);
 * model.write(folder);
 * }</pre>
 */
public final class ModelWorkflow {
    /** What the function in a {@code model.py} calls. */
    private static final Set<String> PYTHON_HELPERS = Set.of("_inputs", "_evaluate");

    private final BiFunction<Progress, BooleanSupplier, CheckedModel> work;

    private ModelWorkflow(BiFunction<Progress, BooleanSupplier, CheckedModel> work) {
        this.work = work;
    }

    /**
     * Prepares to model an antenna. Nothing is solved yet.
     *
     * @param source the antenna's name, for a person
     * @param antenna with its solver, and the values at which it holds what the region does not vary
     * @throws InputException if the antenna lacks an input, or a name in the target
     */
    public static ModelWorkflow of(Catalog catalog, String source, Evaluator antenna, Region region, ModelGoal goal) {
        Evaluator varied = antenna.varying(region.names());
        check(varied, goal);
        checkNames(region, goal);
        Subject subject = Subject.of(catalog, source, varied, goal.target());
        if (goal.numerical().isPresent()) {
            Surrogate.Goal wanted = goal.numerical().orElseThrow();
            long seed = goal.limits().seed();
            return new ModelWorkflow((progress, enough) ->
                    numerical(Surrogate.build(varied, region, wanted, seed, progress, enough), subject));
        }
        List<String> warnings = new CopyOnWriteArrayList<>();
        ModelProblem problem = ModelProblem.of(varied, region, goal.target(), goal.floor(), warnings::add);
        return new ModelWorkflow((progress, enough) -> {
            ModelResult result = explained(
                    () -> Discovery.model(
                            cancellable(problem, progress),
                            goal.limits(),
                            catalog.buildingBlocks(),
                            Progress.of(progress, () -> progress.isCancelled() || enough.getAsBoolean())),
                    warnings);
            progress.checkCancelled();
            return CheckedModel.of(
                    subject.describe(result.toJson(), warnings),
                    result.points(),
                    result.errors(),
                    model -> FormulaFiles.of(model, subject.symbols().written(result.measure())));
        });
    }

    /** Refuses a target with a name that the antenna does not have. Nothing is solved. */
    public static void check(Evaluator antenna, ModelGoal goal) {
        if (!goal.target().equals(ModelGoal.WHOLE_MATRIX)) {
            antenna.computing(List.of(goal.target()));
        }
    }

    /** Refuses an input whose name would mean something else in the formula or in {@code model.py}. */
    private static void checkNames(Region region, ModelGoal goal) {
        Set<String> inPython = new HashSet<>(PYTHON_HELPERS);
        for (String name : region.names()) {
            if (goal.tolerance().isEmpty() && !Expr.isName(name)) {
                throw new InputException(
                        "a formula would not read '" + name + "' as an input; rename it in the source");
            }
            String spelling = Notation.NUMPY.print(Expr.name(name));
            if (!inPython.add(spelling)) {
                throw new InputException(
                        "in model.py, '" + spelling + "' would mean two things; rename '" + name + "' in the source");
            }
        }
    }

    /**
     * Prepares to fit a passive circuit to a table of impedances against frequency, such as a Touchstone file's.
     *
     * @param ranges none for the whole table, or the band of {@code frequency_mhz}
     * @throws InputException for any other range, or a goal without a tolerance
     */
    public static ModelWorkflow of(String source, Dataset table, List<Region.Side> ranges, ModelGoal goal) {
        Surrogate.Goal wanted = goal.numerical()
                .orElseThrow(() -> new InputException(source
                        + " is a table: give a tolerance for a circuit that fits it, or use 'discover' for a formula"));
        if (ranges.size() > 1 || ranges.stream().anyMatch(range -> !range.name().equals(Bands.FREQUENCY))) {
            throw new InputException("the only range that a model of a table takes is that of " + Bands.FREQUENCY);
        }
        Optional<Region.Side> band = ranges.stream().findFirst();
        Subject subject = Subject.ofTable(source, goal.target());
        return new ModelWorkflow(
                (progress, enough) -> numerical(Surrogate.fit(table, band, wanted, progress, enough), subject));
    }

    /**
     * Searches until the goal is met or its budget is spent, and checks the result.
     *
     * @param progress hears the seconds spent of the budget, from any thread
     * @param enough ends the search early; the best so far is then checked and returned as usual
     * @throws InputException if too much of the region cannot be solved, or the target is constant
     * @throws java.util.concurrent.CancellationException if {@code progress} was cancelled
     */
    public CheckedModel run(Progress progress, BooleanSupplier enough) {
        Progress inSeconds = Progress.of(
                (task, millis, budget) -> progress.report(task, millis / 1000, (budget + 999) / 1000),
                progress::isCancelled);
        return work.apply(inSeconds, enough);
    }

    private static CheckedModel numerical(Surrogate surrogate, Subject subject) {
        Dataset map = surrogate.errorMap();
        return CheckedModel.of(
                subject.describe(surrogate.toJson(), surrogate.warnings()),
                map,
                map.columns().get(surrogate.region().dimensions()).values(),
                model -> surrogate.programs(subject.name(), model.explanation()));
    }

    /** The solver's own complaints often say why a search has failed. */
    private static ModelResult explained(Supplier<ModelResult> search, List<String> warnings) {
        try {
            return search.get();
        } catch (InputException e) {
            throw warnings.isEmpty() ? e : new InputException(e.getMessage() + " (" + warnings.get(0) + ")");
        }
    }

    /** The search answers a cancellation by checking its best so far, which may take long, so its solver must refuse. */
    private static ModelProblem cancellable(ModelProblem problem, Progress progress) {
        return new ModelProblem(problem.region(), problem.units(), problem.target(), problem.floor(), points -> {
            progress.checkCancelled();
            return problem.solver().apply(points);
        });
    }
}
