package org.coldbench.study.result;

import java.util.List;
import java.util.Optional;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Ranking;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.study.Target;

/**
 * The models of one target.
 *
 * @param models best first, as in a {@link Ranking}
 * @param failures the candidates that could not be fitted
 */
public record TargetResult(Target target, List<ModelResult> models, List<Ranking.Failure> failures) {
    public Optional<ModelResult> best() {
        return models.stream().findFirst();
    }

    /**
     * What a reader calls one of the models: the name that the study gives it, or else whom it is from or what it is. Where
     * that would not tell it from another, the number of coefficients is added, and failing that it is the id.
     */
    public String title(ModelResult model) {
        List<ModelResult> alike = models.stream()
                .filter(other -> origin(other).equals(origin(model)))
                .toList();
        if (alike.size() == 1) {
            return origin(model);
        }
        return alike.stream().filter(other -> size(other).equals(size(model))).count() == 1
                ? origin(model) + ", " + size(model)
                : model.model().id();
    }

    private String origin(ModelResult result) {
        CandidateModel model = result.model();
        boolean named = target.models().stream().anyMatch(given -> given.name().equals(model.id()));
        String words =
                switch (result.origin()) {
                    case REGISTERED -> model.source();
                    case LIBRARY -> model.description();
                    case DISCOVERED -> "Discovered";
                    case TYPED -> "";
                };
        return named || words.isEmpty() ? model.id() : words;
    }

    /** "3 coefficients", or "6 + 2 coefficients" for a discovered formula with whole exponents. */
    public static String size(ModelResult model) {
        String count = DiscoveredModel.sizeOf(model.fitted().fit());
        return count + (count.equals("1") ? " coefficient" : " coefficients");
    }
}
