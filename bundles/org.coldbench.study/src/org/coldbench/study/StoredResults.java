package org.coldbench.study;

import java.util.List;
import org.coldbench.data.Dataset;

/**
 * What an earlier run left in its folder.
 *
 * @param fits the models that the run fitted, target by target and best first
 * @param current whether the study and the files that it names are still as they were in that run
 * @param failures what was expected and what was found, for each expectation that was not met
 */
public record StoredResults(
        Dataset data, List<SavedFit> fits, boolean current, List<String> failures, List<String> warnings) {}
