package org.coldbench.ui.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coldbench.ui.Tone;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Finds and replaces plain text, ignoring case and wrapping round at the ends. */
final class FindBar extends Composite {
    private final SourceViewer viewer;
    private final Text wanted;
    private final Text replacement;

    FindBar(Composite parent, SourceViewer viewer) {
        super(parent, SWT.NONE);
        this.viewer = viewer;
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        GridLayoutFactory.swtDefaults().numColumns(4).spacing(4, 4).applyTo(this);
        setVisible(false);
        wanted = field("Find");
        Widgets.button(this, "Next", () -> find(true, true));
        Widgets.button(this, "Previous", () -> find(false, true));
        Widgets.button(this, "Close", this::close);
        replacement = field("Replace with");
        Widgets.button(this, "Replace", this::replace);
        Widgets.button(this, "Replace All", this::replaceAll);
        for (Control child : getChildren()) {
            GridDataFactory.fillDefaults().grab(child instanceof Text, false).applyTo(child);
        }
        wanted.addModifyListener(event -> find(true, false));
        wanted.addListener(SWT.DefaultSelection, event -> find(true, true));
        replacement.addListener(SWT.DefaultSelection, event -> replace());
    }

    private Text field(String hint) {
        Text text = new Text(this, SWT.BORDER);
        text.setMessage(hint);
        text.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                close();
            }
        });
        return text;
    }

    void open() {
        String selected = viewer.getTextWidget().getSelectionText();
        if (selected.lines().count() == 1) {
            wanted.setText(selected);
        }
        Widgets.setShown(this, true);
        wanted.selectAll();
        wanted.setFocus();
    }

    private void close() {
        Widgets.setShown(this, false);
        viewer.getTextWidget().setFocus();
    }

    private void find(boolean forward, boolean onward) {
        IFindReplaceTarget target = viewer.getFindReplaceTarget();
        Point selection = target.getSelection();
        int from = forward ? selection.x + (onward ? selection.y : 0) : selection.x - 1;
        String text = wanted.getText();
        boolean found = text.isEmpty()
                || target.findAndSelect(from, text, forward, false, false) >= 0
                || target.findAndSelect(-1, text, forward, false, false) >= 0;
        wanted.setForeground(found ? null : Tone.ERROR.color());
    }

    private void replace() {
        StyledText text = viewer.getTextWidget();
        if (viewer.isEditable()
                && text.getSelectionCount() > 0
                && text.getSelectionText().equalsIgnoreCase(wanted.getText())) {
            Point selection = text.getSelectionRange();
            text.replaceTextRange(selection.x, selection.y, replacement.getText());
            text.setSelection(selection.x + replacement.getText().length());
        }
        find(true, true);
    }

    private void replaceAll() {
        if (viewer.isEditable() && !wanted.getText().isEmpty()) {
            Pattern pattern = Pattern.compile(
                    wanted.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
            IDocument document = viewer.getDocument();
            Splice.apply(
                    document,
                    pattern.matcher(document.get()).replaceAll(Matcher.quoteReplacement(replacement.getText())));
        }
    }
}
