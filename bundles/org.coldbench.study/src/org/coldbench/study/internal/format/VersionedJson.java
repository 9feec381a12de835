package org.coldbench.study.internal.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.data.TextFiles;

/** A JSON object whose first key is its {@code format_version}. */
public final class VersionedJson {
    private static final String VERSION = "format_version";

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
        Map<String, Object> object = Json.readObject(TextFiles.read(file), file.toString());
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
