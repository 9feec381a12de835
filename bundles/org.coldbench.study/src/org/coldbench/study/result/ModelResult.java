package org.coldbench.study.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.CrossValidation;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Score;

/**
 * One model of a target, with each set of coefficients that was scored.
 *
 * @param model its id is the name by which the study knows it
 * @param featured whether it was examined in full: the study names it, or it is the best of its origin
 * @param given the sets of coefficients that the model brings, such as a paper's published and rounded ones
 * @param rounded the fitted coefficients as simple numbers
 * @param refits on the target's other sweeps
 */
public record ModelResult(
        CandidateModel model,
        Origin origin,
        boolean featured,
        List<Variant> given,
        Variant fitted,
        Optional<Variant> rounded,
        Optional<CrossValidation> crossValidation,
        List<Refit> refits) {
    /** A reported R² counts as reached by one that is at most this much lower. */
    public static final double R2_MARGIN = 0.01;

    /** How a model came to be tried. */
    public enum Origin {
        REGISTERED,
        TYPED,
        LIBRARY,
        DISCOVERED
    }

    /**
     * A model with one set of coefficients.
     *
     * @param holdout its score on the held-out points
     * @param reportedR2 what the model's source says of these coefficients
     */
    public record Variant(
            String name, Fit fit, Optional<Score> holdout, OptionalDouble reportedR2, Optional<WorstPoint> worst) {
        public double r2() {
            return fit.score().r2();
        }
    }

    /**
     * The row on which a real model is furthest from the data.
     *
     * @param point for a person: "C = 1.5 λ, L = 1 λ"
     * @param crossChecked the study's second solver's value there
     */
    public record WorstPoint(String point, double data, double model, OptionalDouble crossChecked) {}

    /**
     * The model fitted again on other points.
     *
     * @param change how they differ from the study's: "C = 1:4:0.5"
     */
    public record Refit(String change, int rows, Fit fit) {}

    /** The first set of coefficients for which the model's source reports an R². */
    public Optional<Variant> published() {
        return given.stream()
                .filter(variant -> variant.reportedR2().isPresent())
                .findFirst();
    }

    /** Whether an R² reaches the one that is reported. It does where none is. */
    public boolean reaches(double r2) {
        return published()
                .map(v -> r2 >= v.reportedR2().getAsDouble() - R2_MARGIN)
                .orElse(true);
    }

    /** Whether the reported R² is reached, with the published coefficients or with refitted ones. */
    public boolean reproduces() {
        return reaches(fitted.r2()) || reaches(published().orElseThrow().r2());
    }
}
