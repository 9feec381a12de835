package org.coldbench.ui.charts.internal;

import org.coldbench.charts.live.Latest;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** One of the Explorer's tabs: a figure that is computed in the background from the latest solution. */
abstract class ExplorerTab {
    protected final Composite bar;
    protected final FigureCanvas canvas;
    protected final Latest worker;

    private final String name;
    private Exploration exploration;

    ExplorerTab(CTabFolder folder, String name) {
        this.name = name;
        Composite page = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        bar = Fields.bar(page);
        canvas = new FigureCanvas(page);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        worker = new Latest(name, Tasks::onUiThread);
        page.addListener(SWT.Dispose, event -> worker.close());
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(name);
        item.setControl(page);
    }

    /** Starts on the figure. */
    protected abstract void compute(Exploration current);

    /** Adds this tab's choices to the view's state. */
    void save(ViewState state) {
        state.putViewpoint(name, canvas.getViewpoint());
    }

    void restore(ViewState state) {
        canvas.setViewpoint(state.viewpoint(name));
    }

    final void show(Exploration next) {
        exploration = next;
        compute(next);
    }

    /** Stops work, and shows why there is no figure. */
    void suspend(String reason) {
        exploration = null;
        worker.cancel();
        canvas.setMessage("", reason);
    }

    /** Computes the figure again, after one of the tab's own choices has changed. */
    protected final void refresh() {
        if (exploration != null) {
            compute(exploration);
        }
    }

    protected final void fail(Throwable failure) {
        canvas.setMessage(name + " not available", Failures.describe(failure));
    }
}
