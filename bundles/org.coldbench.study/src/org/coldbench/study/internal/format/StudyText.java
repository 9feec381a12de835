package org.coldbench.study.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.study.internal.toml.TomlText;

/** Reads a study file's text. TOML is UTF-8, but Windows editors also save UTF-16 and Windows-1252. */
public final class StudyText {
    private StudyText() {}

    /** The text without its byte-order mark. */
    public static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(TomlText.MOST_CHARACTERS + 1);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
        if (bytes.length > TomlText.MOST_CHARACTERS) {
            throw InputException.in(file, "a study file has at most " + TomlText.MOST_CHARACTERS + " bytes");
        }
        String text = decode(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
