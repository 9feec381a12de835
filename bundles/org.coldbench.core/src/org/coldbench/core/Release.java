package org.coldbench.core;

/** Which Coldbench this is. */
public final class Release {
    private Release() {}

    /** The version that {@code --version} prints and that results record. */
    public static String version() {
        return "1.0.0";
    }
}
