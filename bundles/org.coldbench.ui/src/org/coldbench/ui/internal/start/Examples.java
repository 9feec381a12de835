package org.coldbench.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.AtomicFiles;
import org.coldbench.study.Key;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Contribution;
import org.coldbench.study.catalog.ExampleStudy;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Folder;
import org.coldbench.ui.internal.run.Runs;

/** The studies that plug-ins ship. */
public final class Examples {
    private Examples() {}

    /** Copies an example into the user's folder, unless a copy is there already, opens it, and runs it if asked. */
    public static void open(ExampleStudy example, boolean run) {
        Path file = Folder.get().resolve(example.id() + ".toml");
        Tasks.of("Copying the example", progress -> {
                    if (!Files.exists(file)) {
                        AtomicFiles.write(file, example.text());
                    }
                    return file;
                })
                .onSuccess(copy -> {
                    Windows.open(copy);
                    if (run) {
                        Runs.start(copy);
                    }
                })
                .start();
    }

    /** The examples, with those that reproduce a publication first. */
    static List<ExampleStudy> in(Catalog catalog) {
        return catalog.studies().stream()
                .map(Contribution::value)
                .sorted(Comparator.comparing(example -> reference(example).isEmpty()))
                .toList();
    }

    /** The publication that an example checks, if any. */
    static Optional<String> reference(ExampleStudy example) {
        return StudyDocument.parse(example.text(), Path.of(example.id()))
                .get(Key.of("reference"))
                .map(Object::toString);
    }
}
