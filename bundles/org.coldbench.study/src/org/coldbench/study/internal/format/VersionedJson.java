package org.coldbench.study.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;

/** A JSON object whose first key is its {@code format_version}. */
public final class VersionedJson {
    private static final String VERSION = "format_version";
    private static final int MOST_MEGABYTES = 64;

    private VersionedJson() {}

    /** The text of an object with this version and content. */
    public static String text(int version, Map<String, ?> content) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(VERSION, version);
        object.putAll(content);
        return Json.write(object);
    }

    /** Reads an object, and refuses one whose version is later than {@code newest}. */
    public static Map<String, Object> read(Path file, int newest) {
        Map<String, Object> object;
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw InputException.in(file, "it is larger than " + MOST_MEGABYTES + " MB");
            }
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            object = Json.readObject(text.startsWith("\uFEFF") ? text.substring(1) : text, file.toString());
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
        if (!(object.get(VERSION) instanceof Number version)) {
            throw InputException.in(file, "'" + VERSION + "' is missing");
        }
        if (version.doubleValue() > newest) {
            throw InputException.in(
                    file,
                    "it has format version " + version + ", and this Coldbench reads version " + newest
                            + "; use a newer Coldbench");
        }
        return object;
    }
}
