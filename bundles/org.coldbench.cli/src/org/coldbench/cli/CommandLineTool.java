package org.coldbench.cli;

import java.io.PrintWriter;
import java.util.spi.ToolProvider;
import org.coldbench.extensions.ClassPathCatalog;
import org.coldbench.study.catalog.Catalog;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line as a service, under an interface of the JDK so that the launcher can call it from outside OSGi. */
@Component
public final class CommandLineTool implements ToolProvider {
    private final Catalog catalog;

    @Activate
    public CommandLineTool(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    /** The command line without OSGi, made ready for these arguments. The launcher calls this by name. */
    public static ToolProvider onClassPath(String... arguments) {
        // picocli would search the class path for Groovy, and load the JDK's classes for dates and databases.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        WarmUp.start(arguments);
        return new CommandLineTool(ClassPathCatalog.load());
    }

    @Override
    public String name() {
        return "coldbench";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return Coldbench.run(catalog, new Terminal(out, err, Boolean.getBoolean("coldbench.terminal")), arguments);
    }
}
