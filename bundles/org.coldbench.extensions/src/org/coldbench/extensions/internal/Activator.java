package org.coldbench.extensions.internal;

import org.coldbench.extensions.DropIns;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Publishes the installed plug-ins and then the drop-ins, in that order so that a drop-in cannot take a built-in id. */
public final class Activator implements BundleActivator {
    private Publisher publisher;

    @Override
    public void start(BundleContext context) {
        DropInLoader dropIns = new DropInLoader(context);
        dropIns.forgetEarlierRuns();
        publisher = new Publisher(context);
        publisher.open();
        dropIns.loadAll();
        context.registerService(DropIns.class, dropIns, null);
    }

    @Override
    public void stop(BundleContext context) {
        publisher.close();
    }
}
