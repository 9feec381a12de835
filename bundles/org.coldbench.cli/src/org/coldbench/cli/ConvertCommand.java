package org.coldbench.cli;

import org.coldbench.core.Failure;
import picocli.CommandLine.Command;

/** {@code coldbench convert}. */
@Command
final class ConvertCommand extends Subcommand {
    @Override
    int execute() {
        throw new Failure("this command is not available yet");
    }
}
