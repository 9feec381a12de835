package org.coldbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.coldbench.core.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help of {@code coldbench workbench}. Where the workbench is installed, the launcher starts it in place of this. */
@Command(
        header = "Open the workbench.",
        description = "Its layout and preferences are kept in $COLDBENCH_HOME, by default ~/.coldbench.")
final class WorkbenchCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A study, deck or table to open.")
    List<Path> files;

    @Override
    int execute() {
        throw new Failure("this is the headless product, which has no workbench; install the workbench archive");
    }
}
