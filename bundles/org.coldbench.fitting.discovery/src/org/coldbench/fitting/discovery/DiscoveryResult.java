package org.coldbench.fitting.discovery;

import java.util.List;

/**
 * What a search has found.
 *
 * @param models the best for each number of coefficients, fewest first; a number that does no better than a smaller one
 *     is left out. There is always at least one.
 * @param recommended the one of them beyond which more coefficients buy little
 * @param inputs the columns that were searched
 * @param irrelevantInputs those of them in which no effect was detected, and which the recommended formula does not read
 * @param notes what the user should know, such as rows and columns that were left out
 * @param settled whether the search ended early, because the residuals were noise and nothing better was turning up
 */
public record DiscoveryResult(
        List<DiscoveredModel> models,
        DiscoveredModel recommended,
        List<String> inputs,
        List<String> irrelevantInputs,
        List<String> notes,
        boolean settled) {
    /** Copies the lists. */
    public DiscoveryResult {
        models = List.copyOf(models);
        inputs = List.copyOf(inputs);
        irrelevantInputs = List.copyOf(irrelevantInputs);
        notes = List.copyOf(notes);
    }
}
