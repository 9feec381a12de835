package org.coldbench.study.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coldbench.geometry.Site;
import org.coldbench.study.Key;
import org.coldbench.study.Problem;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;

/** Reads the top level of a study file: its source, sweep and solver. */
public final class StudyReader {

    private static final int DEFAULT_ERROR_SAMPLES = 8;
    private static final int MOST_ERROR_SAMPLES = 1000;
    private static final int MOST_FOLDS = 100;
    private static final double DEFAULT_R2_LOSS = 0.001;

    private StudyReader() {}

    /** The study, which is sound only if nothing was added to {@code problems}; null for a newer format. */
    public static Study read(StudyDocument document, List<Problem> problems) {
        Fields root = new Fields(document, Key.ROOT, problems);
        long version = root
                .require("format_version", "1")
                .number("format_version", "a whole number such as 1", value -> value > 0 && value == Math.rint(value))
                .stream()
                .mapToLong(Math::round)
                .findFirst()
                .orElse(1);
        if (version > StudyDocument.FORMAT_VERSION) {
            root.problem(
                    "format_version",
                    "this study has format version " + version + ", and this Coldbench reads version "
                            + StudyDocument.FORMAT_VERSION + "; use a newer Coldbench");
            return null;
        }
        checkSource(root);
        root.choice("ground", Site.ids());
        Study study = new Study(
                document,
                root.prose("title").filter(title -> !title.isEmpty()).orElse(stem(document.file())),
                root.prose("description").orElse(""),
                root.prose("reference").orElse(""),
                root.text("source").map(source -> source.replace('\\', '/')),
                root.path("data"),
                root.texts("inputs").orElse(List.of()),
                sweep(root.table("sweep")),
                solver(root.table("solver")),
                holdout(root.table("holdout")),
                root.tables("target", TargetReader::read),
                rounding(root.table("rounding")),
                root.tables("claim", ClaimReader::read),
                root.tables("figure", new FigureReader()::read));
        OptimiseSection.read(root);
        ModelSection.read(root);
        TableSection.read(root.table(TableSection.NAME));
        if (root.has(TableSection.NAME)
                && !root.has("data")
                && !root.table("sweep").has("points")) {
            root.problem(
                    TableSection.NAME, "[table] says how to read 'data' or the sweep's 'points', and there is neither");
        }
        root.finish();
        return study;
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static void checkSource(Fields root) {
        if (!root.has("data")) {
            if (!root.has("source")) {
                root.problem("source", "a study needs a 'source' (a template's id or a deck) or a 'data' file");
            }
            if (root.has("inputs")) {
                root.problem("inputs", "'inputs' is for a 'data' file; the inputs of a sweep are its parameters");
            }
            return;
        }
        for (String name : List.of("source", "ground", "sweep", "solver", "optimise", "optimize")) {
            if (root.has(name)) {
                root.problem(name, "a study of a 'data' file solves nothing, so it has no '" + name + "'");
            }
        }
    }

    private static Study.Sweep sweep(Fields fields) {
        Study.Sweep sweep = new Study.Sweep(
                fields.table("parameters").parameterValues(),
                fields.integer("sobol", 1, Study.MOST_POINTS),
                fields.path("points"),
                fields.texts("measures").orElse(List.of()));
        if (fields.has("sobol") && fields.has("points")) {
            fields.problem("points", "give 'sobol' or 'points', not both");
        }
        fields.finish("; parameters go under [sweep.parameters]");
        return sweep;
    }

    private static Study.SolverChoice solver(Fields fields) {
        Optional<String> id = fields.text("id");
        Study.SolverChoice solver = new Study.SolverChoice(
                id,
                fields.number("tolerance", "a relative error between 0 and 1, such as 1e-4", t -> t > 0 && t < 1),
                fields.integer("error_samples", 0, MOST_ERROR_SAMPLES).orElse(DEFAULT_ERROR_SAMPLES),
                fields.text("cross_check"));
        fields.flag("exact");
        fields.finish();
        return solver;
    }

    private static Study.Holdout holdout(Fields fields) {
        Study.Holdout holdout = new Study.Holdout(
                fields.integer("points", 0, Study.MOST_POINTS).orElse(0),
                fields.integer("seed", 0, Integer.MAX_VALUE).orElse(1),
                fields.integer("folds", 2, MOST_FOLDS).orElse(0));
        fields.finish();
        return holdout;
    }

    private static double rounding(Fields fields) {
        double loss = fields.number("max_r2_loss", "a number from 0 to 1", value -> value >= 0 && value <= 1)
                .orElse(DEFAULT_R2_LOSS);
        fields.finish();
        return loss;
    }
}
