package org.coldbench.ui.nec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.nec.Deck;
import org.coldbench.nec.DeckEdits;
import org.coldbench.nec.DeckSyntax;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Mark;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.TextFileEditor;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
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
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** A NEC deck's text beside its antenna, which follows the typing. The deck in front is {@link Designs#front()}. */
public final class DeckEditor extends TextFileEditor {
    private static final int TYPING_PAUSE_MILLIS = 150;

    private final IPartListener2 toFront = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            publish(false);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            publish(false);
        }
    };

    private PreviewPane preview;
    private CLabel help;
    private Job reading;
    private Deck deck;

    /** The text from which {@link #deck} was read, in which the places of its symbols are right. */
    private String deckText = "";

    /** The file under which the workbench knows this antenna. */
    private Path known;

    private boolean writeWhenRead;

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
        preview = new PreviewPane(sash, this::writeValues);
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

        String name = getEditorInput().getName();
        reading = Tasks.of("Reading " + name, progress -> Deck.parse(text, name))
                .quiet()
                .after(TYPING_PAUSE_MILLIS)
                .whileAlive(preview)
                .onSuccess(read -> showDeck(read, text))
                .onFailure(this::showErrors)
                .always(this::explainLine)
                .start();
    }

    private void showDeck(Deck read, String text) {
        deck = read;
        deckText = text;
        boolean first = known == null;
        if (!first && !known.equals(file())) {
            Designs.close(known);
        }
        known = file();
        Design design = Designs.of(read, Optional.of(known));

        showMarks(read.warningsByLine().stream()
                .map(warning -> new Mark(warning.line(), 0, warning.text(), false))
                .toList());
        preview.showDeck(read, design);
        Designs.update(design);
        // The user may have gone on to the Band view before the deck was first read.
        publish(first);
        if (writeWhenRead) {
            writeValues();
        }
    }

    private void showErrors(Throwable failure) {
        showMarks(Stream.concat(Stream.of(failure), Stream.of(failure.getSuppressed()))
                .map(error -> error instanceof InputException input
                        ? Mark.of(input)
                        : new Mark(0, 0, Failures.describe(error), true))
                .toList());
        writeWhenRead = false;
        Designs.in(file()).map(Design::outdated).ifPresent(Designs::update);
        preview.showError(Failures.describe(failure));
    }

    private void publish(boolean evenIfHidden) {
        IWorkbenchPage page = getSite().getPage();
        if (page.getActiveEditor() == this && (evenIfHidden || page.isEditorAreaVisible())) {
            Designs.in(file()).ifPresent(Designs::show);
        }
    }

    private void explainLine() {
        StyledText text = viewer().getTextWidget();
        String line = text.getLine(text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())));
        help.setText(LegacyActionTools.escapeMnemonics(DeckSyntax.help(line).orElse(" ")));
    }

    /** Puts the moved values and the chosen ground into their cards as one step of the undo history, as soon as the text has been read. */
    void writeValues() {
        writeWhenRead = deck == null || !deckText.equals(document().get());
        if (writeWhenRead) {
            textChanged(document().get());
            return;
        }
        Design design = Designs.in(file()).orElseThrow();
        IRewriteTarget target = viewer().getRewriteTarget();
        target.beginCompoundChange();
        try {
            Symbols.write(design.moved(), deck, document());
            boolean whole = design.site().isEmpty() && !design.isRetuned() || writeSetting(design);
            Windows.status("The values are in the deck, which is not saved yet. Undo takes them out again."
                    + (whole ? "" : " The ground and the frequency could not be written."));
        } catch (BadLocationException e) {
            Failures.show("The values cannot be written", e);
        } finally {
            target.endCompoundChange();
        }
    }

    /** Writes the ground and the frequency, which are then the deck's own, and returns whether it could. */
    private boolean writeSetting(Design design) {
        String before = document().get();
        Optional<String> after;
        try {
            after = DeckEdits.matching(before, design.template().build(design.point()));
        } catch (InputException noAntenna) {
            return false;
        }
        if (after.isPresent()) {
            rewrite(after.get());
            Designs.update(Design.of(Deck.parse(after.get(), getEditorInput().getName()), design.file()));
        }
        return after.isPresent();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(toFront);
        if (known != null) {
            Designs.close(known);
        }
        super.dispose();
    }
}
