package org.coldbench.ui;

import java.util.Map;
import org.coldbench.ui.internal.Commands;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** Shows either a view's content or, while it has nothing to show, a message that says what to do. */
public final class EmptyState extends Composite {
    private static final int MESSAGE_WIDTH = 420;

    private final StackLayout stack = new StackLayout();
    private final Composite content;
    private final Composite empty;
    private final Link message;

    /** Starts by showing the content. */
    public EmptyState(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(stack);
        content = new Composite(this, SWT.NONE);
        content.setLayout(new FillLayout());
        empty = new Composite(this, SWT.NONE);
        empty.setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        empty.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(empty);
        message = new Link(empty, SWT.WRAP);
        message.setForeground(Tone.MUTED.color());
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(message);
        message.addListener(SWT.Selection, event -> Windows.execute(event.text, Map.of()));
        showContent();
    }

    /** The parent for the view's own widgets. It starts with a {@link FillLayout}. */
    public Composite content() {
        return content;
    }

    public void showContent() {
        show(content);
    }

    /** Shows a message, in which {@code <a href="COMMAND_ID">words</a>} runs a command. */
    public void showMessage(String markup) {
        message.setText(markup);
        int natural = message.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        ((GridData) message.getLayoutData()).widthHint = natural > MESSAGE_WIDTH ? MESSAGE_WIDTH : SWT.DEFAULT;
        show(empty);
        empty.layout();
    }

    /** Shows the usual message of a view that needs {@link Bench#data()}. */
    public void showNoData() {
        showMessage("No data yet. <a href=\"" + Commands.RUN + "\">Run the study</a> or <a href=\"" + Commands.OPEN
                + "\">open a CSV or Touchstone file</a>.");
    }

    private void show(Control control) {
        // The layout would do this too, but the workbench defers layouts while it builds a perspective.
        content.setVisible(control == content);
        empty.setVisible(control == empty);
        stack.topControl = control;
        layout();
    }
}
