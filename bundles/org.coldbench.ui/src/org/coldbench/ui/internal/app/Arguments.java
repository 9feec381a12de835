package org.coldbench.ui.internal.app;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coldbench.core.InputException;

/**
 * The command line of {@code coldbench workbench}.
 *
 * @param files what to open, as absolute paths
 */
record Arguments(boolean help, List<Path> files) {
    static final String USAGE = """
            Usage: coldbench workbench [FILE...]
            Opens the workbench window.
                  FILE   A study, a deck, a CSV or Touchstone file, or a folder for the navigator.
              -h, --help Show this help and exit.
            The layout and preferences are kept in $COLDBENCH_HOME, by default ~/.coldbench.""";

    /** Eclipse's own options have one dash. These stand alone, and the others take a value. */
    private static final Set<String> ECLIPSE_SWITCHES = Set.of("-clearPersistedState", "-consoleLog", "-clean");

    /** Reads the arguments, refusing an unknown option and a file that is not there. */
    static Arguments parse(String... arguments) {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            if (argument.equals("-h") || argument.equals("--help")) {
                return new Arguments(true, List.of());
            } else if (argument.startsWith("--")) {
                throw new InputException("unknown option '" + argument + "'; see coldbench workbench --help");
            } else if (!argument.startsWith("-")) {
                files.add(existing(argument));
            } else if (!ECLIPSE_SWITCHES.contains(argument)) {
                i++;
            }
        }
        return new Arguments(false, List.copyOf(files));
    }

    private static Path existing(String name) {
        try {
            Path file = Path.of(name);
            if (!Files.exists(file)) {
                throw InputException.in(name, "no such file or folder");
            }
            return file.toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw InputException.in(name, "is not a valid path: " + e.getReason());
        }
    }
}
