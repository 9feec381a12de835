package org.coldbench.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.spi.ToolProvider;

/**
 * Starts a command or the workbench. Only plug-ins and the workbench need OSGi, so without them a command runs on a plain
 * class path, which starts several times sooner. Nothing is written to the installation, which may be read-only and
 * shared.
 */
public final class Launcher {
    /** Set this property to true to run every command in Equinox, as if there were a plug-in. */
    static final String FRAMEWORK = "coldbench.framework";

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Launcher() {}

    /** Runs {@code coldbench} with the user's arguments. */
    public static void main(String[] arguments) throws URISyntaxException {
        int status = FAILED;
        try {
            status = launch(arguments);
        } catch (IOException | ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            System.err.println(
                    "coldbench: cannot start: " + (cause.getClass() == IOException.class ? cause.getMessage() : cause));
        }
        System.exit(status);
    }

    private static int launch(String[] arguments) throws IOException, ReflectiveOperationException, URISyntaxException {
        Optional<String> mangled = WindowsShell.complaint(System.getenv("COLDBENCH_TYPED"), arguments);
        if (mangled.isPresent()) {
            System.err.println("coldbench: " + mangled.get());
            return BAD_INPUT;
        }
        Installation installation = Installation.running();
        Path home = home();
        System.setProperty("java.awt.headless", "true");
        System.setProperty(Installation.PROPERTY, installation.folder().toString());
        System.setProperty("coldbench.home", home.toString());
        if (opensWorkbench(arguments) && installation.jar("org.coldbench.ui") != null) {
            return new Equinox(installation, home).runWorkbench(arguments);
        }
        QuickStart quickStart = new QuickStart(installation, home);
        boolean framework = Boolean.getBoolean(FRAMEWORK)
                || holdsJars(installation.folder().resolve("dropins"))
                || holdsJars(home.resolve("dropins"))
                || installation.isTangled()
                || quickStart.hasPlugins();
        int status = framework
                ? new Equinox(installation, home).runCommand(arguments)
                : Streams.run(tool(quickStart.classLoader(), arguments), arguments);
        quickStart.prepare(framework);
        return status;
    }

    /** The command line of the bundles that this loader sees, made ready for these arguments. */
    static ToolProvider tool(ClassLoader loader, String[] arguments) throws ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(loader);
        return (ToolProvider) loader.loadClass("org.coldbench.cli.CommandLineTool")
                .getMethod("onClassPath", String[].class)
                .invoke(null, (Object) arguments);
    }

    /** A folder that cannot be listed counts too, so that the loader of drop-ins reports it. */
    private static boolean holdsJars(Path dropIns) {
        File folder = dropIns.toFile();
        String[] names = folder.list();
        if (names == null) {
            return folder.isDirectory();
        }
        for (String name : names) {
            if (name.endsWith(".jar") || name.endsWith(".JAR")) {
                return true;
            }
        }
        return false;
    }

    /** Anything but {@code workbench [FILE...]}, such as {@code workbench --help}, is for the command line to answer. */
    private static boolean opensWorkbench(String[] arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("-")) {
                return false;
            }
        }
        return arguments.length > 0 && arguments[0].equals("workbench");
    }

    /** The user's folder for drop-ins, settings and caches. The rest of Coldbench reads the property coldbench.home. */
    static Path home() {
        String chosen = System.getenv("COLDBENCH_HOME");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String user = System.getenv("HOME");
        return Path.of(user == null || user.isEmpty() ? System.getProperty("user.home") : user, ".coldbench")
                .toAbsolutePath();
    }
}
