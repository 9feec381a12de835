package org.coldbench.data;

import java.nio.file.Path;
import java.util.Locale;
import org.coldbench.data.internal.csv.TableReader;
import org.coldbench.data.internal.csv.TableWriter;

/** Reads and writes datasets in the format that a file's extension names. Failures name the file and place. */
public final class DataFiles {
    private DataFiles() {}

    /** Reads a table. Units and roles come from {@code FILE.json} where a sweep left one beside it. */
    public static Dataset read(Path file) {
        return TableReader.read(file);
    }

    /** Writes a dataset, whole or not at all. */
    public static void write(Dataset data, Path file) {
        TableWriter.write(data, file, file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',');
    }
}
