package org.coldbench.study.result;

import java.util.List;
import java.util.Optional;

/**
 * How far the solved impedances can be trusted, judged on a sample of the sweep's points. An error is the largest
 * |ΔZ| / (|Z| + 1 Ω) over a matrix.
 *
 * @param estimated by the solver itself, from another resolution; absent if it gives no estimate
 * @param crossChecked against the study's second solver
 */
public record Accuracy(Optional<Errors> estimated, Optional<Errors> crossChecked) {
    /** Nothing was checked. */
    public static final Accuracy UNKNOWN = new Accuracy(Optional.empty(), Optional.empty());

    /**
     * The errors that one solver finds.
     *
     * @param samples at least one, from the smallest error to the largest
     */
    public record Errors(String solver, List<Sample> samples) {
        public Sample worst() {
            return samples.get(samples.size() - 1);
        }

        public double median() {
            int count = samples.size();
            return (samples.get((count - 1) / 2).error()
                            + samples.get(count / 2).error())
                    / 2;
        }
    }

    /**
     * The error at one point.
     *
     * @param point for a person: "C = 1.5 λ, L = 1 λ"
     */
    public record Sample(String point, double error) {}
}
