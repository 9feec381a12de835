package org.coldbench.ui.internal.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.coldbench.core.InputException;
import org.coldbench.study.StudyDocument;
import org.coldbench.study.StudyRunner;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Mark;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.TextFileEditor;
import org.coldbench.ui.internal.run.Results;
import org.coldbench.ui.internal.run.RunStrip;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Edits a study as a form and as TOML. The text is the one model of both pages, so they share undo and dirty state. */
public final class StudyEditor extends TextFileEditor implements FormHost {
    private static final int TYPING_PAUSE_MILLIS = 250;

    private final FormEdits edits = new FormEdits();
    private StudyHeader header;
    private CTabFolder pages;
    private StudyForm form;
    private Inspection inspection;
    private Job inspecting;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        header = new StudyHeader(parent, this);
        new RunStrip(parent);
        pages = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        form = new StudyForm(pages, this);
        addPage("Form", form);
        addPage("Source", createSource(pages));
        pages.setSelection(0);
        pages.addListener(SWT.Selection, event -> {
            viewer().getUndoManager().endCompoundChange();
            setFocus();
        });
    }

    private void addPage(String title, Control control) {
        CTabItem page = new CTabItem(pages, SWT.NONE);
        page.setText("  " + title + "  ");
        page.setControl(control);
    }

    @Override
    protected ITokenScanner createScanner() {
        return new TomlScanner();
    }

    @Override
    protected void textChanged(String text) {
        if (inspecting != null) {
            inspecting.cancel();
        }
        Path file = file();
        inspecting = Tasks.of("Checking the study", progress -> {
                    Inspection found = Inspection.of(
                            StudyDocument.parse(text, file), Bench.catalog(), Bench.service(StudyRunner.class));
                    return Map.entry(
                            found,
                            found.study()
                                    .map(study -> FormOutline.size(study, found.parameters()))
                                    .orElse(""));
                })
                .quiet()
                .after(inspection == null ? 0 : TYPING_PAUSE_MILLIS)
                .whileAlive(pages)
                .onSuccess(found -> inspected(found.getKey(), found.getValue()))
                .onFailure(cause -> header.showFailure(Failures.describe(cause)))
                .start();
    }

    private void inspected(Inspection found, String size) {
        if (!found.document().text().equals(document().get())) {
            return;
        }
        inspection = found;
        header.show(found, size);
        form.show(found);
        // An edit can open or close a long string, and so change the colours of the lines below it.
        viewer().invalidateTextPresentation();
        showMarks(found.problems().stream()
                .map(problem -> new Mark(problem.line(), problem.column(), problem.message(), true))
                .toList());
        if (getSite().getPage().getActiveEditor() == this) {
            Results.follow(found);
        }
    }

    /** Checks the study again, since what it names may have been installed or changed. */
    public void recheck() {
        if (inspection != null) {
            textChanged(document().get());
        }
    }

    private StudyDocument current() {
        String text = document().get();
        return inspection.document().text().equals(text) ? inspection.document() : StudyDocument.parse(text, file());
    }

    @Override
    public void typed(Field field, String text) {
        if (!isTyping(field)) {
            viewer().getUndoManager().endCompoundChange();
            viewer().getUndoManager().beginCompoundChange();
        }
        apply(document -> edits.type(document, field, text));
    }

    @Override
    public boolean isTyping(Field field) {
        return edits.continues(field, document().get());
    }

    @Override
    public void change(UnaryOperator<StudyDocument> edit) {
        viewer().getUndoManager().endCompoundChange();
        apply(edit);
        viewer().getUndoManager().endCompoundChange();
        form.show(inspection);
    }

    private void apply(UnaryOperator<StudyDocument> edit) {
        try {
            StudyDocument edited = edit.apply(current());
            inspection = inspection.pending(edited);
            rewrite(edited.text());
        } catch (InputException e) {
            Failures.show("The form cannot make this change", e);
            recheck();
        }
    }

    @Override
    protected void revealSource() {
        viewer().getUndoManager().endCompoundChange();
        pages.setSelection(1);
    }

    @Override
    public void setFocus() {
        if (pages.getSelectionIndex() == 0) {
            form.setFocus();
        } else {
            super.setFocus();
        }
    }
}
