package org.coldbench.ui.charts.internal;

import org.coldbench.ui.Ids;
import org.coldbench.ui.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Shows the Model view. */
public final class ModelHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Windows.showView(Ids.MODEL_VIEW, Ids.EXPLORE_PERSPECTIVE);
        return null;
    }
}
