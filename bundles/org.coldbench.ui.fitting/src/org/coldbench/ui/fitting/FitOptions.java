package org.coldbench.ui.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.CoefficientOptions;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.Target;

/** The fields of the options dialog, as they were typed. An empty one is not set. */
record FitOptions(
        String where,
        String weights,
        String sigma,
        ErrorMeasure error,
        boolean unwrap,
        boolean skipInvalid,
        String starts,
        String fixed,
        String bounds,
        boolean crossValidate) {
    static final FitOptions DEFAULT = new FitOptions("", "", "", ErrorMeasure.ABSOLUTE, false, false, "", "", "", true);

    /** The quantity with these options. An error names the field at fault. */
    Target target(String quantity, Dataset data) {
        Target target = field("Target", quantity, Target::of)
                .withError(error)
                .withUnwrap(unwrap)
                .withSkipInvalid(skipInvalid);
        target = where.isBlank() ? target : field("Rows", where, target::where);
        target = weights.isBlank() ? target : field("Weights", weights, target::withWeights);
        target = sigma.isBlank() ? target : field("Sigma", sigma, target::withSigma);
        Stream.of(Optional.of(target.quantity()), target.filter(), target.weights(), target.sigma())
                .flatMap(Optional::stream)
                .forEach(expr -> DataFormulas.requireKnown(expr, data));
        return target;
    }

    CoefficientOptions coefficients() {
        return CoefficientOptions.parse(starts, fixed, bounds);
    }

    List<CandidateModel> applyTo(List<CandidateModel> models) {
        try {
            return coefficients().applyTo(models);
        } catch (InputException e) {
            throw new InputException("Options: " + e.reason());
        }
    }

    private static Target field(String label, String text, Function<String, Target> reader) {
        try {
            return reader.apply(text);
        } catch (InputException e) {
            throw new InputException(label + ": " + e.reason());
        }
    }

    /** Whatever is not the default, so that the form never hides an option that is in force. */
    String summary() {
        List<String> parts = new ArrayList<>();
        List<String> labels = List.of("rows", "weights", "sigma", "start", "fixed", "bounds");
        List<String> texts = List.of(where, weights, sigma, starts, fixed, bounds);
        for (int i = 0; i < labels.size(); i++) {
            parts.add(
                    texts.get(i).isBlank()
                            ? ""
                            : labels.get(i) + " " + texts.get(i).strip());
        }
        parts.add(error == ErrorMeasure.ABSOLUTE ? "" : error.id() + " error");
        parts.add(unwrap ? "unwrapped" : "");
        parts.add(skipInvalid ? "invalid rows left out" : "");
        parts.add(crossValidate ? "" : "no cross-validation");
        parts.removeIf(String::isEmpty);
        return String.join("; ", parts);
    }
}
