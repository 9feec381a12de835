package org.coldbench.extensions.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.jar.Manifest;
import org.coldbench.core.Failure;
import org.coldbench.extensions.internal.Plugin.Service;
import org.coldbench.study.catalog.PluginProblem;

/**
 * A plugin.xml on a class path.
 *
 * @param name the bundle's symbolic name, or else the address of the file
 * @param fault why the file cannot be read, or ""
 */
public record ClassPathPlugin(String name, URL xml, List<Declaration> extensions, String fault) {
    /** Parses the file. */
    public static ClassPathPlugin read(URL xml) {
        try {
            return new ClassPathPlugin(nameBeside(xml), xml, PluginXml.extensions(xml), "");
        } catch (Failure e) {
            return new ClassPathPlugin(nameBeside(xml), xml, List.of(), e.getMessage());
        }
    }

    private static String nameBeside(URL xml) {
        try (InputStream in = new URL(xml, "META-INF/MANIFEST.MF").openStream()) {
            return SymbolicName.in(new Manifest(in)).map(SymbolicName::name).orElse(xml.toString());
        } catch (IOException noManifest) {
            return xml.toString();
        }
    }

    /** What the file declares, made of this loader's classes. */
    public List<Offer> offers(ClassLoader loader) {
        return fault.isEmpty()
                ? new Plugin(name, loader::loadClass, file -> resource(file, loader)).offers(extensions)
                : List.of(new Offer(name, PluginProblem.class, () -> Service.problem(name, fault)));
    }

    /** Looks beside the plugin.xml first, as OSGi would. The loader searches every jar and all of the JDK. */
    private URL resource(String file, ClassLoader loader) {
        try {
            URL beside = new URL(xml, file);
            beside.openStream().close();
            return beside;
        } catch (IOException absent) {
            return loader.getResource(file);
        }
    }
}
