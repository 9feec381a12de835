package org.coldbench.ui.internal.navigator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one folder holds, leaving out hidden files and the records that Coldbench keeps beside tables and studies.
 *
 * @param folders sorted by name
 * @param files sorted by name
 */
record Listing(List<Path> folders, List<Path> files) {
    static final Listing EMPTY = new Listing(List.of(), List.of());

    /** A tree widget slows down with more entries than this. */
    static final int MOST_ENTRIES = 2000;

    private static final Comparator<Path> BY_NAME =
            Comparator.comparing(path -> path.getFileName().toString(), String.CASE_INSENSITIVE_ORDER);

    /** Reads a folder. One that is gone or closed to us is empty. */
    static Listing of(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            Map<Boolean, List<Path>> kinds = entries.filter(Listing::isShown)
                    .sorted(BY_NAME)
                    .limit(MOST_ENTRIES)
                    .collect(Collectors.partitioningBy(Files::isDirectory));
            return new Listing(kinds.get(true), kinds.get(false));
        } catch (IOException | UncheckedIOException e) {
            return EMPTY;
        }
    }

    private static boolean isShown(Path path) {
        String name = path.getFileName().toString();
        return !name.startsWith(".") && !name.endsWith(".fits.json") && !name.endsWith(".csv.json");
    }

    List<Path> entries() {
        return Stream.concat(folders.stream(), files.stream()).toList();
    }
}
