package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.Consumer;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/** One search of a table as its user sees it: from a dataset to named formulas, against the clock. */
public final class Session {
    /** The end of the budget is kept for judging the last climbs and for scoring and rounding what they found. */
    private static final long RESERVE_NANOS = 700_000_000;

    /** A real target's search seeks a law of any shape for this share of its time, and at least so long. */
    private static final double LAW_SHARE = 0.5;

    private static final long LEAST_LAW_NANOS = 3_000_000_000L;

    private static final long NANOS_PER_MILLI = 1_000_000;

    private final long start = System.nanoTime();
    private final Target target;
    private final DiscoverySettings settings;
    private final Progress progress;
    private final long searchNanos;
    private final RandomSource random;
    private final RowSplit split;
    private final List<String> columns;

    /** Checks the request. The clock starts here. */
    public Session(Dataset data, Target target, DiscoverySettings settings, Progress progress) {
        this.target = target;
        this.settings = settings;
        this.progress = progress;
        long budget = settings.budget().toNanos();
        searchNanos = budget - Math.min(RESERVE_NANOS, budget / 5);
        random = new RandomSource(settings.seed());
        split = RowSplit.of(data, target, settings.inputs(), random);
        columns = List.copyOf(DataFormulas.variables(data));
    }

    /** Searches, and tells the listener of each improvement. */
    public DiscoveryResult run(List<BuildingBlock> blocks, Consumer<DiscoveryResult> bestSoFar) {
        DiscoveryResult result = split.isComplex()
                ? new ComplexDiscovery(this, blocks).run(bestSoFar)
                : new RealDiscovery(this).run(bestSoFar);
        progress.report(
                "Searching", settings.budget().toMillis(), settings.budget().toMillis());
        return result;
    }

    boolean isOver() {
        return System.nanoTime() - start > searchNanos || progress.isCancelled();
    }

    boolean isLawTimeOver() {
        return System.nanoTime() - start > Math.max(LEAST_LAW_NANOS, LAW_SHARE * searchNanos);
    }

    void reportProgress() {
        long total = settings.budget().toMillis();
        progress.report("Searching", Math.min(total, (System.nanoTime() - start) / NANOS_PER_MILLI), total);
    }

    Target target() {
        return target;
    }

    DiscoverySettings settings() {
        return settings;
    }

    RandomSource random() {
        return random;
    }

    RowSplit split() {
        return split;
    }

    /** Every name in the dataset, which coefficients must avoid. */
    List<String> columns() {
        return columns;
    }
}
