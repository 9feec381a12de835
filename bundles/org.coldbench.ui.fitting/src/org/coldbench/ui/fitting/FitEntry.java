package org.coldbench.ui.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Score;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.formula.Notation;
import org.coldbench.study.SavedFit;

/**
 * One row of the Fit view.
 *
 * @param validatedR2 R² in cross-validation, or NaN
 * @param heldOutR2 R² on the points that a study or a search kept back, or NaN
 * @param bounds the bounds that the user typed, which rounding must keep to as well
 */
record FitEntry(Fit fit, Origin origin, double validatedR2, double heldOutR2, String bounds) {
    /** Where a fit came from. Those of a run belong to it, and cannot be removed. */
    enum Origin {
        RUN,
        FITTED,
        DISCOVERED
    }

    private static final int SHOWN_DIGITS = 6;
    private static final String CHANGED = "the data have changed since this fit, and its scores are on the new data";
    private static final String MISMATCHED = "the data have changed since this fit, which no longer applies to them";

    static FitEntry fitted(Fit fit, double validatedR2, String bounds) {
        return new FitEntry(fit, Origin.FITTED, validatedR2, Double.NaN, bounds);
    }

    static FitEntry ofRun(SavedFit saved) {
        return read(saved, Origin.RUN);
    }

    static FitEntry ofSaved(SavedFit saved) {
        return read(saved, Boolean.TRUE.equals(saved.details().get("discovered")) ? Origin.DISCOVERED : Origin.FITTED);
    }

    private static FitEntry read(SavedFit saved, Origin origin) {
        Map<String, Object> details = saved.details();
        return new FitEntry(
                saved.toFit(),
                origin,
                details.get("r2_cross_validated") instanceof Number r2 ? r2.doubleValue() : Double.NaN,
                details.get("r2_holdout") instanceof Number r2 ? r2.doubleValue() : Double.NaN,
                details.get("bounds") instanceof String text ? text : "");
    }

    /** The entry as it is stored and as the charts take it. */
    SavedFit toSaved(String dataFingerprint) {
        Map<String, Object> details = fit.toJson();
        details.put("r2_cross_validated", validatedR2);
        details.put("r2_holdout", heldOutR2);
        details.put("bounds", bounds);
        details.put("discovered", origin == Origin.DISCOVERED);
        details.put("data", dataFingerprint);
        return new SavedFit(
                fit.id(), fit.target().quantity().toString(), fit.formula().toString(), fit.values(), details);
    }

    /** Whether both are the user's fits of one model to one target, of which only the newer is kept. */
    boolean replaces(FitEntry other) {
        return other.origin != Origin.RUN
                && fit.id().equals(other.fit.id())
                && fit.target().equals(other.fit.target());
    }

    /** The formula with its numbers and named parts, if a search found it. */
    Optional<DiscoveredModel> discovered() {
        return DiscoveredModel.of(fit, SHOWN_DIGITS);
    }

    /** What the Copy buttons give. A discovered formula has its named parts in LaTeX. */
    String export(Notation notation, Dataset data) {
        return notation == Notation.LATEX && discovered().isPresent()
                ? notation.print(fit.target().quantity()) + " = "
                        + DiscoveredModel.of(fit, Math.max(SHOWN_DIGITS, fit.digitsNeeded(data)))
                                .orElseThrow()
                                .print(notation)
                : fit.export(notation, data);
    }

    boolean isRoundable() {
        return fit.coefficients().stream()
                .map(Estimate::status)
                .anyMatch(status -> status != Estimate.Status.FIXED && status != Estimate.Status.ROUNDED);
    }

    /** The name, and whatever sets the target apart from the plain quantity. */
    String label() {
        String target = fit.target().describe();
        String options =
                target.substring(fit.target().quantity().toString().length()).replaceFirst("^,? ", "");
        return fit.id() + (options.isEmpty() ? "" : " (" + options + ")");
    }

    /** The same coefficients, scored on data that have changed since they were fitted. */
    FitEntry rescored(Dataset data) {
        List<String> warnings = new ArrayList<>(fit.warnings());
        warnings.removeAll(List.of(CHANGED, MISMATCHED));
        Score score = fit.score();
        try {
            score = fit.scoreOn(data);
            if (score.observations() == fit.score().observations()
                    && score.sse() == fit.score().sse()
                    && !fit.warnings().contains(MISMATCHED)) {
                return this;
            }
            warnings.add(CHANGED);
        } catch (InputException e) {
            score = new Score(
                    score.observations(), score.coefficientCount(), Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            warnings.add(MISMATCHED);
        }
        Fit current =
                new Fit(fit.id(), fit.target(), fit.formula(), fit.coefficients(), score, fit.converged(), warnings);
        return new FitEntry(current, origin, Double.NaN, Double.NaN, bounds);
    }
}
