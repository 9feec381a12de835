package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.DiscoverySettings;

/** One search as its user sees it: from a dataset to named formulas, against the clock. */
public final class Session {
    /** The end of the budget is kept for judging the last climbs and scoring what they found. */
    private static final long RESERVE_NANOS = 400_000_000;

    private static final long NANOS_PER_MILLI = 1_000_000;

    private final long start = System.nanoTime();
    private final DiscoverySettings settings;
    private final Progress progress;
    private final long searchNanos;
    private final Evidence evidence;
    private final Scorer scorer;
    private final Search search;
    private final Map<Candidate, DiscoveredModel> scored = new IdentityHashMap<>();
    private Front reported;

    /** Checks the request, and finds out which inputs matter. The clock starts here. */
    public Session(Dataset data, Target target, DiscoverySettings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
        long budget = settings.budget().toNanos();
        searchNanos = budget - Math.min(RESERVE_NANOS, budget / 5);
        Dice dice = new Dice(settings.seed());
        evidence = Evidence.of(data, target, settings.inputs(), dice);
        Domain domain = new Domain(evidence.all(), dice);
        scorer = new Scorer(evidence, domain, target, DataFormulas.variables(data), dice);
        search = new Search(evidence.training(), domain, settings.maxCoefficients(), dice, this::isOver);
    }

    private boolean isOver() {
        return System.nanoTime() - start > searchNanos || progress.isCancelled();
    }

    /** Searches, and tells the listener of each improvement. */
    public DiscoveryResult run(Consumer<DiscoveryResult> bestSoFar) {
        long total = settings.budget().toMillis();
        boolean settled = search.run(settings.threads(), front -> {
            progress.report("Searching", Math.min(total, (System.nanoTime() - start) / NANOS_PER_MILLI), total);
            if (front != reported && !isOver()) {
                reported = front;
                bestSoFar.accept(result(front, false));
            }
        });
        progress.report("Searching", total, total);
        return result(search.front(), settled);
    }

    private DiscoveryResult result(Front front, boolean settled) {
        List<DiscoveredModel> models = new ArrayList<>();
        for (Candidate member : front.members()) {
            models.add(scored.computeIfAbsent(member, scorer::score));
        }

        List<String> inputs = evidence.inputs();
        List<String> irrelevant = IntStream.range(0, inputs.size())
                .filter(input -> !search.matters(input))
                .mapToObj(inputs::get)
                .toList();
        return new DiscoveryResult(models, scored.get(front.knee()), inputs, irrelevant, evidence.notes(), settled);
    }
}
