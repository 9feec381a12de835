package org.coldbench.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that scrolls up and down, and whose one column of content wraps to its width. */
public final class Sheet extends ScrolledComposite {
    private static final int SCROLL_STEP = 30;

    private final Composite body;
    private final int margin;
    private final int widest;

    /** A sheet whose content is centred once there is more room than {@code widest}. */
    public Sheet(Composite parent, int margin, int widest) {
        super(parent, SWT.V_SCROLL);
        this.margin = margin;
        this.widest = widest;
        body = Widgets.paper(this);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(0, 6).applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(SCROLL_STEP);
        addListener(SWT.Resize, event -> reflow());
    }

    /** Empties the page, and returns the parent of its new content. Call {@link #reflow} when that is complete. */
    public Composite clear() {
        Stream.of(body.getChildren()).forEach(Control::dispose);
        return body;
    }

    public void reflow() {
        int width = getClientArea().width;
        ((GridLayout) body.getLayout()).marginWidth = Math.max(margin, (width - widest) / 2);
        setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
        body.layout(true, true);
    }
}
