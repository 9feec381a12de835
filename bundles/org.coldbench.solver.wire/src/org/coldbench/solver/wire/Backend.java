package org.coldbench.solver.wire;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The tile algebra for a system of some size.
 *
 * @param warning why an installed, faster one is not in use
 */
record Backend(TileAlgebra algebra, Optional<String> warning) {
    /** A system of one tile is factorised in less time than a native library takes to load. */
    private static final int LARGE = TiledMatrix.LARGEST_WHOLE + 1;

    private static final Backend SMALL = new Backend(new SmallAlgebra(), Optional.empty());
    private static final AtomicBoolean PRELOADING = new AtomicBoolean();

    /** Loads on first use. */
    private static final class Installed {
        static final Backend FASTEST = load(TileAlgebra.class.getClassLoader());
    }

    /** Starts to load the backend for a size, so that it is ready when the matrix has been filled. */
    static void preload(int unknowns) {
        if (unknowns >= LARGE && PRELOADING.compareAndSet(false, true)) {
            Thread loader = new Thread(() -> forSize(unknowns), "wire solver library");
            loader.setDaemon(true);
            loader.start();
        }
    }

    static Backend forSize(int unknowns) {
        return unknowns < LARGE ? SMALL : Installed.FASTEST;
    }

    static Backend load(ClassLoader loader) {
        try {
            return ServiceLoader.load(TileAlgebra.class, loader)
                    .findFirst()
                    .map(algebra -> new Backend(algebra, Optional.empty()))
                    .orElseGet(() -> new Backend(new EjmlAlgebra(), Optional.empty()));
        } catch (ServiceConfigurationError | LinkageError e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return new Backend(
                    new EjmlAlgebra(),
                    Optional.of("LAPACK did not load, so the slower EJML was used: " + cause.getMessage()));
        }
    }
}
