package org.coldbench.ui.internal.study;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.coldbench.study.Problem;
import org.coldbench.ui.Tone;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.Words;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets of one {@link Field}: its label, its input, a note, and below them what is wrong with it. */
final class FieldRow extends Composite {
    private static final int LABEL_CHARACTERS = 19;
    private static final int NOTED_INPUT_WIDTH = 280;
    private static final int TEXT_LINES = 3;

    private final FormHost host;
    private final Field field;
    private final Control input;
    private final Label problem;
    private boolean updating;

    FieldRow(Composite parent, Field field, FormHost host) {
        super(parent, SWT.NONE);
        this.host = host;
        this.field = field;
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(field.note().isEmpty() ? 2 : 3)
                .spacing(8, 2)
                .applyTo(this);
        int labelWidth = Widgets.widthOf(this, LABEL_CHARACTERS);
        Label label = new Label(this, SWT.WRAP);
        label.setText(field.type() == ValueType.FLAG ? "" : LegacyActionTools.escapeMnemonics(field.label()));
        label.setToolTipText(field.key().toString());
        GridDataFactory.swtDefaults()
                .hint(labelWidth, SWT.DEFAULT)
                .align(SWT.BEGINNING, isTall() ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);

        Composite holder = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(field.note().isEmpty(), false)
                .hint(field.note().isEmpty() ? 100 : NOTED_INPUT_WIDTH, SWT.DEFAULT)
                .applyTo(holder);
        input = createInput(holder);
        if (!field.choices().isEmpty()) {
            Widgets.toolButton(
                    holder, isList() ? "add" : "choose", isList() ? "Add one" : "Choose", this::offerChoices);
        }
        if (field.file()) {
            Widgets.toolButton(holder, "open", "Browse for a file", this::browse);
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(holder.getChildren().length)
                .spacing(0, 0)
                .applyTo(holder);
        if (!field.note().isEmpty()) {
            Widgets.paragraph(this, field.note()).setForeground(Tone.MUTED.color());
        }
        problem = new Label(this, SWT.WRAP);
        problem.setForeground(Tone.ERROR.color());
        GridDataFactory.fillDefaults()
                .span(((GridLayout) getLayout()).numColumns, 1)
                .indent(labelWidth + 8, 0)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(problem);
        problem.setVisible(false);
    }

    private boolean isTall() {
        return field.type() == ValueType.PROSE || field.type() == ValueType.LINES;
    }

    private boolean isList() {
        return field.type() == ValueType.LINES || field.type() == ValueType.LIST;
    }

    private Control createInput(Composite holder) {
        if (field.type() == ValueType.FLAG) {
            Button check = new Button(holder, SWT.CHECK);
            check.setText(field.label());
            check.addListener(SWT.Selection, event -> host.typed(field, check.getSelection() ? "true" : ""));
            return check;
        }
        Text text = new Text(holder, SWT.BORDER | (isTall() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        text.setMessage(field.hint());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, isTall() ? TEXT_LINES * text.getLineHeight() : SWT.DEFAULT)
                .applyTo(text);
        if (isTall()) {
            text.setToolTipText(field.hint());
            text.addTraverseListener(event ->
                    event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
        text.addModifyListener(event -> {
            if (!updating) {
                host.typed(field, text.getText());
            }
        });
        return text;
    }

    private void offerChoices() {
        Text text = (Text) input;
        MenuManager menu = new MenuManager();
        for (String choice : field.choices()) {
            String kept =
                    isList() && !text.getText().isBlank() ? text.getText().strip() + (isTall() ? "\n" : ", ") : "";
            menu.add(
                    Widgets.action(LegacyActionTools.escapeMnemonics(choice), null, () -> text.setText(kept + choice)));
        }
        if (getMenu() != null) {
            getMenu().dispose();
        }
        setMenu(menu.createContextMenu(this));
        getMenu().setLocation(text.getParent().toDisplay(0, text.getSize().y));
        getMenu().setVisible(true);
    }

    private void browse() {
        Path folder = host.file().getParent();
        Widgets.chooseFile(getShell(), field.label(), folder)
                .ifPresent(file -> ((Text) input).setText(Words.pathFrom(folder, file)));
    }

    Field field() {
        return field;
    }

    /** Shows the field's value and problems, leaving alone what the user is typing. */
    void show(Inspection study) {
        String value = field.textIn(study.document());
        if (input instanceof Button check) {
            check.setSelection(Boolean.parseBoolean(value));
        } else if (input instanceof Text text
                && !host.isTyping(field)
                && !text.getText().equals(value)) {
            updating = true;
            text.setText(value);
            updating = false;
        }
        String messages = study.problems().stream()
                .filter(field::owns)
                .map(Problem::message)
                .distinct()
                .collect(Collectors.joining("\n"));
        problem.setText(LegacyActionTools.escapeMnemonics(messages));
        problem.setVisible(!messages.isEmpty());
        ((GridData) problem.getLayoutData()).exclude = messages.isEmpty();
    }
}
