package org.coldbench.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Paths that are remembered from one start to the next. They are stored at once, and so survive a crash. */
public enum Memory {
    /** The navigator's folder. */
    FOLDER,
    /** The current study. */
    STUDY,
    /** The study or file that the current data belongs to. */
    DATA,
    /** The files that were opened last, latest first. */
    RECENT;

    private static final int MOST_KEPT = 10;
    /** No path holds this character. */
    private static final String SEPARATOR = "\0";

    public Optional<Path> get() {
        return all().stream().findFirst();
    }

    public List<Path> all() {
        return Stream.of(node().get(name(), "").split(SEPARATOR))
                .filter(text -> !text.isEmpty())
                .map(Path::of)
                .toList();
    }

    public void set(Path path) {
        store(Stream.of(path));
    }

    /** Puts a path before those that are there. */
    public void push(Path path) {
        store(Stream.concat(Stream.of(path), all().stream()).distinct().limit(MOST_KEPT));
    }

    public void clear() {
        store(Stream.empty());
    }

    private void store(Stream<Path> paths) {
        node().put(name(), paths.map(Path::toString).collect(Collectors.joining(SEPARATOR)));
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Memory.class).warn("The list of open files cannot be stored", e);
        }
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.coldbench.ui.memory");
    }
}
