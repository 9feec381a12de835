package org.coldbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.study.internal.format.StudyReader;

/** The folder that a run fills, and the places of its files. None of them need exist. */
public record ResultFolder(Path path) {
    /** The format of {@link #optimum()}. */
    public static final int OPTIMUM_FORMAT_VERSION = 1;

    /** Where a study's results go by default: those of {@code a.toml} go to {@code a-results} beside it. */
    public static ResultFolder beside(Path studyFile) {
        return new ResultFolder(studyFile.resolveSibling(StudyReader.stem(studyFile) + "-results"));
    }

    /** The solved sweep. */
    public Path data() {
        return path.resolve("data.csv");
    }

    /** The held-out points. */
    public Path holdout() {
        return path.resolve("holdout.csv");
    }

    /** The run's scores and verdicts, for scripts, and what it was made from. */
    public Path summary() {
        return path.resolve("results.json");
    }

    /** The outcome of the study's optimisation, as {@code optimise --json} prints it. */
    public Path optimum() {
        return path.resolve("optimum.json");
    }

    /** The folder of the study's {@code [[model]]} of this number, from 1, as {@code model -o} fills it. */
    public Path model(int number) {
        return path.resolve("model-" + number);
    }

    /**
     * The model of each of a study's {@code [[model]]} tables, as its run has left them.
     *
     * @throws org.coldbench.core.InputException if one is missing or damaged
     */
    public List<CheckedModel> readModels(Study study) {
        return IntStream.rangeClosed(1, study.models().size())
                .mapToObj(number -> CheckedModel.read(model(number)))
                .toList();
    }

    public Path report() {
        return path.resolve("report.html");
    }
}
