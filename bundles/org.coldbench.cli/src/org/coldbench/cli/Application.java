package org.coldbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.coldbench.study.catalog.Catalog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The command line as an Eclipse application, started by Coldbench's launcher or by a Tycho build. */
public final class Application implements IApplication {
    /** Coldbench's launcher puts this first, and a quote before each argument to hide it from Equinox's own options. */
    private static final String QUOTED_ARGUMENTS = "--quoted-arguments";

    /** Where that launcher looks for the exit status. */
    private static final String STATUS_PROPERTY = "coldbench.status";

    @Override
    public Object start(IApplicationContext application) {
        String[] arguments = (String[]) application.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        if (arguments.length > 0 && arguments[0].equals(QUOTED_ARGUMENTS)) {
            int status = run(Arrays.stream(arguments)
                    .skip(1)
                    .map(quoted -> quoted.substring(1))
                    .toArray(String[]::new));
            System.setProperty(STATUS_PROPERTY, Integer.toString(status));
            return EXIT_OK;
        }
        int status = run(arguments);
        if (status != 0) {
            // Keeps Equinox from adding a message of its own.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        }
        return status;
    }

    private static int run(String[] arguments) {
        BundleContext context = FrameworkUtil.getBundle(Application.class).getBundleContext();
        Catalog catalog = context.getService(context.getServiceReference(Catalog.class));
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("coldbench.terminal"));
        return Coldbench.run(catalog, terminal, arguments);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    @Override
    public void stop() {}
}
