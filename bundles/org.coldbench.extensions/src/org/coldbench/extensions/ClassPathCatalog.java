package org.coldbench.extensions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.extensions.internal.ClassPathPlugin;
import org.coldbench.extensions.internal.DeclarationCache;
import org.coldbench.extensions.internal.Offer;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Part;

/** The catalog for an ordinary Java program, without OSGi: whatever the plugin.xml files on its class path declare. */
public final class ClassPathCatalog {
    /** By this property the launcher names a {@link DeclarationCache} for its class path. */
    private static final String CACHE = "coldbench.declarations";

    private ClassPathCatalog() {}

    /**
     * Reads the class path.
     *
     * @param more further parts, which in OSGi would be services
     */
    public static Catalog load(Object... more) {
        ClassLoader loader = ClassPathCatalog.class.getClassLoader();
        String cache = System.getProperty(CACHE);
        List<Offer> offers = new ArrayList<>();
        for (ClassPathPlugin plugin : cache == null ? scan(loader) : cached(Path.of(cache), loader)) {
            offers.addAll(plugin.offers(loader));
        }
        List<Part> further = Part.allOf(more);
        return Catalog.onDemand(type -> {
            List<Part> parts = new ArrayList<>();
            for (Offer offer : offers) {
                if (offer.isA(type)) {
                    parts.add(offer.part());
                }
            }
            parts.addAll(further);
            return parts;
        });
    }

    private static List<ClassPathPlugin> cached(Path file, ClassLoader loader) {
        DeclarationCache cache = new DeclarationCache(file);
        Optional<List<ClassPathPlugin>> known = cache.read();
        if (known.isPresent()) {
            return known.get();
        }
        List<ClassPathPlugin> plugins = scan(loader);
        try {
            cache.write(plugins);
        } catch (InputException | Failure readOnly) {
            // At worst the next start parses the files again.
        }
        return plugins;
    }

    private static List<ClassPathPlugin> scan(ClassLoader loader) {
        try {
            return Collections.list(loader.getResources("plugin.xml")).stream()
                    .map(ClassPathPlugin::read)
                    .toList();
        } catch (IOException e) {
            throw new Failure("the class path cannot be read: " + Failure.describe(e), e);
        }
    }
}
