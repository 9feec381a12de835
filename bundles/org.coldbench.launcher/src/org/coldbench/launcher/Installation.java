package org.coldbench.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The product on disk, as p2 laid it out.
 *
 * @param stamp changes whenever the product or the Java does
 */
record Installation(Path folder, List<Entry> bundles, String stamp) {
    /** One line of bundles.info. */
    record Entry(String name, Path jar, int startLevel, boolean started) {}

    static Installation at(Path folder) throws IOException {
        String list =
                Files.readString(folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
        List<Entry> bundles = new ArrayList<>();
        for (String line : list.split("\n")) {
            String[] fields = line.strip().split(",");
            if (fields.length == 5) {
                bundles.add(new Entry(
                        fields[0],
                        folder.resolve(fields[2]),
                        Integer.parseInt(fields[3]),
                        Boolean.parseBoolean(fields[4])));
            }
        }
        return new Installation(
                folder,
                bundles,
                folder + Files.readString(folder.resolve("configuration/config.ini")) + list + Runtime.version());
    }

    /** The jar of a bundle, or null if the product lacks it. */
    Path jar(String name) {
        for (Entry bundle : bundles) {
            if (bundle.name().equals(name)) {
                return bundle.jar();
            }
        }
        return null;
    }

    /** Equinox reads its locations as URLs in which nothing is escaped. */
    static String url(Path path) {
        String text = path.toString().replace(File.separatorChar, '/');
        return "file:" + (text.startsWith("/") ? "" : "/") + text;
    }
}
