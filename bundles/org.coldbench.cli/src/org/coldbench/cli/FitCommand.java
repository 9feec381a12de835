package org.coldbench.cli;

import org.coldbench.core.Failure;
import picocli.CommandLine.Command;

/** {@code coldbench fit}. */
@Command
final class FitCommand extends Subcommand {
    @Override
    int execute() {
        throw new Failure("this command is not available yet");
    }
}
