package org.coldbench.geometry;

import java.nio.file.Path;

/** An OSGi service that makes a {@link Template} of a user's file, such as a NEC deck. */
public interface TemplateReader {
    /** Whether the file is of this reader's kind, judged by its name. */
    boolean reads(Path file);

    /**
     * Reads the file.
     *
     * @throws org.coldbench.core.InputException naming the file, line and cause
     */
    Template read(Path file);
}
