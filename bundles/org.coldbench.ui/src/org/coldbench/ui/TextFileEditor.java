package org.coldbench.ui;

import java.nio.file.Path;
import java.util.List;
import org.coldbench.ui.internal.Banner;
import org.coldbench.ui.internal.text.FileBinding;
import org.coldbench.ui.internal.text.SourcePane;
import org.coldbench.ui.internal.text.Splice;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/**
 * The base of editors of one text file, whose input is a {@link FileInput}. It brings line numbers, undo, find and
 * replace, the dirty state, atomic saving in the file's own encoding, error marks, and notice of a change on disk.
 *
 * <p>A subclass may colour the text ({@link #createScanner}), check it ({@link #textChanged} and {@link #showMarks}),
 * and put other widgets beside it ({@link #createContents}).
 */
public class TextFileEditor extends EditorPart {
    private final IDocument document = new Document();
    private FileBinding binding;
    private SourcePane source;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof FileInput)) {
            throw new PartInitException("This editor opens files only.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Banner banner = new Banner(root);
        Composite body = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        body.setLayout(new FillLayout());
        createContents(body);
        source.activateCommands(getSite(), this::revealSource);
        binding = new FileBinding(file(), document, banner, source, () -> firePropertyChange(PROP_DIRTY));
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                textChanged(document.get());
            }
        });
        binding.load();
    }

    /** Fills the editor, which has a {@link FillLayout}. An override must call {@link #createSource} once. */
    protected void createContents(Composite parent) {
        createSource(parent);
    }

    /** Creates the pane with the text. */
    protected final Control createSource(Composite parent) {
        source = new SourcePane(parent, document, createScanner());
        return source;
    }

    /** The scanner that colours the text, with tokens from {@link Tone#token()}. It is handed whole lines. */
    protected ITokenScanner createScanner() {
        return new RuleBasedScanner();
    }

    /**
     * Called on the UI thread once the file is read, and after every change. Check the text in a {@link Tasks task}
     * that is {@link Task#quiet() quiet} and starts {@link Task#after after} a pause, cancelling the one before.
     */
    protected void textChanged(String text) {}

    /** Brings the text into sight, in an editor that can hide it. */
    protected void revealSource() {}

    /** Replaces the marks in the text. The first is also spelled out below it. */
    protected final void showMarks(List<Mark> marks) {
        source.showMarks(marks);
    }

    /** Puts the caret on a line, counted from 1. */
    public final void goToLine(int line) {
        revealSource();
        source.goToLine(line);
    }

    public final Path file() {
        return ((FileInput) getEditorInput()).file();
    }

    public final IDocument document() {
        return document;
    }

    public final SourceViewer viewer() {
        return source.viewer();
    }

    @Override
    public boolean isDirty() {
        return binding != null && binding.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!binding.save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterPath(file().getParent().toString());
        dialog.setFileName(getEditorInput().getName());
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null && binding.saveAs(Path.of(chosen))) {
            moveTo(Path.of(chosen));
        }
    }

    /** Follows the file to a new path, keeping unsaved changes. */
    public final void moveTo(Path file) {
        setInputWithNotify(new FileInput(file));
        setPartName(getEditorInput().getName());
        binding.moveTo(file());
        textChanged(document.get());
    }

    /** Gives the document new text as one edit, which leaves the caret and the scroll position alone. */
    protected final void rewrite(String text) {
        Splice.apply(document(), text);
    }

    @Override
    public void setFocus() {
        source.viewer().getTextWidget().setFocus();
    }
}
