package org.coldbench.fitting.discovery.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coldbench.core.Threads;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.DiscoveryResult;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/** A session whose target is real. */
final class RealDiscovery {
    private final Session session;
    private final Scorer scorer;
    private final Search search;
    private final Map<Candidate, DiscoveredModel> scored = new IdentityHashMap<>();
    private Front reported;

    /** Finds out which inputs matter. */
    RealDiscovery(Session session) {
        this.session = session;
        RowSplit split = session.split();
        Domain domain = new Domain(split.all(), session.random());
        scorer = new Scorer(split, domain, session.target(), session.columns(), session.random());
        search = new Search(
                split.training(),
                domain,
                session.settings().maxCoefficients(),
                formula -> true,
                session.random(),
                session::isOver);
    }

    DiscoveryResult run(Consumer<DiscoveryResult> bestSoFar) {
        boolean settled = search.run(session.settings().threads(), front -> {
            session.reportProgress();
            if (front != reported && !session.isOver()) {
                reported = front;
                bestSoFar.accept(result(front, models(front), false));
            }
        });
        Front front = search.front();
        Samples rows = session.split().samples();
        return result(
                front,
                Threads.map(models(front), new ModelRounding(session.split().inputs(), rows, rows)),
                settled);
    }

    private List<DiscoveredModel> models(Front front) {
        return front.members().stream()
                .map(member -> scored.computeIfAbsent(member, scorer::score))
                .toList();
    }

    private DiscoveryResult result(Front front, List<DiscoveredModel> models, boolean settled) {
        List<String> inputs = session.split().inputs();
        List<String> irrelevant = IntStream.range(0, inputs.size())
                .filter(input -> !search.matters(input, front))
                .mapToObj(inputs::get)
                .toList();
        DiscoveredModel knee = models.get(front.members().indexOf(front.knee()));
        return new DiscoveryResult(
                models, knee, inputs, irrelevant, session.split().notes(), settled);
    }
}
