package org.coldbench.extensions.internal;

import java.net.URL;
import java.util.List;
import java.util.Map;
import org.coldbench.core.Failure;
import org.coldbench.extensions.internal.Plugin.Service;
import org.coldbench.study.catalog.Part;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.BundleTracker;

/**
 * Keeps one OSGi service registered for everything that a resolved bundle declares at Coldbench's extension points. It
 * reads Equinox's registry, or on another framework each bundle's plugin.xml.
 */
final class Publisher extends BundleTracker<List<ServiceRegistration<?>>> {
    private final RegistryReader registry = findRegistry();

    Publisher(BundleContext context) {
        super(context, Bundle.RESOLVED | Bundle.STARTING | Bundle.ACTIVE | Bundle.STOPPING, null);
    }

    private static RegistryReader findRegistry() {
        try {
            RegistryReader reader = new RegistryReader();
            return reader.isRunning() ? reader : null;
        } catch (NoClassDefFoundError notEquinox) {
            return null;
        }
    }

    @Override
    public List<ServiceRegistration<?>> addingBundle(Bundle bundle, BundleEvent event) {
        return services(bundle).stream()
                .<ServiceRegistration<?>>map(service -> register(context, bundle.getSymbolicName(), service))
                .toList();
    }

    @Override
    public void removedBundle(Bundle bundle, BundleEvent event, List<ServiceRegistration<?>> registrations) {
        registrations.forEach(ServiceRegistration::unregister);
    }

    private List<Service> services(Bundle bundle) {
        Plugin plugin = new Plugin(bundle.getSymbolicName(), bundle::loadClass, bundle::getEntry);
        if (registry != null) {
            return plugin.services(registry.extensions(bundle));
        }
        URL xml = bundle.getEntry("plugin.xml");
        try {
            return xml == null ? List.of() : plugin.services(PluginXml.extensions(xml));
        } catch (Failure e) {
            return List.of(Service.problem(plugin.name(), e.getMessage()));
        }
    }

    static ServiceRegistration<?> register(BundleContext context, String origin, Service service) {
        return context.registerService(
                service.type().getName(),
                service.value(),
                FrameworkUtil.asDictionary(Map.of(Part.ORIGIN_PROPERTY, origin)));
    }
}
