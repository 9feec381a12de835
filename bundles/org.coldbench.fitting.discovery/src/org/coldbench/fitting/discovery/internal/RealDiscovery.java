package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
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
    private Findings reported;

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
                List.of(Style.FREE, new PlainStyle(split.inputs(), split.units(), domain)),
                session.random(),
                session::isOver);
    }

    DiscoveryResult run(Consumer<DiscoveryResult> bestSoFar) {
        boolean settled = search.run(session.settings().threads(), session::isLawTimeOver, findings -> {
            session.reportProgress();
            if (!findings.equals(reported) && !session.isOver()) {
                reported = findings;
                bestSoFar.accept(result(findings, models(findings), false));
            }
        });
        Findings findings = search.findings();
        Samples rows = session.split().samples();
        return result(
                findings,
                Threads.map(models(findings), new ModelRounding(session.split().inputs(), rows, rows)),
                settled);
    }

    private List<DiscoveredModel> models(Findings findings) {
        return findings.members().stream()
                .map(member -> scored.computeIfAbsent(member, scorer::score))
                .toList();
    }

    private DiscoveryResult result(Findings findings, List<DiscoveredModel> models, boolean settled) {
        List<String> inputs = session.split().inputs();
        List<String> irrelevant = IntStream.range(0, inputs.size())
                .filter(input -> !search.matters(input, findings.knee()))
                .mapToObj(inputs::get)
                .toList();
        DiscoveredModel knee = models.get(findings.members().indexOf(findings.knee()));
        List<String> notes = new ArrayList<>(session.split().notes());
        if (findings.endsOdd()) {
            notes.add("the last formula is the closest that was found, but some of its parts may only bend a curve");
        }
        return new DiscoveryResult(models, knee, inputs, irrelevant, notes, settled);
    }
}
