package org.coldbench.study;

import java.util.List;
import org.coldbench.data.Dataset;

/**
 * Everything that a run found.
 *
 * @param data the solved sweep, or the data file's rows
 * @param failures one sentence for each expectation or required claim that does not hold
 */
public record StudyResult(Study study, Dataset data, List<String> failures) {}
