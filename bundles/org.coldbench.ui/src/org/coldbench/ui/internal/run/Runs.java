package org.coldbench.ui.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import org.coldbench.core.Progress;
import org.coldbench.report.Report;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.StudyResult;
import org.coldbench.study.StudyRunner;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Failures;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Observed;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.study.StudyEditor;
import org.eclipse.ui.IEditorPart;

/** Runs one study at a time, and shows its results when it ends. */
public final class Runs {
    private static final Observed<Run> CURRENT = new Observed<>();

    private Runs() {}

    /** The run that is going on. */
    public static Observed<Run> current() {
        return CURRENT;
    }

    /** The study that the Run command means: the one in the active editor, or else the one that was last in front. */
    public static Optional<Path> subject() {
        return Windows.page().getActiveEditor() instanceof StudyEditor editor
                ? Optional.of(editor.file())
                : Bench.study().get().map(study -> study.document().file());
    }

    /** Saves a study and its deck if they have been edited, and runs it. */
    public static void start(Path file) {
        if (CURRENT.get().isPresent()
                || !save(file)
                || !deckOf(file).map(Runs::save).orElse(true)) {
            return;
        }
        Run run = new Run(file);
        run.attach(Tasks.of("Running " + file.getFileName(), progress -> execute(file, run.following(progress)))
                .onSuccess(Runs::finished)
                .onFailure(cause -> Failures.show("The study cannot be run", cause))
                .always(CURRENT::clear)
                .start());
        CURRENT.set(run);
    }

    /** Saves a file's editor, and returns whether the file is now as the user sees it. */
    private static boolean save(Path file) {
        IEditorPart editor = Windows.page().findEditor(new FileInput(file));
        if (editor != null && editor.isDirty()) {
            Windows.page().saveEditor(editor, false);
        }
        return editor == null || !editor.isDirty();
    }

    private static Optional<Path> deckOf(Path file) {
        return Bench.study()
                .get()
                .filter(study -> study.document().file().equals(file))
                .flatMap(Study::source)
                .map(file::resolveSibling);
    }

    private static Results.Loaded execute(Path file, Progress progress) {
        Study study = StudyDocument.read(file).study();
        ResultFolder folder = ResultFolder.beside(file);
        StudyResult result = Bench.service(StudyRunner.class).run(study, folder, Settings.threads(), progress);
        Report.write(result, folder, progress);
        return Results.readRun(study).orElseThrow();
    }

    private static void finished(Results.Loaded results) {
        Results.show(results);
        if (Settings.store().getBoolean(Settings.SHOW_RESULTS)) {
            Windows.showPerspective(Ids.RESULTS_PERSPECTIVE);
            Windows.showView(Ids.SUMMARY_VIEW, Ids.RESULTS_PERSPECTIVE);
        } else {
            Windows.showView(Ids.SUMMARY_VIEW, Ids.STUDY_PERSPECTIVE);
        }
        if (Settings.store().getBoolean(Settings.OPEN_REPORT)) {
            Results.report().ifPresent(Windows::open);
        }
    }
}
