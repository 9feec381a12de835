package org.coldbench.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.coldbench.study.catalog.Catalog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The command line as an Eclipse application, which is what a Tycho build can run. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext application) {
        BundleContext context = FrameworkUtil.getBundle(Application.class).getBundleContext();
        int status = new CommandLineTool(context.getService(context.getServiceReference(Catalog.class)))
                .run(
                        new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                        (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        if (status != 0) {
            // Keeps Equinox from adding a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        }
        return status;
    }

    @Override
    public void stop() {}
}
