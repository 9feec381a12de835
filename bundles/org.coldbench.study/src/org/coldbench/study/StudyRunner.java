package org.coldbench.study;

import java.util.List;
import java.util.Optional;
import org.coldbench.core.Progress;

/** The OSGi service that checks and runs studies. Many threads may call it at once. */
public interface StudyRunner {
    /**
     * Everything that would stop a run: the document's own problems, or else unknown templates, solvers, models,
     * parameters and columns, and malformed values and formulas. It reads the files that the study names, but solves
     * nothing.
     */
    List<Problem> check(StudyDocument document);

    /**
     * Solves, fits and checks a study, and writes its data and summary to a folder. A point, model, claim or figure
     * that fails is reported in the result, and the rest goes on.
     *
     * @throws org.coldbench.core.InputException listing what {@link #check} finds
     * @throws java.util.concurrent.CancellationException if {@code progress} was cancelled
     */
    StudyResult run(Study study, ResultFolder folder, Progress progress);

    /** The results of an earlier run, if the folder has any, without solving or fitting. */
    Optional<StoredResults> reopen(Study study, ResultFolder folder);
}
