package org.coldbench.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coldbench.core.Failure;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.data.TextFiles;
import org.coldbench.study.Problem;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.StudyDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coldbench run}. */
@Command(
        header = "Run a study file, or a folder of them, and write the report.",
        description = {
            "A run solves the study's sweep, fits its models, checks its claims, and writes report.html with the data, figures and tables beside it. If an expectation of the study is not met, the report is still written and the exit status is 1.",
            "Given a folder, it runs each NAME.toml there into DIR/NAME, and goes on past any that fail."
        },
        footer = {
            "",
            "Examples:",
            "  coldbench run examples/studies/dipole-resonance.toml",
            "  coldbench run examples/studies -o reports"
        })
final class RunCommand extends StudyCommand {
    private static final String EXTENSION = ".toml";

    @Parameters(paramLabel = "STUDY", description = "A study's TOML file, or a folder of them.")
    Path study;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the results. Default: NAME-results, beside the study.")
    Path output;

    @Option(names = "--check", description = "Only look for mistakes in the study; solve and write nothing.")
    boolean checkOnly;

    @Override
    int execute() {
        if (!Files.isDirectory(study)) {
            return runFile(study, output);
        }
        List<Path> files = studiesIn(study);
        List<String> failed = new ArrayList<>();
        int worst = 0;
        for (Path file : files) {
            String name = file.getFileName().toString();
            String stem = name.substring(0, name.length() - EXTENSION.length());
            int status = runAndReport(file, output == null ? null : output.resolve(stem));
            if (status != 0) {
                failed.add(name);
            }
            worst = Math.max(worst, status);
            out().println();
        }
        out().println((files.size() - failed.size()) + " of " + files.size() + " studies passed"
                + (failed.isEmpty() ? "" : "; failed: " + String.join(", ", failed)));
        return worst;
    }

    private int runAndReport(Path file, Path folder) {
        try {
            return runFile(file, folder);
        } catch (InputException | Failure e) {
            boolean placed = e instanceof InputException input && input.source().equals(Optional.of(file.toString()));
            err().println("coldbench: " + (placed ? "" : file + ": ") + e.getMessage());
            return e instanceof InputException ? 2 : 1;
        }
    }

    private int runFile(Path file, Path folder) {
        StudyDocument document = StudyDocument.read(file);
        Charset encoding = TextFiles.encoding(file);
        if (!encoding.name().startsWith("UTF")) {
            warn(file + " is not UTF-8, and was read as " + encoding + "; if its text looks wrong, save it as UTF-8");
        }
        if (!checkOnly) {
            return run(document, folder == null ? ResultFolder.beside(file) : new ResultFolder(folder));
        }
        List<Problem> problems = runner().check(document);
        if (!problems.isEmpty()) {
            throw document.error(problems);
        }
        out().println(file + ": no mistakes found");
        return 0;
    }

    private static List<Path> studiesIn(Path folder) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(RunCommand::isStudy).sorted().toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
        if (files.isEmpty()) {
            throw InputException.in(folder, "this folder has no study (a file whose name ends in " + EXTENSION + ")");
        }
        return files;
    }

    /** Hidden files are editors' locks and the like. */
    private static boolean isStudy(Path file) {
        String name = file.getFileName().toString();
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !name.startsWith(".") && !Files.isDirectory(file);
    }
}
