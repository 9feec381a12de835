package org.coldbench.extensions.internal;

import java.util.function.Supplier;
import org.coldbench.extensions.internal.Plugin.Service;
import org.coldbench.study.catalog.Part;

/** A part that a plug-in declares. It is made once, when it is first needed. */
public final class Offer {
    private final String plugin;
    private final Class<?> type;
    private final Supplier<Service> maker;
    private Service made;

    Offer(String plugin, Class<?> type, Supplier<Service> maker) {
        this.plugin = plugin;
        this.type = type;
        this.maker = maker;
    }

    /** Whether it is declared as one of these. It may still turn out to be a problem. */
    public boolean isA(Class<?> wanted) {
        return wanted.isAssignableFrom(type);
    }

    public Part part() {
        return new Part(plugin, service().value());
    }

    synchronized Service service() {
        if (made == null) {
            made = maker.get();
        }
        return made;
    }
}
