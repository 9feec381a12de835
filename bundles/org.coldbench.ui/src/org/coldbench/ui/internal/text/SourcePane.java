package org.coldbench.ui.internal.text;

import java.util.Comparator;
import java.util.List;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Mark;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tone;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Text with line numbers, colours and marks, above a bar for finding and a line that spells out a problem. */
public final class SourcePane extends Composite {
    private static final int MARK_RULER_WIDTH = 16;

    private final SourceViewer viewer;
    private final MarkLayer marks;
    private final FindBar findBar;
    private final CLabel problem;
    private List<Mark> shown = List.of();

    public SourcePane(Composite parent, IDocument document, ITokenScanner scanner) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        marks = new MarkLayer();
        CompositeRuler ruler = new CompositeRuler(2);
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Tone.MUTED.color());
        ruler.addDecorator(0, marks.createRulerColumn(MARK_RULER_WIDTH));
        ruler.addDecorator(1, numbers);
        viewer = new SourceViewer(this, ruler, SWT.V_SCROLL | SWT.H_SCROLL | SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.configure(new Configuration(scanner));
        marks.install(viewer, document);
        viewer.getTextWidget().setLeftMargin(6);
        followFontPreference(ruler);

        findBar = new FindBar(this, viewer);
        problem = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .exclude(true)
                .hint(100, SWT.DEFAULT)
                .applyTo(problem);
        problem.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        problem.addListener(SWT.MouseUp, event -> goToLine(shown.get(0).line()));
        problem.setVisible(false);
    }

    private void followFontPreference(CompositeRuler ruler) {
        Runnable apply = () -> {
            viewer.getTextWidget().setFont(Settings.editorFont());
            ruler.setFont(Settings.editorFont());
            layout(true, true);
        };
        apply.run();
        Settings.watch(this, Settings.EDITOR_FONT_SIZE, apply);
    }

    public SourceViewer viewer() {
        return viewer;
    }

    /** Connects the Edit menu to this text while its editor is active. */
    public void activateCommands(IWorkbenchPartSite site, Runnable reveal) {
        IUndoManager history = viewer.getUndoManager();
        Widgets.handle(site, IWorkbenchCommandConstants.EDIT_UNDO, history::undoable, () -> {
            history.endCompoundChange();
            history.undo();
        });
        Widgets.handle(site, IWorkbenchCommandConstants.EDIT_REDO, history::redoable, history::redo);
        Widgets.handle(site, IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> true, () -> {
            reveal.run();
            findBar.open();
        });
        MenuManager menu = new MenuManager();
        for (String command : List.of(
                IWorkbenchCommandConstants.EDIT_UNDO,
                IWorkbenchCommandConstants.EDIT_REDO,
                IWorkbenchCommandConstants.EDIT_CUT,
                IWorkbenchCommandConstants.EDIT_COPY,
                IWorkbenchCommandConstants.EDIT_PASTE,
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(site, null, command, SWT.PUSH)));
        }
        viewer.getTextWidget().setMenu(menu.createContextMenu(viewer.getTextWidget()));
        addDisposeListener(event -> menu.dispose());
    }

    /** Replaces the text as one step of the undo history. */
    public void replaceText(String text) {
        viewer.getUndoManager().beginCompoundChange();
        Splice.apply(viewer.getDocument(), text);
        viewer.getUndoManager().endCompoundChange();
    }

    public void showMarks(List<Mark> all) {
        shown = all.stream().sorted(Comparator.comparing(mark -> !mark.error())).toList();
        marks.show(shown);
        if (!shown.isEmpty()) {
            Mark first = shown.get(0);
            String text = (first.line() > 0 ? "Line " + first.line() + ": " : "")
                    + first.message()
                    + (shown.size() > 1 ? " (and " + (shown.size() - 1) + " more)" : "");
            problem.setImage(Icons.image(first.error() ? "error" : "warning"));
            problem.setText(LegacyActionTools.escapeMnemonics(text));
            problem.setToolTipText(problem.getText());
        }
        Widgets.setShown(problem, !shown.isEmpty());
    }

    public void goToLine(int line) {
        StyledText text = viewer.getTextWidget();
        int offset = text.getOffsetAtLine(Math.max(0, Math.min(line, text.getLineCount()) - 1));
        viewer.setSelectedRange(offset, 0);
        viewer.revealRange(offset, 0);
        text.setFocus();
    }

    private static final class Configuration extends SourceViewerConfiguration {
        private static final int UNDO_STEPS = 500;

        private final ITokenScanner scanner;

        Configuration(ITokenScanner scanner) {
            this.scanner = scanner;
        }

        @Override
        public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            PresentationReconciler reconciler = new PresentationReconciler();
            DefaultDamagerRepairer colours = new DefaultDamagerRepairer(scanner);
            reconciler.setDamager(colours, IDocument.DEFAULT_CONTENT_TYPE);
            reconciler.setRepairer(colours, IDocument.DEFAULT_CONTENT_TYPE);
            return reconciler;
        }

        @Override
        public IUndoManager getUndoManager(ISourceViewer viewer) {
            return new TextViewerUndoManager(UNDO_STEPS);
        }

        @Override
        public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
            return new DefaultAnnotationHover();
        }

        @Override
        public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
            return new DefaultTextHover(viewer);
        }

        @Override
        public org.eclipse.jface.text.hyperlink.IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
            return null;
        }
    }
}
