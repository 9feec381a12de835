package org.coldbench.ui.nec;

import java.util.List;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.nec.Deck;
import org.coldbench.nec.DeckSyntax;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Mark;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.TextFileEditor;
import org.coldbench.ui.Tone;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** A NEC deck's text beside its antenna, which follows the typing. The deck in front is {@link Bench#template()}. */
public final class DeckEditor extends TextFileEditor {
    private static final int TYPING_PAUSE_MILLIS = 150;

    private final IPartListener2 toFront = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            publish();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            publish();
        }
    };

    private PreviewPane preview;
    private CLabel help;
    private Job reading;
    private Deck deck;

    @Override
    protected void createContents(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(createSource(left));
        help = new CLabel(left, SWT.NONE);
        help.setText(" ");
        help.setForeground(Tone.MUTED.color());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(help);
        viewer().getTextWidget().addCaretListener(event -> explainLine());
        preview = new PreviewPane(sash, this::apply);
        sash.setWeights(58, 42);
        getSite().getPage().addPartListener(toFront);
    }

    @Override
    protected ITokenScanner createScanner() {
        return new DeckScanner();
    }

    @Override
    protected void textChanged(String text) {
        if (reading != null) {
            reading.cancel();
        }
        preview.awaitDeck();
        String name = getEditorInput().getName();
        reading = Tasks.of("Reading " + name, progress -> Deck.parse(text, name))
                .quiet()
                .after(TYPING_PAUSE_MILLIS)
                .whileAlive(preview)
                .onSuccess(this::showDeck)
                .onFailure(this::showErrors)
                .always(this::explainLine)
                .start();
    }

    private void showDeck(Deck read) {
        deck = read;
        showMarks(read.warningsByLine().stream()
                .map(warning -> new Mark(warning.line(), 0, warning.text(), false))
                .toList());
        preview.showDeck(read);
        publish();
    }

    private void showErrors(Throwable failure) {
        showMarks(Stream.concat(Stream.of(failure), Stream.of(failure.getSuppressed()))
                .map(error -> error instanceof InputException input
                        ? Mark.of(input)
                        : new Mark(0, 0, Failures.describe(error), true))
                .toList());
        preview.showError(Failures.describe(failure));
    }

    private void publish() {
        if (deck != null && getSite().getPage().getActiveEditor() == this) {
            Bench.template().set(deck);
        }
    }

    private void explainLine() {
        StyledText text = viewer().getTextWidget();
        String line = text.getLine(text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())));
        help.setText(LegacyActionTools.escapeMnemonics(DeckSyntax.help(line).orElse(" ")));
    }

    /** Makes the edits as one step of the undo history. */
    private void apply(List<Tuning.Edit> edits) {
        IRewriteTarget target = viewer().getRewriteTarget();
        target.beginCompoundChange();
        try {
            for (Tuning.Edit edit : edits) {
                document()
                        .replace(
                                document().getLineOffset(edit.line() - 1) + edit.column() - 1,
                                edit.length(),
                                edit.text());
            }
        } catch (BadLocationException e) {
            Failures.show("The values cannot be written", e);
        } finally {
            target.endCompoundChange();
        }
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(toFront);
        super.dispose();
    }
}
