package org.coldbench.fitting.discovery;

import java.util.function.Consumer;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.internal.Session;

/** Finds short formulas that describe data, from the numbers alone. */
public final class Discovery {
    private Discovery() {}

    /** Searches without reporting on the way. */
    public static DiscoveryResult search(Dataset data, Target target, DiscoverySettings settings) {
        return search(data, target, settings, Progress.NONE, result -> {});
    }

    /**
     * Searches until the budget is spent or nothing is left to find.
     *
     * @param target a real quantity, such as {@code Target.of("abs(z12)")}, with its rows and weights. Logarithmic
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
        return new Session(data, target, settings, progress).run(bestSoFar);
    }
}
