package org.coldbench.extensions.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Failure;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.extensions.DropIns;
import org.coldbench.extensions.internal.Plugin.Service;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the jars in the folders that the property {@value #FOLDERS} lists; the last of them is the user's own. They
 * are installed anew at every start, so the framework's cache can never hold on to a jar that has changed or gone.
 */
final class DropInLoader implements DropIns {
    private static final String FOLDERS = "coldbench.dropins";
    private static final String LOCATION_PREFIX = "dropin:";
    private static final long REFRESH_SECONDS = 30;

    private final BundleContext context;
    private final List<Path> folders;
    private final Map<Path, ServiceRegistration<?>> problems = new HashMap<>();

    DropInLoader(BundleContext context) {
        this.context = context;
        folders = Arrays.stream(Optional.ofNullable(context.getProperty(FOLDERS))
                        .orElse("")
                        .split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
    }

    void forgetEarlierRuns() {
        remove(Arrays.stream(context.getBundles())
                .filter(DropInLoader::isDropIn)
                .toList());
    }

    /** Loads every jar that can be loaded. All are installed before any starts, since one may need another. */
    void loadAll() {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (DropInJar jar : soundJars()) {
            try {
                installed.put(jar.file(), add(jar));
            } catch (Failure e) {
                report(jar.file(), e);
            }
        }
        installed.forEach((file, bundle) -> {
            try {
                start(bundle);
            } catch (Failure e) {
                report(file, e);
                remove(List.of(bundle));
            }
        });
    }

    @Override
    public Path folder() {
        if (folders.isEmpty()) {
            throw new Failure("no drop-in folder is set; start Coldbench with its launcher");
        }
        return folders.get(folders.size() - 1);
    }

    @Override
    public synchronized String install(Path file) {
        try {
            DropInJar jar = DropInJar.open(file);
            Optional<Bundle> replaced = bundleNamed(jar.symbolicName()).filter(DropInLoader::isDropIn);
            Optional<Path> replacedFile =
                    replaced.map(bundle -> Path.of(bundle.getLocation().substring(LOCATION_PREFIX.length())));
            Path target = folder().resolve(jar.symbolicName().replaceAll("[^\\w.-]", "_") + ".jar");
            remove(replaced.stream().toList());
            try {
                addAndStart(jar, target);
            } catch (Failure e) {
                replacedFile.filter(Files::exists).ifPresent(old -> addAndStart(DropInJar.open(old), old));
                throw e;
            }
            AtomicFiles.write(target, out -> Files.copy(file, out));
            if (replacedFile.isPresent()
                    && !replacedFile.get().equals(target)
                    && replacedFile.get().startsWith(folder())) {
                Files.deleteIfExists(replacedFile.get());
            }
            Optional.ofNullable(problems.remove(target)).ifPresent(ServiceRegistration::unregister);
            return jar.symbolicName();
        } catch (Failure e) {
            throw InputException.in(file, e.getMessage());
        } catch (IOException e) {
            throw FileErrors.writing(folder(), e);
        }
    }

    /** The jars of all folders. Of two with one name, the first is the higher version, or else the user's own. */
    private List<DropInJar> soundJars() {
        List<DropInJar> jars = new ArrayList<>();
        for (Path folder :
                folders.stream().distinct().filter(Files::isDirectory).toList()) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{jar,JAR}")) {
                for (Path file : files) {
                    try {
                        jars.add(DropInJar.open(file));
                    } catch (Failure e) {
                        report(file, e);
                    }
                }
            } catch (IOException e) {
                report(folder, new Failure(FileErrors.reading(folder, e).getMessage()));
            }
        }
        jars.sort(Comparator.comparing(DropInJar::symbolicName)
                .thenComparing(DropInJar::version, Comparator.reverseOrder())
                .thenComparing(jar -> !jar.file().startsWith(folder()))
                .thenComparing(DropInJar::file));
        return jars;
    }

    private void addAndStart(DropInJar jar, Path home) {
        Bundle bundle = add(jar, home);
        try {
            start(bundle);
        } catch (Failure e) {
            remove(List.of(bundle));
            throw e;
        }
    }

    private Bundle add(DropInJar jar) {
        return add(jar, jar.file());
    }

    private Bundle add(DropInJar jar, Path home) {
        bundleNamed(jar.symbolicName()).ifPresent(other -> {
            throw new Failure(
                    "the bundle " + other.getSymbolicName() + " " + other.getVersion() + " is installed already");
        });
        try (InputStream in = Files.newInputStream(jar.file())) {
            return context.installBundle(LOCATION_PREFIX + home, in);
        } catch (BundleException | IOException | RuntimeException e) {
            throw new Failure("it cannot be installed: " + e.getMessage(), e);
        }
    }

    /** Starts a bundle for this run only. */
    private void start(Bundle bundle) {
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException e) {
            if (e.getType() == BundleException.RESOLVE_ERROR) {
                throw new Failure(bundle.getSymbolicName() + " does not resolve: " + unresolved(e), e);
            }
            throw new Failure(
                    bundle.getSymbolicName() + " failed to start: "
                            + Failure.describe(e.getCause() == null ? e : e.getCause()),
                    e);
        }
    }

    /** The framework's report on one line, without the heading that repeats the bundle's name. */
    private static String unresolved(BundleException e) {
        return e.getMessage()
                .replaceFirst("^Could not resolve module.*\\R", "")
                .strip()
                .replaceAll("\\s+", " ");
    }

    private void remove(List<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        for (Bundle bundle : bundles) {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                throw new Failure(bundle.getSymbolicName() + " cannot be removed: " + e.getMessage(), e);
            }
        }
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        if (!wiring.getRemovalPendingBundles().isEmpty()) {
            CompletableFuture<Object> refreshed = new CompletableFuture<>();
            wiring.refreshBundles(bundles, refreshed::complete);
            refreshed.completeOnTimeout(null, REFRESH_SECONDS, TimeUnit.SECONDS).join();
        }
    }

    private Optional<Bundle> bundleNamed(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    private static boolean isDropIn(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION_PREFIX);
    }

    private void report(Path file, Failure failure) {
        String name = String.valueOf(file.getFileName());
        problems.put(file, Publisher.register(context, name, Service.problem(name, failure.getMessage())));
    }
}
