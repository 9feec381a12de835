package org.coldbench.ui.charts.internal;

import org.coldbench.ui.Bench;
import org.coldbench.ui.Design;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.part.ViewPart;

/** Finds a checked formula or numerical model of the antenna in front. It draws a {@link ModelSession}. */
public final class ModelView extends ViewPart {
    private static final int BAR_STEPS = 1000;

    private final ModelSession session = new ModelSession();
    private final Runnable refresh = this::refresh;
    private FrontForm front;
    private ModelPanel panel;
    private Label status;
    private Label problem;
    private ProgressBar bar;
    private Button go;
    private Button finish;
    private Button cancel;
    private EmptyState found;
    private ModelResults results;

    @Override
    public void createPartControl(Composite parent) {
        front = new FrontForm(parent, getViewSite());
        createControls(Fields.column(front.columns()));
        found = new EmptyState(front.columns());
        results = new ModelResults(found.content(), front.state(), row -> {
            session.select(row);
            refresh();
        });
        front.follow(
                (entries, design) -> panel.show(new ModelForm(entries), design),
                () -> panel.form().entries(),
                other -> refresh());
    }

    private void createControls(Composite left) {
        panel = new ModelPanel(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
        problem = Fields.remarks(left);
        problem.setForeground(Tone.ERROR.color());
        status = Fields.remarks(left);
        bar = new ProgressBar(Fields.strip(left, 1, 6), SWT.SMOOTH);
        bar.setMaximum(BAR_STEPS);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Composite buttons = Fields.buttons(left, 3);
        go = Fields.button(buttons, "Find Model", "Solve, search and check, on all cores", this::start);
        finish = Fields.button(buttons, "Finish Now", "End the search, and check the best model so far", () -> {
            session.finishEarly();
            refresh();
        });
        cancel = Fields.button(buttons, "Cancel", "End the search without a model", front::cancel);
    }

    @Override
    public void setFocus() {
        front.focus(go);
    }

    private void start() {
        Design design = front.design().orElseThrow();
        session.begin(panel.form(), design, Bench.catalog())
                .ifPresent(work -> front.start(Tasks.of("Modelling " + design.name(), work)
                        .onFailure(cause -> session.fail(Failures.describe(cause)))
                        .always(() -> {
                            session.end();
                            refresh();
                        })));
        refresh();
    }

    private void refresh() {
        if (go.isDisposed()) {
            return;
        }
        Fields.remark(problem, session.problem());
        Fields.remark(status, session.status());
        bar.setVisible(session.isRunning());
        bar.setSelection((int) (BAR_STEPS * session.fraction()));
        go.setEnabled(!session.isRunning()
                && front.design().filter(design -> !design.isOutdated()).isPresent());
        finish.setEnabled(session.canFinishEarly());
        cancel.setEnabled(session.isRunning());
        session.outcome()
                .ifPresentOrElse(
                        outcome -> {
                            found.showContent();
                            results.show(outcome);
                        },
                        () -> found.showMessage(
                                session.isRunning()
                                        ? "The model will be shown here, once it has been checked on new solves."
                                        : "Choose a quantity, tick the inputs and give their ranges. Then press Find Model. What is not ticked stays at its slider's value."));
        if (session.isRunning()) {
            front.refreshSoon(refresh);
        }
    }
}
