package org.coldbench.ui.fitting;

import org.coldbench.ui.Ids;
import org.coldbench.ui.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Brings up the Fit view, and for the Discover command also starts a search there. */
public final class FitViewHandler extends AbstractHandler {
    private static final String DISCOVER = "org.coldbench.ui.fitting.discover";

    @Override
    public Object execute(ExecutionEvent event) {
        Windows.showView(Ids.FIT_VIEW, Ids.FIT_PERSPECTIVE)
                .filter(view -> event.getCommand().getId().equals(DISCOVER))
                .ifPresent(view -> ((FitView) view).discoverWhenReady());
        return null;
    }
}
