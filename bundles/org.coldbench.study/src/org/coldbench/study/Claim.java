package org.coldbench.study;

import java.util.List;
import java.util.Map;

/**
 * A statement about the data, which a run checks by measuring one deviation from it.
 *
 * @param text the statement, for a person
 * @param quantity a formula in the dataset's columns
 * @param unit of the quantity, or empty
 * @param at values that replace those of the study's sweep for this check
 * @param tolerance the largest deviation at which the claim holds
 * @param roughly the largest deviation at which it holds roughly
 * @param required whether the run fails unless the claim holds
 */
public record Claim(
        String text,
        String quantity,
        String unit,
        Test test,
        Map<String, String> at,
        double tolerance,
        double roughly,
        boolean required) {
    /** Whether it only asks where a limit lies, and claims no value for it. */
    public boolean isQuestion() {
        return test instanceof Limit limit && Double.isInfinite(limit.reaches());
    }

    /** What is claimed of the quantity. */
    public sealed interface Test {}

    /** It equals another formula. The deviation is the largest difference, as a share of the largest magnitude. */
    public record Equal(String other) implements Test {}

    /** It is zero. The deviation is its largest magnitude. */
    public record Zero() implements Test {}

    /** It rises, or falls, with a parameter. The deviation is the share of steps that do not. */
    public record Monotonic(String parameter, boolean rising) implements Test {}

    /** It hardly depends on these parameters. The deviation is the RMS change they cause, over its RMS size. */
    public record Independent(List<String> parameters) implements Test {}

    /**
     * It has features near given values of a parameter. The deviation is the largest distance to one.
     *
     * @param falling whether the quantity must also be lower at each feature than at the one before
     */
    public record Features(Feature feature, String parameter, List<Double> near, boolean falling) implements Test {}

    /** It stays within bounds. The deviation is the furthest that it goes beyond them. */
    public record Within(Bounds bounds) implements Test {}

    /**
     * It stays within bounds up to some value of a parameter, which the run finds. The deviation is how far that value
     * falls short of {@code reaches}.
     *
     * @param reaches the least value that is claimed, or negative infinity
     */
    public record Limit(String parameter, Bounds bounds, double reaches) implements Test {}

    /** A closed range, either end of which may be infinite. */
    public record Bounds(double low, double high) {}

    /** A point that stands out on a curve. */
    public enum Feature {
        PEAK,
        DIP,
        ZERO_CROSSING
    }
}
