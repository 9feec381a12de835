package org.coldbench.ui.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.data.TextFiles;

/**
 * The text of a file with the encoding that it had, so that saving changes only what the user changed.
 *
 * @param marked whether the file began with a byte-order mark, which is not part of {@code text}
 */
public record TextFile(String text, Charset charset, boolean marked) {
    /** Larger files make an editor sluggish, and are tables rather than something to edit. */
    public static final int LARGEST_MEGABYTES = 8;

    private static final String MARK = "\uFEFF";

    /** Reads a file in the encoding that the commands would take it to have. */
    public static TextFile read(Path file) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw InputException.in(file, "is not a regular file");
            }
            if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                throw InputException.in(file, "is larger than the " + LARGEST_MEGABYTES + " MB that an editor opens");
            }
            byte[] bytes = Files.readAllBytes(file);
            TextFile usual = decode(bytes, TextFiles.encoding(file));
            // Where some bytes mean nothing in that encoding, Latin-1 at least keeps them all.
            return Arrays.equals(usual.bytes(), bytes) ? usual : decode(bytes, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Other text in the same encoding, or in UTF-8 if this one cannot hold it. */
    public TextFile with(String newText) {
        return new TextFile(
                newText, charset.newEncoder().canEncode(newText) ? charset : StandardCharsets.UTF_8, marked);
    }

    /** Writes the file whole or not at all. */
    public void write(Path file) {
        AtomicFiles.write(file, out -> out.write(bytes()));
    }

    private byte[] bytes() {
        return (marked ? MARK + text : text).getBytes(charset);
    }

    private static TextFile decode(byte[] bytes, Charset charset) {
        // The UTF-32 decoders swallow the mark, so look for it in the bytes.
        byte[] mark = MARK.getBytes(charset);
        boolean marked = charset.newEncoder().canEncode(MARK) && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        int start = marked ? mark.length : 0;
        return new TextFile(new String(bytes, start, bytes.length - start, charset), charset, marked);
    }
}
