package org.coldbench.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the commands of the installation's {@code training} folder, so that {@link QuickStart} sees what they load. */
public final class Training {
    private Training() {}

    static Path folder(Installation installation) {
        return installation.folder().resolve("training");
    }

    /** Runs them in the current folder, and fails if one does. */
    public static void main(String[] none) throws IOException, ReflectiveOperationException, URISyntaxException {
        Installation installation = Installation.running();
        for (Path file : Folders.list(folder(installation))) {
            Files.copy(file, file.getFileName());
        }
        List<String[]> commands = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("commands.txt"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                commands.add(line.split(" +"));
            }
        }
        System.setProperty("java.awt.headless", "true");
        System.setProperty("coldbench.home", Launcher.home().toString());
        int status = 0;
        for (String[] command : commands) {
            // The first catalog writes the declarations, and the others read them as later commands will.
            status |= Streams.run(Launcher.tool(ClassLoader.getSystemClassLoader(), command), command);
        }
        if (Boolean.getBoolean(Launcher.FRAMEWORK)) {
            status |= new Equinox(installation, Launcher.home()).runCommand(commands.get(0));
        }
        System.exit(status);
    }
}
