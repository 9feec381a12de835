package org.coldbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coldbench.data.Dataset;
import org.coldbench.study.SavedFit;
import org.coldbench.study.Study;

/**
 * The table that the charts, the Fit view and the Data view show.
 *
 * @param file where it was read from, as an absolute path
 * @param study the study whose run made it, if any
 * @param fits the models that this run fitted, target by target and best first
 */
public record OpenData(Dataset dataset, Path file, Optional<Study> study, List<SavedFit> fits) {
    public OpenData {
        fits = List.copyOf(fits);
    }

    /** A table that belongs to no study. */
    public OpenData(Dataset dataset, Path file) {
        this(dataset, file, Optional.empty(), List.of());
    }

    /** The file beside which work on this table is kept: its study's, or else its own. */
    public Path owner() {
        return study.map(known -> known.document().file()).orElse(file);
    }
}
