package org.coldbench.extensions;

import java.nio.file.Path;

/** The OSGi service that adds plug-ins to a running Coldbench. */
public interface DropIns {
    /** The user's own drop-in folder, which every Coldbench of this user reads as it starts. */
    Path folder();

    /**
     * Copies a plug-in's jar into {@link #folder()}, in place of any other version of it, and starts it. Its parts are in
     * the catalog when this returns, and any that are faulty are among the catalog's problems.
     *
     * @return the bundle's symbolic name
     * @throws org.coldbench.core.InputException if the jar is corrupt or cannot start; what was installed stays
     */
    String install(Path jar);
}
