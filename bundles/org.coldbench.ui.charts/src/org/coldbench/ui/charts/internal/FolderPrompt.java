package org.coldbench.ui.charts.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for the folder of a model's files. Unlike the platform's chooser, it can offer one that does not exist yet. */
final class FolderPrompt extends InputDialog {
    private final Path usual;

    private FolderPrompt(Shell parent, String title, Path usual) {
        super(parent, title, "The folder, which is made if it is new:", usual.toString(), FolderPrompt::problem);
        this.usual = usual;
    }

    /** A folder in which the user agrees to have any earlier model replaced. */
    static Optional<Path> ask(Shell parent, String title, Path usual) {
        FolderPrompt prompt = new FolderPrompt(parent, title, usual);
        return Optional.of(prompt)
                .filter(dialog -> dialog.open() == OK)
                .map(dialog -> usual.resolveSibling(dialog.getValue().strip()))
                .filter(folder ->
                        !Files.exists(folder.resolve("model.py")) && !Files.exists(folder.resolve("report.html"))
                                || MessageDialog.openQuestion(
                                        parent,
                                        "Replace the Files?",
                                        folder + " has a model or a report already. Replace it?"));
    }

    /** Null for a good path, as an input dialog wants. */
    private static String problem(String text) {
        try {
            return text.isBlank() ? "" : Files.isRegularFile(Path.of(text.strip())) ? "That is a file." : null;
        } catch (InvalidPathException e) {
            return "That cannot be the name of a folder.";
        }
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OPEN_ID, "Browse…", false);
        super.createButtonsForButtonBar(parent);
        getOkButton().setText("Save");
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == IDialogConstants.OPEN_ID) {
            DirectoryDialog chooser = new DirectoryDialog(getShell());
            chooser.setFilterPath(usual.resolveSibling("").toString());
            Optional.ofNullable(chooser.open()).ifPresent(getText()::setText);
        } else {
            super.buttonPressed(id);
        }
    }
}
