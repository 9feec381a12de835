package org.coldbench.ui.internal.app;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coldbench.core.InputException;

/** The command line of {@code coldbench workbench}. */
final class Arguments {

    /** An IDE or a test harness passes Eclipse's own options. These stand alone, and the others take a value. */
    private static final Set<String> ECLIPSE_SWITCHES = Set.of("-clearPersistedState", "-consoleLog", "-clean");

    private Arguments() {}

    /** The files to open, as absolute paths. One that is not there is refused. */
    static List<Path> files(String... arguments) {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].startsWith("-")) {
                files.add(existing(arguments[i]));
            } else if (!ECLIPSE_SWITCHES.contains(arguments[i])) {
                i++;
            }
        }
        return List.copyOf(files);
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
