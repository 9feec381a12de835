package org.coldbench.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.data.DataFiles;
import org.coldbench.data.ReadOptions;
import org.coldbench.geometry.Template;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.StudyRunner;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Failures;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Observed;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Task;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.FileKind;
import org.coldbench.ui.internal.Memory;
import org.coldbench.ui.internal.Notice;
import org.coldbench.ui.internal.Opener;
import org.coldbench.ui.internal.study.Inspection;
import org.eclipse.core.runtime.jobs.Job;

/** Reads tables and the results of runs in the background, and makes them the current data. */
public final class Results {
    private static final Observed<Loaded> SHOWN = new Observed<>();
    private static Job reading;

    private Results() {}

    /**
     * A table with what its run had to say.
     *
     * @param failures the expectations and required claims that did not hold
     * @param current whether the study was unchanged since its run
     * @param models one for each {@code [[model]]}, or none if the study has changed or their files are gone
     */
    record Loaded(
            OpenData data, List<String> failures, List<String> warnings, boolean current, List<CheckedModel> models) {
        static Loaded of(OpenData data) {
            return new Loaded(data, List.of(), data.dataset().warnings(), true, List.of());
        }
    }

    /** Opens a data file. Where that fails, the import wizard and the text editor are offered. */
    public static void openTable(Path file) {
        start(Tasks.of("Reading " + file.getFileName(), progress -> readTable(file))
                .onSuccess(loaded -> {
                    show(loaded);
                    Windows.showView(Ids.DATA_VIEW, Ids.RESULTS_PERSPECTIVE);
                })
                .onFailure(cause -> {
                    Map<String, Runnable> remedies = new LinkedHashMap<>();
                    remedies.put(
                            "Import with Options…",
                            () -> Windows.execute(Ids.IMPORT_COMMAND, Map.of("file", file.toString())));
                    remedies.put("Open as Text", () -> Opener.edit(file, Ids.TEXT_EDITOR));
                    Notice.open("The table cannot be read", Failures.describe(cause), remedies);
                }));
    }

    /** Makes a study the current one. Turning to another study also brings back the results of its last run. */
    public static void follow(Inspection inspection) {
        inspection
                .template()
                .map(template -> designOf(template, inspection.deck()))
                .ifPresent(Designs::show);
        inspection.study().ifPresent(Results::follow);
    }

    /** Brings back the current study's results in place of a table that was opened since. */
    public static void turnTo(Path study) {
        boolean displaced =
                Bench.data().get().filter(data -> !data.owner().equals(study)).isPresent();
        boolean current = Bench.study()
                .get()
                .filter(known -> known.document().file().equals(study))
                .isPresent();
        if (displaced
                && current
                && !isReading()
                && Windows.page().isEditorAreaVisible()
                && Files.exists(ResultFolder.beside(study).summary())) {
            reopen(study);
        }
    }

    /** A deck that is open in an editor is what it says there, saved or not. */
    private static Design designOf(Template template, Optional<Path> deck) {
        return deck.filter(file -> Windows.page().findEditor(new FileInput(file)) != null)
                .flatMap(Designs::in)
                .orElseGet(() -> Designs.of(template, deck));
    }

    private static void follow(Study study) {
        Path file = study.document().file();
        Optional<StudyDocument> before = Bench.study().get().map(Study::document);
        boolean same = before.filter(known -> known.file().equals(file)).isPresent();
        if (!same || !before.get().text().equals(study.document().text())) {
            Bench.study().set(study);
        }
        if (same) {
            return;
        }
        // After a restart, the data that was current then has the better claim.
        boolean restoring = before.isEmpty()
                && Memory.STUDY.get().equals(Optional.of(file))
                && (isReading() || Bench.data().get().isPresent());
        Memory.STUDY.set(file);
        if (!restoring && !Bench.data().get().map(OpenData::owner).equals(Optional.of(file))) {
            reopen(file);
        }
    }

    /** Brings back the study and the data that were current when the workbench last closed. */
    public static void restore() {
        Memory.DATA.get().filter(Files::exists).ifPresent(Results::reopen);
        Memory.STUDY
                .get()
                .ifPresent(file -> Tasks.of(
                                "Reading the study",
                                progress -> Inspection.of(
                                        StudyDocument.read(file), Bench.catalog(), Bench.service(StudyRunner.class)))
                        .quiet()
                        .onSuccess(found -> {
                            if (Bench.study().get().isEmpty()
                                    && Bench.template().get().isEmpty()) {
                                follow(found);
                            }
                        })
                        .onFailure(gone -> Memory.STUDY.clear())
                        .start());
        Bench.data().watch(Windows.shell(), data -> data.map(OpenData::owner).ifPresent(Memory.DATA::set));
    }

    /** The report of the current results, if they have one. */
    public static Optional<Path> report() {
        return Bench.data()
                .get()
                .filter(data -> data.study().isPresent())
                .map(data -> ResultFolder.beside(data.owner()).report())
                .filter(Files::exists);
    }

    /** The current data, with what is known of its run. */
    static Optional<Loaded> shown() {
        return Bench.data()
                .get()
                .map(data -> SHOWN.get().filter(loaded -> loaded.data() == data).orElse(Loaded.of(data)));
    }

    static void show(Loaded loaded) {
        SHOWN.set(loaded);
        Bench.show(loaded.data());
    }

    static Optional<Loaded> readRun(Study study) {
        ResultFolder folder = ResultFolder.beside(study.document().file());
        return Bench.service(StudyRunner.class)
                .reopen(study, folder)
                .map(stored -> new Loaded(
                        new OpenData(
                                stored.data(), study.data().orElse(folder.data()), Optional.of(study), stored.fits()),
                        stored.failures(),
                        stored.warnings(),
                        stored.current(),
                        stored.current() ? modelsOf(study, folder) : List.of()));
    }

    private static List<CheckedModel> modelsOf(Study study, ResultFolder folder) {
        try {
            return folder.readModels(study);
        } catch (InputException e) {
            // The rest of the results is still worth showing.
            return List.of();
        }
    }

    private static Loaded readTable(Path file) {
        return Loaded.of(new OpenData(DataFiles.read(file, ReadOptions.TOLERANT), file));
    }

    private static void reopen(Path owner) {
        Optional<OpenData> before = Bench.data().get();
        start(Tasks.of(
                        "Reading the results of " + owner.getFileName(),
                        progress -> FileKind.of(owner) == FileKind.STUDY
                                ? readRun(StudyDocument.read(owner).study())
                                : Optional.of(readTable(owner)))
                .onSuccess(loaded ->
                        loaded.filter(any -> Bench.data().get().equals(before)).ifPresent(Results::show))
                .onFailure(cause -> Windows.status("Earlier results were not reopened: " + Failures.describe(cause))));
    }

    private static boolean isReading() {
        return reading != null && reading.getState() != Job.NONE;
    }

    private static void start(Task<?> task) {
        if (reading != null) {
            reading.cancel();
        }
        reading = task.start();
    }
}
