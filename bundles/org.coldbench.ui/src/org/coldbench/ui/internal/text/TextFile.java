package org.coldbench.ui.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;

/**
 * The text of a file with the encoding that it had, so that saving changes only what the user changed.
 *
 * @param marked whether the file began with a byte-order mark, which is not part of {@code text}
 */
public record TextFile(String text, Charset charset, boolean marked) {
    /** Larger files make an editor sluggish, and are tables rather than something to edit. */
    public static final int LARGEST_MEGABYTES = 8;

    private static final String MARK = "\uFEFF";

    /** Reads UTF-8, or UTF-16 with its mark. Anything else is taken as Latin-1, which keeps every byte. */
    public static TextFile read(Path file) {
        byte[] bytes = bytesOf(file);
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw InputException.in(file, "is not a text file");
        }
        boolean marked = text.startsWith(MARK);
        return new TextFile(marked ? text.substring(1) : text, charset, marked);
    }

    /** Other text in the same encoding, or in UTF-8 if this one cannot hold it. */
    public TextFile with(String newText) {
        return new TextFile(
                newText, charset.newEncoder().canEncode(newText) ? charset : StandardCharsets.UTF_8, marked);
    }

    /** Writes the file whole or not at all. */
    public void write(Path file) {
        AtomicFiles.write(file, out -> out.write((marked ? MARK + text : text).getBytes(charset)));
    }

    private static byte[] bytesOf(Path file) {
        int limit = LARGEST_MEGABYTES << 20;
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw InputException.in(file, "is not a regular file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw InputException.in(file, "is larger than the " + LARGEST_MEGABYTES + " MB that an editor opens");
            }
            return bytes;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (bytes.length >= 2 && Arrays.equals(bytes, 0, 2, MARK.getBytes(wide), 0, 2)) {
                return wide;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return StandardCharsets.ISO_8859_1;
        }
    }
}
