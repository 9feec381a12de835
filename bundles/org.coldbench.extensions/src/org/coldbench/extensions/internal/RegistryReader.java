package org.coldbench.extensions.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;

/** Reads extensions from Equinox's registry. It is the only class here that needs Equinox. */
final class RegistryReader {
    private final IExtensionRegistry registry = RegistryFactory.getRegistry();

    boolean isRunning() {
        return registry != null;
    }

    /** The bundle's extensions of Coldbench's points, each as an {@code extension} element. */
    List<Declaration> extensions(Bundle bundle) {
        return Arrays.stream(registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle)))
                .filter(extension ->
                        extension.getExtensionPointUniqueIdentifier().startsWith(Declaration.NAMESPACE))
                .map(RegistryReader::declaration)
                .toList();
    }

    private static Declaration declaration(IExtension extension) {
        return new Declaration(
                "extension",
                Map.of("point", extension.getExtensionPointUniqueIdentifier()),
                declarations(extension.getConfigurationElements()));
    }

    private static List<Declaration> declarations(IConfigurationElement[] elements) {
        return Arrays.stream(elements).map(RegistryReader::declaration).toList();
    }

    private static Declaration declaration(IConfigurationElement element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, element.getAttribute(name));
        }
        return new Declaration(element.getName(), attributes, declarations(element.getChildren()));
    }
}
