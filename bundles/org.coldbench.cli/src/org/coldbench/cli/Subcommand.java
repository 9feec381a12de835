package org.coldbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.study.catalog.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every subcommand has. To fail, throw an {@code InputException} (status 2) or a {@code Failure} (status 1). */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    private Catalog catalog;
    private Terminal terminal;
    private ProgressBar progress;

    final Subcommand attach(Catalog installed, Terminal streams, ProgressBar bar) {
        catalog = installed;
        terminal = streams;
        progress = bar;
        return this;
    }

    /** Does the work, and returns the exit status. */
    abstract int execute();

    final Catalog catalog() {
        return catalog;
    }

    /** For results. Getting it takes the progress bar off the screen. */
    final PrintWriter out() {
        progress.clear();
        return terminal.out();
    }

    /** For everything else. Getting it takes the progress bar off the screen. */
    final PrintWriter err() {
        progress.clear();
        return terminal.err();
    }

    /** Shows a bar with the time left, once a task has run for a moment. */
    final Progress progress() {
        return progress;
    }

    /** No output has the comments, text or symbols of its input, so none may replace it. */
    static void refuseToOverwrite(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw InputException.in(output, "is the input too; choose another name for the output");
            }
        } catch (IOException e) {
            throw FileErrors.reading(input, e);
        }
    }

    final void warn(String warning) {
        err().println("warning: " + warning);
    }
}
