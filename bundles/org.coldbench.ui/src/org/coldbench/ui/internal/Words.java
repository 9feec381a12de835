package org.coldbench.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Numbers in sentences. */
public final class Words {
    private Words() {}

    /** "1 point", "31,000 points". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** "31,000". */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** How a study in a folder names a file: by a relative path with forward slashes, where there is one. */
    public static String pathFrom(Path folder, Path file) {
        Path named = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return named.toString().replace(File.separatorChar, '/');
    }
}
