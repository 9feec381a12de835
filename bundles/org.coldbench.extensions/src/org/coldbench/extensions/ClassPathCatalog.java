package org.coldbench.extensions;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Manifest;
import org.coldbench.core.Failure;
import org.coldbench.extensions.internal.Plugin;
import org.coldbench.extensions.internal.PluginXml;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Part;
import org.coldbench.study.catalog.PluginProblem;

/** The catalog for an ordinary Java program, without OSGi: whatever the plugin.xml files on its class path declare. */
public final class ClassPathCatalog {
    private ClassPathCatalog() {}

    /**
     * Reads the class path.
     *
     * @param more further parts, such as a reader of decks, which in OSGi would be services
     */
    public static Catalog load(Object... more) {
        ClassLoader loader = ClassPathCatalog.class.getClassLoader();
        List<Object> parts = new ArrayList<>();
        try {
            for (URL xml : Collections.list(loader.getResources("plugin.xml"))) {
                Plugin plugin = new Plugin(nameBeside(xml), loader::loadClass, loader::getResource);
                try {
                    plugin.services(PluginXml.extensions(xml))
                            .forEach(service -> parts.add(new Part(plugin.name(), service.value())));
                } catch (Failure e) {
                    parts.add(new PluginProblem(plugin.name(), e.getMessage()));
                }
            }
        } catch (IOException e) {
            throw new Failure("the class path cannot be read: " + Failure.describe(e), e);
        }
        Collections.addAll(parts, more);
        return Catalog.of(parts.toArray());
    }

    private static String nameBeside(URL xml) {
        try (InputStream in = new URL(xml, "META-INF/MANIFEST.MF").openStream()) {
            String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return header == null ? xml.toString() : header.split(";", -1)[0].strip();
        } catch (IOException noManifest) {
            return xml.toString();
        }
    }
}
