package org.coldbench.fitting.discovery;

import java.util.List;
import java.util.function.Consumer;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.internal.Session;
import org.coldbench.fitting.discovery.internal.model.ModelRun;

/** Finds short formulas that describe a table or a solver, from the numbers alone. */
public final class Discovery {
    private Discovery() {}

    /** Searches without reporting on the way. */
    public static DiscoveryResult search(Dataset data, Target target, DiscoverySettings settings) {
        return search(data, target, settings, Progress.NONE, result -> {});
    }

    /**
     * Searches until the budget is spent or nothing is left to find.
     *
     * @param target a real or complex quantity, such as {@code Target.of("z12")}, with its rows and weights. Logarithmic
     *     error is taken as relative error.
     * @param progress hears the milliseconds spent of the budget. Cancelling it ends the search within moments, and the
     *     best so far is returned as usual.
     * @param bestSoFar hears each improvement, on the calling thread
     * @throws org.coldbench.core.InputException if the target or the inputs are wrong, or the rows too few
     */
    public static DiscoveryResult search(
            Dataset data,
            Target target,
            DiscoverySettings settings,
            Progress progress,
            Consumer<DiscoveryResult> bestSoFar) {
        return search(data, target, settings, List.of(), progress, bestSoFar);
    }

    /** The same search, in which a complex formula may also use these building blocks. */
    public static DiscoveryResult search(
            Dataset data,
            Target target,
            DiscoverySettings settings,
            List<BuildingBlock> blocks,
            Progress progress,
            Consumer<DiscoveryResult> bestSoFar) {
        return new Session(data, target, settings, progress).run(blocks, bestSoFar);
    }

    /**
     * Searches with the solver in the loop, and checks the formulas on new solves. The settings' inputs are not used.
     *
     * @param blocks that a formula may use beside the built-in ones
     * @param progress hears the milliseconds spent of the budget, from any thread. Cancelling it ends the search, and
     *     the best so far is then refitted and checked as usual.
     * @throws org.coldbench.core.InputException if the target is constant, or has a value at hardly any point
     */
    public static ModelResult model(
            ModelProblem problem, DiscoverySettings settings, List<BuildingBlock> blocks, Progress progress) {
        return new ModelRun(problem, settings, blocks, progress).run();
    }
}
