package org.coldbench.data;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.data.internal.csv.ListReader;
import org.coldbench.data.internal.csv.TableReader;
import org.coldbench.data.internal.csv.TableWriter;
import org.coldbench.data.internal.touchstone.TouchstoneName;
import org.coldbench.data.internal.touchstone.TouchstoneReader;
import org.coldbench.data.internal.touchstone.TouchstoneWriter;

/**
 * Reads and writes datasets in the format that a file's extension names: Touchstone for {@code .s2p} and the like and
 * {@code .ts}, and otherwise a table of text. Touchstone under another name, CITIfile and Qucs datasets are known by
 * their first lines. Failures are {@link InputException}s that name the file and the place.
 *
 * <p>A Touchstone file gives the columns {@code frequency_mhz}, {@code re_s11}, {@code im_s11} and so on, and then
 * {@code re_z11} and so on where the network has an impedance matrix.
 */
public final class DataFiles {
    private DataFiles() {}

    /** Reads a file, and works out its layout. Units and roles come from {@code FILE.json} where that is beside it. */
    public static Dataset read(Path file) {
        return read(file, TableFormat.AUTOMATIC);
    }

    /** Reads a file whose layout is known in part. Touchstone states its own, so only the encoding applies to it. */
    public static Dataset read(Path file, TableFormat format) {
        return readFirst(file, format, Integer.MAX_VALUE);
    }

    /** Reads a file as a user has asked. Only the encoding applies to Touchstone. */
    public static Dataset read(Path file, ReadOptions options) {
        return readFirst(file, options, Integer.MAX_VALUE);
    }

    /** Reads no more than the first rows of a file, for a preview. */
    public static Dataset readFirst(Path file, TableFormat format, int rows) {
        return readFirst(file, ReadOptions.AUTOMATIC.withFormat(format), rows);
    }

    /** Reads no more than the first rows of a file. Blocks further down may add columns to the whole. */
    public static Dataset readFirst(Path file, ReadOptions options, int rows) {
        Charset encoding = encoding(file, options.format());
        if (isTouchstone(file) || TouchstoneReader.recognises(file, encoding)) {
            return TouchstoneReader.read(file, encoding, rows);
        }
        return ListReader.recognises(file, encoding)
                ? ListReader.read(file, encoding, options, rows)
                : TableReader.read(file, encoding, options, rows);
    }

    /** Whether a file is read as a table. Other formats, known by name or by content, state their own layout. */
    public static boolean isTable(Path file, TableFormat known) {
        Charset encoding = encoding(file, known);
        return !isTouchstone(file)
                && !TouchstoneReader.recognises(file, encoding)
                && !ListReader.recognises(file, encoding);
    }

    private static Charset encoding(Path file, TableFormat known) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw InputException.in(file, "cannot be read: it is a pipe or a device; save the table to a file first");
        }
        return known.encoding().orElseGet(() -> TextFiles.encoding(file));
    }

    /** The layout with which a table would be read. The decimal mark stays empty if the first rows do not show it. */
    public static TableFormat detect(Path table, TableFormat known) {
        return TableReader.detect(table, encoding(table, known), known);
    }

    /** Whether a file's name is that of a Touchstone file. */
    public static boolean isTouchstone(Path file) {
        return TouchstoneName.of(file).isPresent();
    }

    /** Whether a name is that of a Touchstone file or, by custom, of a table. */
    public static boolean looksLikeData(String name) {
        return TouchstoneName.of(name).isPresent()
                || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt|dat)");
    }

    /**
     * Writes a dataset, whole or not at all, as {@code .csv}, {@code .tsv}, Touchstone 1 ({@code .s2p} and the like) or
     * Touchstone 2 ({@code .ts}). A table's units and roles go to {@code FILE.json} beside it.
     *
     * @return what had to be changed to fit the format, to show to the user
     */
    public static List<String> write(Dataset data, Path file) {
        if (isTouchstone(file)) {
            return TouchstoneWriter.write(data, file, OptionalDouble.empty());
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".tsv")) {
            throw InputException.in(file, "the name must end in .csv, .tsv, .ts, or .s1p, .s2p and so on");
        }
        TableWriter.write(data, file, name.endsWith(".tsv") ? '\t' : ',');
        return List.of();
    }

    /** As {@link #write}, for a Touchstone file whose S-parameters are to have this reference at every port. */
    public static List<String> writeTouchstone(Dataset data, Path file, double referenceOhms) {
        if (!(referenceOhms > 0 && Double.isFinite(referenceOhms))) {
            throw new InputException("the reference resistance must be positive");
        }
        return TouchstoneWriter.write(data, file, OptionalDouble.of(referenceOhms));
    }
}
