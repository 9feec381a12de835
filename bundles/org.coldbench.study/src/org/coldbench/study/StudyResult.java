package org.coldbench.study;

import java.util.List;
import java.util.Optional;
import org.coldbench.data.Dataset;
import org.coldbench.study.result.Accuracy;
import org.coldbench.study.result.ClaimResult;
import org.coldbench.study.result.ExpectationResult;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.Provenance;
import org.coldbench.study.result.TargetResult;

/**
 * Everything that a run found.
 *
 * @param data the solved sweep, or the rows of the data file that were not held out
 * @param expectations those of targets and models, and then the required claims
 * @param warnings sentences on whatever was left out or could not be done
 */
public record StudyResult(
        Study study,
        Dataset data,
        Optional<Dataset> holdout,
        Provenance provenance,
        Accuracy accuracy,
        List<TargetResult> targets,
        List<ClaimResult> claims,
        List<FigureResult> figures,
        List<ExpectationResult> expectations,
        List<String> warnings) {
    /** One line for each expectation that is not met, with its place in the study file. */
    public List<String> failures() {
        return expectations.stream()
                .filter(expectation -> !expectation.met())
                .map(e -> study.document().problemAt(e.key(), e.statement()))
                .map(problem -> study.document().error(List.of(problem)).getMessage())
                .toList();
    }
}
