package org.coldbench.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts Equinox on the command line or the workbench. Nothing is written to the installation, which may be read-only
 * and shared: each process has a {@link CacheSlot} of its own.
 */
public final class Launcher {
    private Launcher() {}

    /** Runs {@code coldbench} with the user's arguments. */
    public static void main(String[] arguments) throws URISyntaxException {
        int status = 1;
        try {
            status = launch(arguments);
        } catch (IOException | ReflectiveOperationException e) {
            System.err.println(
                    "coldbench: cannot start: " + (e instanceof InvocationTargetException ? e.getCause() : e));
        }
        System.exit(status);
    }

    private static int launch(String[] arguments) throws IOException, ReflectiveOperationException, URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Installation installation = Installation.at(jar.getParent().getParent());
        boolean workbench = opensWorkbench(arguments) && installation.jar("org.coldbench.ui") != null;
        Path home = home();
        // The nodes of a cluster share a home folder, but not always its locks.
        Path caches = home.resolve("cache").resolve(System.getenv().getOrDefault("SLURMD_NODENAME", ""));
        try (CacheSlot slot = CacheSlot.claim(caches, installation, workbench ? "workbench" : "cli")) {
            System.setProperty("java.awt.headless", "true");
            System.setProperty("osgi.install.area", Installation.url(installation.folder()) + "/");
            System.setProperty("osgi.configuration.area", Installation.url(slot.folder()) + "/");
            System.setProperty("coldbench.installation", installation.folder().toString());
            System.setProperty(
                    "coldbench.dropins",
                    installation.folder().resolve("dropins") + File.pathSeparator + home.resolve("dropins"));
            int status = workbench
                    ? runWorkbench(installation, home, arguments)
                    : runCommand(installation, jar, slot, arguments);
            slot.keep();
            return status;
        }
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

    private static Path home() {
        String chosen = System.getenv("COLDBENCH_HOME");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String user = System.getenv("HOME");
        return Path.of(user == null || user.isEmpty() ? System.getProperty("user.home") : user, ".coldbench")
                .toAbsolutePath();
    }

    /** Hands over to Equinox's own launcher, which exports no package to compile against. */
    private static int runWorkbench(Installation installation, Path home, String[] arguments)
            throws IOException, ReflectiveOperationException {
        System.setProperty(
                "osgi.sharedConfiguration.area", Installation.url(installation.folder()) + "/configuration/");
        List<String> options = new ArrayList<>(
                List.of("-nosplash", "-data", home.resolve("workbench").toString()));
        options.addAll(List.of(arguments).subList(1, arguments.length));
        Class<?> main = load("org.eclipse.equinox.launcher.Main", installation.jar("org.eclipse.equinox.launcher"));
        Object[] parameters = {options.toArray(new String[0])};
        int status = (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), parameters);
        return status == 0 || status == 2 ? status : 1;
    }

    /** Hands over to {@link CommandFramework}, in a class loader that can see OSGi. */
    private static int runCommand(Installation installation, Path launcher, CacheSlot slot, String[] arguments)
            throws IOException, ReflectiveOperationException {
        Path framework = slot.unsigned(installation.jar("org.eclipse.osgi"));
        return (Integer) load("org.coldbench.launcher.CommandFramework", launcher, framework)
                .getMethod("run", Path.class, String[].class)
                .invoke(null, installation.folder(), arguments);
    }

    @SuppressWarnings("resource") // The loader lives as long as the process.
    private static Class<?> load(String className, Path... jars) throws IOException, ClassNotFoundException {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars[i].toUri().toURL();
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader()).loadClass(className);
    }
}
