package org.coldbench.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A quantity of a {@link Study} and the models that compete to describe it.
 *
 * @param quantity a formula in the dataset's columns: {@code abs(z12)}
 * @param label its name for a person: "|Z12|"
 * @param unit or empty
 * @param models those of the {@code models} list, then those of the {@code [[target.model]]} tables
 * @param library whether the general library of candidates is tried too
 * @param where a condition that picks the rows to fit
 * @param weights a formula that gives each row's weight
 * @param error {@code absolute}, {@code relative} or {@code log}
 * @param unwrap whether the quantity is a phase to be unwrapped
 * @param refitOn other sweeps, each as changes to the study's, on which the first model is fitted again
 * @param expect what the best model must achieve
 */
public record Target(
        String quantity,
        String label,
        String unit,
        List<Model> models,
        boolean library,
        Optional<Discovery> discovery,
        Optional<String> where,
        Optional<String> weights,
        String error,
        boolean unwrap,
        List<Map<String, String>> refitOn,
        Expectation expect) {
    /**
     * One candidate.
     *
     * @param key where the file gives {@code model}
     * @param model the id of a registered model, or a formula
     * @param name for a person; empty for the registered name or the formula itself
     */
    public record Model(
            Key key,
            String model,
            String name,
            Map<String, Double> start,
            Map<String, Double> fixed,
            Map<String, Bounds> bounds,
            Expectation expect) {}

    /** A closed range, either end of which may be infinite. */
    public record Bounds(double low, double high) {}

    /** A search for formulas. */
    public record Discovery(double budgetSeconds, int maxCoefficients) {}

    /**
     * Limits that make a run fail when a fit does not meet them.
     *
     * @param maxError the largest absolute error on the fitted rows, in the quantity's unit
     */
    public record Expectation(OptionalDouble minR2, OptionalDouble minHoldoutR2, OptionalDouble maxError) {
        /** Expects nothing. */
        public static final Expectation NONE =
                new Expectation(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
}
