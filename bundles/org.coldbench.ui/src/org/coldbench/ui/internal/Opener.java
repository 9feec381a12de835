package org.coldbench.ui.internal;

import java.nio.file.Path;
import org.coldbench.ui.Failures;
import org.coldbench.ui.FileInput;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Windows;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens a file in the way that suits its kind. */
public final class Opener {
    private Opener() {}

    /** Opens the file at an absolute path. */
    public static void open(Path file) {
        IEditorDescriptor editor = PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getDefaultEditor(file.getFileName().toString());
        try {
            Windows.page().openEditor(new FileInput(file), editor == null ? Ids.TEXT_EDITOR : editor.getId());
        } catch (PartInitException e) {
            Failures.show("The file cannot be opened", e);
        }
    }
}
