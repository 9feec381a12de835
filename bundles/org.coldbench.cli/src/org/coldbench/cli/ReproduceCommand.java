package org.coldbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.core.AtomicFiles;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.StudyDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code coldbench reproduce}. */
@Command(
        header = "Reproduce the COLD paper, from solver to report.",
        description = {
            "This is 'run' with the built-in study of G. P. Arada's paper on a skewed, co-centred dipole and loop. It solves the paper's geometries, fits its models, checks its claims, and writes DIR/report.html.",
            "It also leaves the study as DIR/cold-paper.toml, for you to change and run, unless that file is there already."
        },
        footer = {"", "Example:", "  coldbench reproduce -o paper"})
final class ReproduceCommand extends StudyCommand {
    private static final String STUDY = "cold-paper";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the results. Default: " + STUDY + "-results.")
    Path output;

    @Override
    int execute() {
        Path name = Path.of(STUDY + ".toml");
        ResultFolder folder = output == null ? ResultFolder.beside(name) : new ResultFolder(output);
        String text = catalog().study(STUDY).text();
        if (!Files.exists(folder.path().resolve(name))) {
            AtomicFiles.write(folder.path().resolve(name), text);
        }
        return run(StudyDocument.parse(text, name), folder);
    }
}
