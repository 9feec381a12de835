package org.coldbench.ui.internal.installed;

import java.nio.file.Path;
import org.coldbench.extensions.DropIns;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.study.StudyEditor;
import org.eclipse.ui.IEditorReference;

/** Adds a plug-in to the running workbench. */
public final class Installer {
    private Installer() {}

    /** Installs a jar, and then shows what is installed. */
    public static void install(Path jar) {
        Tasks.of(
                        "Installing " + jar.getFileName(),
                        progress -> Bench.service(DropIns.class).install(jar))
                .onSuccess(Installer::installed)
                .start();
    }

    /** Shows the Installed view if any plug-in is out of use, so that its absence is no mystery. */
    public static void reportProblems() {
        Tasks.of("Checking plug-ins", progress -> Bench.catalog().problems())
                .quiet()
                .onSuccess(problems -> problems.stream().findFirst().ifPresent(first -> {
                    Windows.showView(Ids.INSTALLED_VIEW, Ids.STUDY_PERSPECTIVE);
                    Windows.status("Not in use: " + first);
                }))
                .start();
    }

    private static void installed(String bundle) {
        for (IEditorReference editor : Windows.page().getEditorReferences()) {
            if (editor.getEditor(false) instanceof StudyEditor study) {
                study.recheck();
            }
        }
        Windows.showView(Ids.INSTALLED_VIEW, Ids.STUDY_PERSPECTIVE)
                .map(InstalledView.class::cast)
                .ifPresent(InstalledView::refresh);
        Windows.status("Installed " + bundle + ".");
    }
}
