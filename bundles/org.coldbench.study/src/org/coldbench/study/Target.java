package org.coldbench.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.discovery.DiscoverySettings;

/**
 * A quantity of a {@link Study} and the models that compete to describe it.
 *
 * @param quantity a formula in the dataset's columns, as it is written: {@code abs(z12)}
 * @param label its name for a person, or empty
 * @param unit or empty
 * @param fitted that quantity with its rows, weights and measure of error
 * @param models those of the {@code models} list, then those of the {@code [[target.model]]} tables
 * @param library whether the general library of candidates is tried too
 * @param refitOn other sweeps, each as changes to the study's, on which the first model is fitted again
 * @param expect what the best model must achieve
 */
public record Target(
        String quantity,
        String label,
        String unit,
        org.coldbench.fitting.Target fitted,
        List<Model> models,
        boolean library,
        Optional<DiscoverySettings> discovery,
        List<Map<String, String>> refitOn,
        Expectation expect) {
    /** Whether there is anything to fit. A target without candidates only names its quantity for figures. */
    public boolean hasCandidates() {
        return !models.isEmpty() || library || discovery.isPresent();
    }

    /**
     * One candidate.
     *
     * @param key where the file gives {@code model}
     * @param model the id of a registered model, or a formula
     * @param name for a person; empty for the id or the formula itself
     * @param coefficients the starts, fixed values and bounds that the study gives
     */
    public record Model(Key key, String model, String name, List<Coefficient> coefficients, Expectation expect) {}

    /**
     * Limits that make a run fail when a fit does not meet them.
     *
     * @param maxError the largest error on the fitted rows, in the target's measure of error
     */
    public record Expectation(OptionalDouble minR2, OptionalDouble minHoldoutR2, OptionalDouble maxError) {
        /** Expects nothing. */
        public static final Expectation NONE =
                new Expectation(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
}
