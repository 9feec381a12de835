package org.coldbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        InputException error = assertThrows(
                InputException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot be written: No space left on device", error.getMessage());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void makesFoldersAndWritesThroughLinks() throws IOException {
        Path file = folder.resolve("new/deep/a.txt");
        AtomicFiles.write(file, "one");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFiles.write(link, "λ");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("λ", Files.readString(file));
    }

    @Test
    void refusesToReplaceAFolder() {
        assertTrue(assertThrows(InputException.class, () -> AtomicFiles.write(folder, "x"))
                .getMessage()
                .endsWith("it is a folder"));
    }
}
