package org.coldbench.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns the JDK's file exceptions into messages for a person. */
public final class FileErrors {
    private FileErrors() {}

    /** "FILE: cannot be read: CAUSE". */
    public static InputException reading(Path file, IOException cause) {
        return InputException.in(file, "cannot be read: " + describe(cause));
    }

    /** "FILE: cannot be written: CAUSE". */
    public static InputException writing(Path file, IOException cause) {
        return InputException.in(file, "cannot be written: " + describe(cause));
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        if (cause instanceof FileSystemException fileSystem && fileSystem.getReason() != null) {
            return fileSystem.getReason();
        }
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }
}
