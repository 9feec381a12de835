package org.coldbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.coldbench.ui.Observed;
import org.eclipse.swt.widgets.Widget;

/** The folder that the navigator shows, and in which new studies go. */
public final class Folder {
    private static final Observed<Path> CURRENT = new Observed<>();

    static {
        CURRENT.set(Memory.FOLDER
                .get()
                .filter(Files::isDirectory)
                .orElse(Path.of(System.getProperty("user.home"), "Coldbench").toAbsolutePath()));
    }

    private Folder() {}

    /** The folder. The first one, {@code Coldbench} in the user's home, is made only when something is saved there. */
    public static Path get() {
        return CURRENT.get().orElseThrow();
    }

    public static void set(Path folder) {
        Memory.FOLDER.set(folder);
        CURRENT.set(folder);
    }

    /** Moves to a file's own folder, unless the file can be reached from this one. */
    public static void include(Path file) {
        if (!file.startsWith(get()) && file.getParent() != null) {
            set(file.getParent());
        }
    }

    /** Calls {@code watcher} now and after each change, for as long as {@code owner} lives. */
    public static void watch(Widget owner, Consumer<Path> watcher) {
        CURRENT.watch(owner, folder -> folder.ifPresent(watcher));
    }
}
