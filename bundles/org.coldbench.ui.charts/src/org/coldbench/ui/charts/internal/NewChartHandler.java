package org.coldbench.ui.charts.internal;

import org.coldbench.ui.Ids;
import org.coldbench.ui.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens one more Chart view. */
public final class NewChartHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = Windows.page();
        if (page.findViewReference(Ids.CHART_VIEW) == null) {
            Windows.showView(Ids.CHART_VIEW, Ids.RESULTS_PERSPECTIVE);
            return null;
        }
        int number = 2;
        while (page.findViewReference(Ids.CHART_VIEW, Integer.toString(number)) != null) {
            number++;
        }
        try {
            page.showView(Ids.CHART_VIEW, Integer.toString(number), IWorkbenchPage.VIEW_ACTIVATE);
        } catch (PartInitException e) {
            throw new ExecutionException("the chart cannot be opened", e);
        }
        return null;
    }
}
