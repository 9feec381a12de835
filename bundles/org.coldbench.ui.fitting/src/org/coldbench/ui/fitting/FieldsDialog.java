package org.coldbench.ui.fitting;

import java.util.Optional;
import org.coldbench.core.InputException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * A dialog of labelled fields that are checked as they are typed.
 *
 * @param <T> what the fields make
 */
abstract class FieldsDialog<T> extends StatusDialog {
    private static final int FIELD_WIDTH = 420;

    private Composite grid;
    private T value;

    FieldsDialog(Shell parent, String title) {
        super(parent);
        setTitle(title);
        setHelpAvailable(false);
    }

    abstract void createFields();

    /** What the fields say now, or an {@link InputException}. */
    abstract T read();

    /** Opens the dialog, and returns its value unless it is cancelled. */
    final Optional<T> ask() {
        return open() == OK ? Optional.of(value) : Optional.empty();
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        grid = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(14, 12)
                .spacing(10, 6)
                .applyTo(grid);
        createFields();
        check();
        return grid;
    }

    final void note(String text) {
        Label label = new Label(grid, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(label);
    }

    /** Adds a label, and returns the parent for the control that follows it. */
    final Composite labelled(String label) {
        new Label(grid, SWT.NONE).setText(label);
        return grid;
    }

    final Text text(String label, String initial, String example) {
        Text text = new Text(labelled(label), SWT.BORDER);
        text.setText(initial);
        text.setMessage(example);
        text.addListener(SWT.Modify, event -> check());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    final Button box(String label, boolean initial) {
        Button box = new Button(labelled(""), SWT.CHECK);
        box.setText(label);
        box.setSelection(initial);
        box.addListener(SWT.Selection, event -> check());
        return box;
    }

    final void check() {
        try {
            value = read();
            updateStatus(new Status(IStatus.OK, FieldsDialog.class, ""));
        } catch (InputException e) {
            updateStatus(Status.error(Sentences.of(e.reason())));
        }
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }
}
