package org.coldbench.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the two commonest command lines without picocli, whose start would be a third of a small command:
 *
 * <pre>solve SOURCE [name=value ...]
 * sweep SOURCE [name=VALUES ...] -o OUT.csv</pre>
 *
 * Any other option, and any mistake, is left to picocli.
 */
final class PlainCommandLine {
    private PlainCommandLine() {}

    /** The command, with its fields set as picocli would set them. */
    static Optional<Subcommand> read(String... arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        int option = words.indexOf("-o");
        String output = null;
        if (option > 0 && option + 1 < words.size() && isPlain(words.get(option + 1))) {
            output = words.remove(option + 1);
            words.remove(option);
        }
        for (String word : words) {
            if (!isPlain(word)) {
                return Optional.empty();
            }
        }
        if (words.size() < 2 || !words.get(0).equals(output == null ? "solve" : "sweep")) {
            return Optional.empty();
        }
        List<String> assignments = words.subList(2, words.size());
        return output == null ? solve(words.get(1), assignments) : sweep(words.get(1), assignments, output);
    }

    private static boolean isPlain(String word) {
        return !word.isEmpty() && !word.startsWith("-");
    }

    private static Optional<Subcommand> solve(String source, List<String> assignments) {
        SolveCommand command = new SolveCommand();
        command.subject.source.name = source;
        command.subject.assignments.addAll(assignments);
        return Optional.of(command);
    }

    private static Optional<Subcommand> sweep(String source, List<String> assignments, String output) {
        SweepCommand command = new SweepCommand();
        command.source.name = source;
        command.assignments.addAll(assignments);
        try {
            command.output = Path.of(output);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
        return Optional.of(command);
    }
}
