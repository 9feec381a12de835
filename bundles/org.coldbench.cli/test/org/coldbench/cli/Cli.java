package org.coldbench.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.coldbench.extensions.ClassPathCatalog;
import org.coldbench.study.catalog.Catalog;

/** One run of the command line in this process, on everything that the class path declares. */
record Cli(int status, String out, String err) {
    private static final Catalog CATALOG = ClassPathCatalog.load();

    static Catalog catalog() {
        return CATALOG;
    }

    static Cli run(Object... arguments) {
        return runWith(CATALOG, arguments);
    }

    static Cli runWith(Catalog catalog, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
        int status = Coldbench.run(
                catalog,
                terminal,
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }
}
