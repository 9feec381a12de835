package org.coldbench.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;

/**
 * Decodes users' text files. A byte-order mark is obeyed and dropped, UTF-16 is recognised without one, and bytes that
 * are not UTF-8 are taken as Windows-1252. Line ends are left as they are. Failures are {@link InputException}s that
 * name the file.
 */
public final class TextFiles {
    private static final int MIB = 1 << 20;
    private static final int LARGEST_WHOLE_FILE = 32 * MIB;

    /** Exports of fixed-width fields leave the odd zero byte in text. UTF-16 and binary files have far more. */
    private static final int BYTES_PER_STRAY_ZERO = 32;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextFiles() {}

    /** The whole text of a file of at most 32 MiB. */
    public static String read(Path file) {
        byte[] bytes = head(file, LARGEST_WHOLE_FILE + 1);
        if (bytes.length > LARGEST_WHOLE_FILE) {
            throw InputException.in(file, "is larger than the limit of " + LARGEST_WHOLE_FILE / MIB + " MiB");
        }
        String text = new String(bytes, detect(file, bytes, true));
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** The encoding of a file of any size, judged by its first MiB. */
    public static Charset encoding(Path file) {
        byte[] bytes = head(file, MIB);
        return detect(file, bytes, bytes.length < MIB);
    }

    /** An unbuffered reader over a file of any size, placed after its byte-order mark. */
    public static Reader open(Path file, Charset encoding) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(Files.newInputStream(file), encoding));
        try {
            int first = reader.read();
            if (first >= 0 && first != BYTE_ORDER_MARK) {
                reader.unread(first);
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private static byte[] head(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "cannot be read: it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(limit);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static Charset detect(Path file, byte[] bytes, boolean whole) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw InputException.in(file, "is a spreadsheet or an archive, not text; save its content as text or CSV");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > bytes.length / BYTES_PER_STRAY_ZERO) {
            return unmarkedUtf16(file, bytes.length / 2, zeros[0], zeros[1]);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes, whole) ? StandardCharsets.UTF_8 : LEGACY;
    }

    /** Text that is mostly ASCII has a zero in the high byte of most UTF-16 units, and in almost no low byte. */
    private static Charset unmarkedUtf16(Path file, int units, int evenZeros, int oddZeros) {
        if (Math.max(evenZeros, oddZeros) <= units / 2 || Math.min(evenZeros, oddZeros) > units / 16) {
            throw InputException.in(file, "is not a text file: it holds zero bytes");
        }
        return oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isUtf8(byte[] bytes, boolean whole) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
