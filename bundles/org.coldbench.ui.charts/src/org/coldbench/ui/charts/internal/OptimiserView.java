package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.optimiser.Optimum;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;

/** Searches for the best values of the antenna in front, and makes them its current values. It draws a {@link Search}. */
public final class OptimiserView extends ViewPart {
    private static final int TABLE_HEIGHT = 200;

    private final Runnable refresh = this::refresh;
    private FrontForm front;
    private GoalPanel goal;
    private FigureCanvas canvas;
    private Label verdict;
    private Label warnings;
    private Table table;
    private Button go;
    private Button stop;
    private Button back;
    private Button write;
    private Design design;
    private Search search;
    private boolean running;

    @Override
    public void createPartControl(Composite parent) {
        front = new FrontForm(parent, getViewSite());
        Composite left = Fields.column(front.columns());
        goal = new GoalPanel(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(goal);
        Composite controls = Fields.buttons(left, 2);
        go = Fields.button(controls, "Optimise", "Search within the bounds, on all cores", this::start);
        stop = Fields.button(controls, "Stop", "End the search with the best design so far", front::cancel);
        createResults(Fields.column(front.columns()));
        front.follow(
                (entries, shown) -> goal.show(new GoalForm(entries), shown),
                () -> goal.form().entries(),
                this::follow);
    }

    private void createResults(Composite right) {
        canvas = new FigureCanvas(right);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas);
        verdict = Fields.remarks(right);
        verdict.setForeground(null);
        warnings = Fields.remarks(right);
        warnings.setForeground(Tone.WARNING.color());
        table = new Table(right, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().hint(1, TABLE_HEIGHT).applyTo(table);
        Composite buttons = Fields.buttons(right, 3);
        Fields.button(
                buttons,
                "Plot Band",
                "Show the band at the current values",
                () -> Windows.showView(Ids.BAND_VIEW, Ids.EXPLORE_PERSPECTIVE));
        back = Fields.button(
                buttons,
                "Take Back",
                "Return the sliders to their values before the search",
                () -> Designs.show(search.start()));
        write = Fields.writeButton(buttons);
    }

    @Override
    public void setFocus() {
        front.focus(go);
    }

    private void follow(boolean other) {
        design = front.design().orElse(null);
        if (other && !running) {
            search = null;
            canvas.setMessage(
                    "",
                    "Choose a goal, and give any conditions, one on each line: swr <= 1.5\nThen tick the dimensions that may change, and press Optimise.");
            showResults("", List.of(), List.of());
        }
        goal.showFrequency(front.design().map(shown -> shown.values().get(Design.FREQUENCY)));
        enable();
    }

    private void start() {
        Search next;
        try {
            next = new Search(goal.form(), design, Bench.catalog());
        } catch (InputException e) {
            Fields.remark(warnings, e.getMessage());
            return;
        }
        search = next;
        AtomicReference<String> failure =
                new AtomicReference<>("The search was stopped before it had solved a design.");
        running = true;
        front.start(Tasks.of("Optimising " + design.name(), next::run)
                .onFailure(cause -> failure.set(Failures.describe(cause)))
                .always(() -> finish(failure.get())));
        enable();
        refresh();
    }

    private void refresh() {
        if (running && !go.isDisposed()) {
            canvas.setFigure(search.progress());
            showResults(search.verdict(), List.of(), search.table());
            front.refreshSoon(refresh);
        }
    }

    /** A search that was stopped has a result too, so this looks at the search and not at how its job ended. */
    private void finish(String failure) {
        running = false;
        if (search.result().isEmpty()) {
            canvas.setMessage("No design was found", failure);
            showResults("", List.of(), List.of());
        } else {
            Optimum best = search.result().orElseThrow();
            boolean applied = Designs.move(search.start(), search.values());
            List<String> doubts = new ArrayList<>(best.warnings());
            if (!applied) {
                doubts.add(0, "the antenna was changed during the search, so its sliders have not been moved");
            }
            canvas.setFigure(search.progress());
            showResults(
                    search.verdict()
                            + (applied
                                    ? " The sliders now have these values"
                                            + (design != null && design.isSameAntenna(search.start())
                                                    ? "."
                                                    : " for " + search.start().name() + ".")
                                    : ""),
                    doubts,
                    search.table());
        }
        enable();
    }

    private void showResults(String sentence, List<String> doubts, List<List<String>> rows) {
        Fields.remark(verdict, sentence);
        Fields.doubts(warnings, doubts);
        List<String> headings = rows.isEmpty() ? List.of() : rows.get(0);
        table.removeAll();
        if (!headings.equals(
                Stream.of(table.getColumns()).map(TableColumn::getText).toList())) {
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            headings.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        }
        rows.stream().skip(1).forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
    }

    private void enable() {
        boolean idle = !running && design != null;
        go.setEnabled(idle && !design.isOutdated());
        stop.setEnabled(running);
        back.setEnabled(
                idle && search != null && search.start().written() == design.written() && search.start() != design);
        write.setEnabled(idle && Fields.canWrite(design));
    }
}
