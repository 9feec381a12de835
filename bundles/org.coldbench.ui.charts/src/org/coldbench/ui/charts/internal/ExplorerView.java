package org.coldbench.ui.charts.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.coldbench.charts.live.Latest;
import org.coldbench.charts.live.Solved;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Template;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.charts.AntennaView;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/**
 * An antenna that is solved again as its sliders move. Only the latest point counts. Where solving is slow, the geometry
 * follows the sliders by itself and the results catch up. Nothing is solved while the view is hidden.
 */
public final class ExplorerView extends ViewPart {
    private static final String TAB = "tab";
    private static final String ANTENNA = "antenna";

    /** A solve that takes longer than this is slow: the view says so, and draws the geometry meanwhile. */
    private static final int SLOW_MILLIS = 150;

    private final Latest solver = new Latest("Solving the Explorer's antenna", Tasks::onUiThread);
    private final Runnable overdue = this::showSolving;
    private ViewState state;
    private ExplorerControls controls;
    private AntennaView antenna;
    private CTabFolder folder;
    private List<ExplorerTab> tabs;
    private MatrixTable impedance;
    private MatrixTable scattering;
    private Label status;
    private Label warnings;
    private Exploration latest;

    /** The template and the solver last asked for. A new pair counts as slow until it has shown otherwise. */
    private List<Object> problem = List.of();

    private boolean slow;
    private boolean timing;
    private boolean outOfDate;

    private final IPartListener2 visibility = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == ExplorerView.this && outOfDate) {
                solve();
            }
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            if (part.getPart(false) == ExplorerView.this
                    && (solver.isBusy() || tab().worker.isBusy())) {
                outOfDate = true;
                solver.cancel();
                tab().suspend("");
            }
        }
    };

    @Override
    public void createPartControl(Composite parent) {
        state = new ViewState(getViewSite());
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        state.keep(columns, this::save);
        controls = new ExplorerControls(columns, state, this::solve, this::redisplay);
        SashForm rows = new SashForm(columns, SWT.VERTICAL);
        SashForm figures = new SashForm(rows, SWT.HORIZONTAL);
        antenna = new AntennaView(figures);
        antenna.canvas().setViewpoint(state.viewpoint(ANTENNA));
        createTabs(figures);
        createMatrices(rows);
        state.track("columns", columns, 26, 74);
        state.track("rows", rows, 78, 22);
        state.track("figures", figures, 52, 48);

        IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
        toolbar.add(
                Fields.action("Return the parameters to their defaults", Icons.descriptor("refresh"), controls::reset));
        toolbar.add(Fields.resetView(
                Stream.concat(Stream.of(antenna.canvas()), tabs.stream().map(tab -> tab.canvas))
                        .toArray(FigureCanvas[]::new)));
        toolbar.add(Fields.export());
        antenna.canvas().setMessage("No antenna", "Open a study or a NEC deck to explore its antenna.");
        getSite().getPage().addPartListener(visibility);
        Bench.template().watch(columns, template -> controls.follow(template, Bench.catalog()));
    }

    private void createTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.FLAT | SWT.BORDER);
        tabs = List.of(new SpatialTab(folder), new PolarTab(folder), new SweepTab(folder));
        tabs.forEach(tab -> tab.restore(state));
        folder.setSelection(Math.floorMod((int) state.number(TAB, 0), tabs.size()));
        folder.addListener(SWT.Selection, event -> {
            tabs.stream().filter(tab -> tab != tab() && tab.worker.isBusy()).forEach(tab -> tab.suspend(""));
            if (latest != null) {
                tab().show(latest);
            }
        });
    }

    private void createMatrices(Composite parent) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 3)
                .extendedMargins(0, 0, 0, 3)
                .applyTo(panel);
        SashForm pair = new SashForm(panel, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pair);
        impedance = new MatrixTable(pair);
        scattering = new MatrixTable(pair);
        state.track("matrices", pair, 54, 46);
        status = new Label(panel, SWT.NONE);
        status.setForeground(Tone.MUTED.color());
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).indent(8, 0).applyTo(status);
        warnings = Fields.remarks(panel);
        warnings.setForeground(Tone.WARNING.color());
    }

    @Override
    public void setFocus() {
        antenna.canvas().forceFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(visibility);
        solver.close();
        super.dispose();
    }

    private void save() {
        controls.save();
        tabs.forEach(tab -> tab.save(state));
        state.put(TAB, folder.getSelectionIndex());
        state.putViewpoint(ANTENNA, antenna.canvas().getViewpoint());
    }

    private ExplorerTab tab() {
        return tabs.get(folder.getSelectionIndex());
    }

    private void solve() {
        outOfDate = !getSite().getPage().isPartVisible(this);
        if (outOfDate || controls.template().isEmpty()) {
            return;
        }
        Template template = controls.template().orElseThrow();
        ParameterValues point = controls.point();
        Optional<String> solverId = controls.solverId();
        if (!problem.equals(List.of(template, solverId))) {
            problem = List.of(template, solverId);
            slow = true;
            latest = null;
            solver.cancel();
            tabs.forEach(tab -> tab.suspend("Solving…"));
        }
        boolean twice = slow;
        if (twice) {
            showSolving();
        } else if (!timing) {
            timing = true;
            folder.getDisplay().timerExec(SLOW_MILLIS, overdue);
        }
        long start = System.nanoTime();
        solver.<Solved>submit(
                (progress, results) -> Solved.solve(
                        template,
                        point,
                        Exploration.solver(solverId),
                        Exploration.settings(),
                        twice,
                        progress,
                        results),
                solved -> {
                    slow = System.nanoTime() - start > TimeUnit.MILLISECONDS.toNanos(SLOW_MILLIS);
                    show(new Exploration(
                            template,
                            point,
                            solverId,
                            solved,
                            controls.port(solved.structure().ports().size()),
                            controls.referenceOhms()));
                },
                this::fail);
    }

    /** Shows the geometry of the latest point, while the numbers of an earlier one are greyed. */
    private void showSolving() {
        timing = false;
        if (!folder.isDisposed()) {
            slow = true;
            antenna.show(controls.template().orElseThrow(), controls.point());
            impedance.setStale();
            scattering.setStale();
            setStatus("Solving…");
        }
    }

    private void redisplay() {
        if (latest != null && !solver.isBusy()) {
            show(new Exploration(
                    latest.template(),
                    latest.point(),
                    latest.solverId(),
                    latest.solved(),
                    controls.port(latest.solved().structure().ports().size()),
                    controls.referenceOhms()));
        }
    }

    private void show(Exploration next) {
        stopTiming();
        latest = next;
        Solved solved = next.solved();
        tab().show(next);
        antenna.show(solved.drawing(next.port()));
        controls.showPorts(solved.structure().ports());
        impedance.show("Z (Ω)", solved.impedanceCells());
        scattering.show("S", solved.scatteringCells(next.referenceOhms()));
        setStatus(solved.summary());
        List<String> doubts = Stream.concat(solved.solution().warnings().stream(), next.template().warnings().stream())
                .toList();
        Fields.remark(
                warnings,
                doubts.isEmpty()
                        ? ""
                        : doubts.get(0)
                                + (doubts.size() > 1 ? " (and " + (doubts.size() - 1) + " more: point here)" : ""));
        warnings.setToolTipText(doubts.size() > 1 ? String.join("\n", doubts) : null);
    }

    private void fail(Throwable failure) {
        stopTiming();
        slow = false;
        latest = null;
        String reason = Failures.describe(failure);
        antenna.show(controls.template().orElseThrow(), controls.point());
        tabs.forEach(tab -> tab.suspend("There is no solution at these values:\n" + reason));
        impedance.show("Z (Ω)", new String[0][]);
        scattering.show("S", new String[0][]);
        setStatus("Not solved");
        Fields.remark(warnings, reason);
    }

    private void stopTiming() {
        timing = false;
        folder.getDisplay().timerExec(-1, overdue);
    }

    private void setStatus(String text) {
        status.setText(text.replace("&", "&&"));
    }
}
