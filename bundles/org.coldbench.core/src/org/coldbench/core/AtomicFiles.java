package org.coldbench.core;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: the bytes go to a temporary file beside it, which then takes its place. Missing
 * folders are made, a link is followed, and an existing file keeps its permissions. Failures are {@link
 * InputException}s that name the file.
 */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFiles() {}

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes the bytes to a buffered stream, which it may close. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes what {@code content} produces. If that throws, the file stays as it was. */
    public static void write(Path file, Content content) {
        try {
            Path target = prepare(file);
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path temporary = target.resolveSibling(".coldbench-" + unique + ".tmp");
            try {
                try (OutputStream out = new BufferedOutputStream(
                        Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), BUFFER_BYTES)) {
                    content.writeTo(out);
                }
                replace(temporary, target);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    /** Makes the folder for a file, and returns the path that a write to it would really replace. */
    public static Path prepare(Path file) throws IOException {
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
            }
            return file.toRealPath();
        }
        Path target = file.toAbsolutePath();
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        return target;
    }

    /** Puts a finished file in the place of {@code target}, which is in the same folder, in one step. */
    public static void replace(Path finished, Path target) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(finished, PosixFileAttributeView.class);
        if (posix != null && Files.exists(target)) {
            posix.setPermissions(Files.getPosixFilePermissions(target));
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
}
