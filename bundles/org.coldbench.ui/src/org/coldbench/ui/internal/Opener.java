package org.coldbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Failures;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.run.Results;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens a file in the way that suits its kind. */
public final class Opener {
    private Opener() {}

    /** Opens the file or folder at an absolute path. */
    public static void open(Path file) {
        if (Files.isDirectory(file)) {
            Folder.set(file);
            Windows.showView(Ids.NAVIGATOR_VIEW, Ids.STUDY_PERSPECTIVE);
            return;
        }
        if (!Files.exists(file)) {
            Failures.show("The file cannot be opened", InputException.in(file, "no such file"));
            return;
        }
        Memory.RECENT.push(file);
        switch (FileKind.of(file)) {
            case TABLE -> Results.openTable(file);
            case DOCUMENT, PICTURE -> launch(file);
            default -> {
                String editor = editorFor(file);
                if (editor.equals(Ids.TEXT_EDITOR)
                        && Bench.catalog().readerFor(file).isPresent()) {
                    explore(file);
                } else {
                    edit(file, editor);
                }
            }
        }
    }

    /** Reads an antenna that has no editor, and shows it in the Explorer. */
    private static void explore(Path file) {
        Tasks.of(
                        "Reading " + file.getFileName(),
                        progress -> Bench.catalog().source(file).template())
                .onSuccess(template -> {
                    Designs.show(Designs.of(template, Optional.of(file)));
                    Windows.showView(Ids.EXPLORER_VIEW, Ids.EXPLORE_PERSPECTIVE);
                })
                .onFailure(cause -> Failures.show("The antenna cannot be read", cause))
                .start();
    }

    /** The id of the editor for a file. */
    public static String editorFor(Path file) {
        IEditorDescriptor editor = PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getDefaultEditor(file.getFileName().toString());
        return editor != null && editor.isInternal() ? editor.getId() : Ids.TEXT_EDITOR;
    }

    /** Opens a file in a given editor. */
    public static void edit(Path file, String editorId) {
        edit(new FileInput(file), editorId);
    }

    /** Opens an editor, in the perspective that has room for editors unless this one shows them already. */
    public static void edit(IEditorInput input, String editorId) {
        if (!Windows.page().isEditorAreaVisible()) {
            Windows.showPerspective(Ids.STUDY_PERSPECTIVE);
        }
        try {
            Windows.page().openEditor(input, editorId);
        } catch (PartInitException e) {
            Failures.show("The file cannot be opened", e);
        }
    }

    /** Hands a file or folder to the desktop. */
    public static void launch(Path file) {
        if (Program.launch(file.toString())) {
            Windows.status("Opened " + file.getFileName() + " in another program.");
        } else {
            Notice.open(
                    "No program to open it",
                    "This desktop has no program for " + file + ".",
                    Map.of("Copy Path", () -> Windows.copy(file.toString())));
        }
    }
}
