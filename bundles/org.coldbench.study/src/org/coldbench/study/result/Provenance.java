package org.coldbench.study.result;

import java.util.List;
import java.util.Optional;
import org.coldbench.study.sweep.SweepSummary;

/**
 * Where a run's data came from.
 *
 * @param source a template's id, or the name of a deck or data file
 * @param description of the template, or empty
 * @param solver the id of the solver; absent for a data file
 * @param summary the rows that were solved or read, the points that were not, and warnings
 * @param fingerprint the SHA-256 digest of the study's text and of the files that it names
 */
public record Provenance(
        String source,
        String description,
        Optional<String> solver,
        List<Input> inputs,
        SweepSummary summary,
        String fingerprint) {
    /**
     * One parameter, or one input column of a data file.
     *
     * @param values its distinct values in the data, rising
     */
    public record Input(String name, String description, String unit, double[] values) {}
}
