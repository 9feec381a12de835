package org.coldbench.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts Equinox on the command line or the workbench. Nothing is written to the installation, which may be read-only
 * and shared: each process has a {@link CacheSlot} of its own.
 */
public final class Launcher {
    /** Tells the command line that each argument has a quote before it, which hides it from Equinox's own options. */
    private static final String QUOTED_ARGUMENTS = "--quoted-arguments";

    /** Where the command line leaves its exit status. Equinox would answer any status but 0 with a message. */
    private static final String STATUS_PROPERTY = "coldbench.status";

    private static final String WORKBENCH_BUNDLE = "org.coldbench.ui,";

    private Launcher() {}

    /** Runs {@code coldbench} with the user's arguments. */
    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        int status;
        try {
            status = launch(List.of(arguments));
        } catch (IOException e) {
            System.err.println("coldbench: cannot start: " + e.getMessage());
            status = 1;
        }
        System.exit(status);
    }

    private static int launch(List<String> arguments)
            throws IOException, ReflectiveOperationException, URISyntaxException {
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path installation = jar.getParent().getParent();
        Path configuration = installation.resolve("configuration");
        String bundles = Files.readString(configuration.resolve("org.eclipse.equinox.simpleconfigurator/bundles.info"));
        boolean workbench = opensWorkbench(arguments) && bundles.contains(WORKBENCH_BUNDLE);
        Path home = home();
        String stamp = Files.readString(configuration.resolve("config.ini")) + bundles + Runtime.version();

        try (CacheSlot slot =
                CacheSlot.claim(home.resolve("cache"), installation, workbench ? "workbench" : "cli", stamp)) {
            System.setProperty("java.awt.headless", "true");
            System.setProperty("osgi.install.area", url(installation));
            System.setProperty("osgi.sharedConfiguration.area", url(configuration));
            System.setProperty("osgi.configuration.area", url(slot.folder()));
            System.setProperty("coldbench.installation", installation.toString());
            System.setProperty(
                    "coldbench.dropins",
                    installation.resolve("dropins") + File.pathSeparator + home.resolve("dropins"));
            List<String> equinox = new ArrayList<>(List.of("-nosplash"));
            if (workbench) {
                equinox.addAll(List.of("-data", home.resolve("workbench").toString()));
                equinox.addAll(arguments.subList(1, arguments.size()));
            } else {
                equinox.addAll(List.of("-data", "@none", "-application", "org.coldbench.cli.main", QUOTED_ARGUMENTS));
                arguments.forEach(argument -> equinox.add("'" + argument));
            }
            int status = runEquinox(equinox);
            return status != 0 ? 1 : Integer.getInteger(STATUS_PROPERTY, 0);
        }
    }

    /** Anything but {@code workbench [FILE...]}, such as {@code workbench --help}, is for the command line to answer. */
    private static boolean opensWorkbench(List<String> arguments) {
        return !arguments.isEmpty()
                && arguments.get(0).equals("workbench")
                && arguments.stream().noneMatch(a -> a.startsWith("-"));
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

    /** Equinox reads its locations as URLs in which nothing is escaped. */
    private static String url(Path folder) {
        String path = folder.toString().replace(File.separatorChar, '/');
        return "file:" + (path.startsWith("/") ? "" : "/") + path + "/";
    }

    /** Equinox's launcher is on the class path, but exports no package to compile against. */
    private static int runEquinox(List<String> arguments) throws ReflectiveOperationException {
        Class<?> main = Class.forName("org.eclipse.equinox.launcher.Main");
        Object[] parameters = {arguments.toArray(String[]::new)};
        return (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), parameters);
    }
}
