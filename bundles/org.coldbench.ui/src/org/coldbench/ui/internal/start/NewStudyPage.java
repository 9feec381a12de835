package org.coldbench.ui.internal.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coldbench.geometry.Template;
import org.coldbench.study.catalog.Contribution;
import org.coldbench.ui.internal.Folder;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The one page of the {@link NewStudyWizard}. */
final class NewStudyPage extends WizardPage {
    private static final int LIST_HEIGHT = 150;

    private final List<Contribution<Template>> templates;
    private final Optional<Path> firstSubject;
    private Table list;
    private Text subjectFile;
    private Text title;
    private Text folder;
    private Text name;

    NewStudyPage(List<Contribution<Template>> templates, Optional<Path> firstSubject) {
        super("study");
        this.templates = templates;
        this.firstSubject = firstSubject;
        setTitle("New study");
        setDescription("It starts with a small sweep, a target and a figure, and runs as it is.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(8, 6)
                .applyTo(body);
        createList(body);
        subjectFile = row(
                body, "Or deck or data file", firstSubject.map(Path::toString).orElse(""));
        Widgets.button(
                body,
                "Browse…",
                () -> Widgets.chooseFile(getShell(), "Deck or Data File", Folder.get())
                        .ifPresent(file -> subjectFile.setText(file.toString())));
        title = row(body, "Title", firstSubject.map(Words::stem).orElse("New study"));
        ((GridData) title.getLayoutData()).horizontalSpan = 2;
        folder = row(
                body,
                "Folder",
                firstSubject.map(Path::getParent).orElse(Folder.get()).toString());
        Widgets.button(
                body,
                "Browse…",
                () -> Widgets.chooseFolder(getShell()).ifPresent(chosen -> folder.setText(chosen.toString())));
        name = row(body, "File name", "");
        ((GridData) name.getLayoutData()).horizontalSpan = 2;
        list.addListener(SWT.Selection, event -> subjectFile.setText(""));
        list.select(firstSubject.isPresent() ? -1 : 0);
        for (Text text : List.of(subjectFile, title, folder, name)) {
            text.addModifyListener(event -> validate());
        }
        setControl(body);
        validate();
        title.selectAll();
        title.setFocus();
    }

    private void createList(Composite body) {
        Label label = new Label(body, SWT.NONE);
        label.setText("Template");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        list = new Table(body, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(4 * LIST_HEIGHT, LIST_HEIGHT)
                .applyTo(list);
        List<TableColumn> columns = List.of(new TableColumn(list, SWT.NONE), new TableColumn(list, SWT.NONE));
        for (Contribution<Template> template : templates) {
            new TableItem(list, SWT.NONE).setText(new String[] {template.id(), template.description()});
        }
        columns.forEach(TableColumn::pack);
    }

    private static Text row(Composite body, String label, String value) {
        new Label(body, SWT.NONE).setText(label);
        Text text = new Text(body, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private void validate() {
        if (!subjectFile.getText().isBlank()) {
            list.deselectAll();
        }
        name.setMessage(NewStudy.nameFor(title.getText()));
        Optional<String> obstacle = answers().obstacle();
        setErrorMessage(obstacle.orElse(null));
        setPageComplete(obstacle.isEmpty());
    }

    NewStudy answers() {
        String subject = list.getSelectionIndex() >= 0
                ? templates.get(list.getSelectionIndex()).id()
                : subjectFile.getText();
        return new NewStudy(
                title.getText(),
                subject,
                folder.getText(),
                name.getText().isBlank() ? name.getMessage() : name.getText());
    }
}
