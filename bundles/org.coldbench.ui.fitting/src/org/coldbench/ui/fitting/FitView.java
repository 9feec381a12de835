package org.coldbench.ui.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.study.SavedFit;
import org.coldbench.study.catalog.Contribution;
import org.coldbench.ui.Bench;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Failures;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.fitting.FitJobs.Outcome;
import org.coldbench.ui.fitting.FitSession.Severity;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/**
 * Fits, discovers and compares formulas for the current table. The selected fit is the one that the charts draw. The state
 * is a {@link FitSession}; this shows it, and starts the jobs.
 */
public final class FitView extends ViewPart implements FitForm.Actions, FitDetails.Actions, FitSession.Listener {
    private EmptyState page;
    private FitForm form;
    private FitTable table;
    private FitComparison comparison;
    private FitDetails details;

    /** Empty while there is no table, or its fits are still being read. The controls are hidden then. */
    private Optional<FitSession> current = Optional.empty();

    private Optional<Job> job = Optional.empty();
    private boolean discoveryWanted;
    private DiscoverySettings discovery = DiscoverySettings.defaults();
    private double maxR2Loss = 0.001;

    @Override
    public void createPartControl(Composite parent) {
        page = new EmptyState(parent);
        Composite content = page.content();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        form = new FitForm(content, this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        Composite results = new Composite(content, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(results);
        GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 0, 6).applyTo(results);
        SashForm rows = new SashForm(results, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(rows);
        SashForm columns = new SashForm(rows, SWT.HORIZONTAL);
        table = new FitTable(
                columns, picked -> session().select(picked), order -> session().sortBy(order));
        table.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        comparison = new FitComparison(columns, entry -> session().select(List.of(entry)));
        columns.setWeights(65, 35);
        details = new FitDetails(rows, this);
        rows.setWeights(42, 58);
        Bench.data().watch(page, this::open);
        Bench.fit().watch(page, chosen -> current.ifPresent(session -> session.follow(chosen)));
        Settings.watch(page, Settings.DIGITS, this::changed);
    }

    @Override
    public void setFocus() {
        if (current.isEmpty() || !form.setFocus()) {
            page.setFocus();
        }
    }

    @Override
    public void dispose() {
        close();
        super.dispose();
    }

    private FitSession session() {
        return current.orElseThrow();
    }

    private void close() {
        current.ifPresent(FitSession::close);
        current = Optional.empty();
        stop();
    }

    private void open(Optional<OpenData> shown) {
        close();
        if (shown.isEmpty()) {
            discoveryWanted = false;
            page.showNoData();
            return;
        }
        OpenData data = shown.get();
        page.showMessage("Reading the saved fits…");
        Tasks.of("Reading the saved fits", progress -> new FitStore(data.dataset(), data.owner(), data.fits()))
                .quiet()
                .whileAlive(page)
                .onSuccess(read -> {
                    if (Bench.data().get().orElse(null) == data) {
                        opened(read);
                    }
                })
                .start();
    }

    private void opened(FitStore store) {
        close();
        form.setInput(store, registered());
        table.showFirstOrder();
        current = Optional.of(new FitSession(store));
        page.showContent();
        session().open(this, form.quantity(), Bench.fit().get());
        if (discoveryWanted) {
            discoverWhenReady();
        }
    }

    private static List<CandidateModel> registered() {
        return Bench.catalog().models().stream().map(Contribution::value).toList();
    }

    @Override
    public void changed() {
        current.ifPresent(session -> {
            List<FitEntry> rows = session.rows();
            session.quantity().ifPresent(form::choose);
            form.setBusy(session.isBusy());
            table.show(rows, session.selection());
            comparison.show(rows, session.selected());
            details.show(session.selected(), session.store().data(), session.isBusy());
        });
    }

    @Override
    public void picked(Optional<SavedFit> fit) {
        if (!fit.equals(Bench.fit().get())) {
            fit.ifPresentOrElse(Bench.fit()::set, Bench.fit()::clear);
        }
    }

    @Override
    public void say(String text, Severity severity) {
        form.say(
                text,
                switch (severity) {
                    case NOTE -> Tone.MUTED;
                    case SUCCESS -> Tone.GOOD;
                    case ERROR -> Tone.ERROR;
                });
    }

    @Override
    public void targetChanged(Expr quantity) {
        current.ifPresent(session -> session.showQuantity(quantity));
    }

    @Override
    public void fit() {
        FitSession session = session();
        try {
            FitRequest request = form.request();
            start(session, "Fitting " + request.target().quantity(), (jobs, progress) -> jobs.fit(request, progress));
        } catch (InputException e) {
            session.failed(e);
        }
    }

    /** Opens the Discover dialog as soon as the current table's fits have been read. */
    void discoverWhenReady() {
        discoveryWanted = current.isEmpty() && Bench.data().get().isPresent();
        current.filter(session -> !session.isBusy()).ifPresent(idle -> discover());
    }

    @Override
    public void discover() {
        FitSession session = session();
        try {
            Target target = form.target();
            moveFocusOffTheButtons();
            new DiscoverDialog(
                            page.getShell(), discovery, target, session.store().data())
                    .ask()
                    .ifPresent(asked -> {
                        discovery = asked;
                        DiscoverySettings settings = asked.withThreads(Settings.threads());
                        start(
                                session,
                                "Discovering formulas for " + target.quantity(),
                                (jobs, progress) -> jobs.discover(
                                        target, settings, Bench.catalog().buildingBlocks(), progress));
                    });
        } catch (InputException e) {
            session.failed(e);
        }
    }

    @Override
    public void round() {
        FitSession session = session();
        FitEntry entry = session.selected().orElseThrow();
        Optional<CandidateModel> model = registered().stream()
                .filter(known -> known.id().equals(entry.fit().id()))
                .findFirst();
        moveFocusOffTheButtons();
        new RoundDialog(page.getShell(), maxR2Loss).ask().ifPresent(loss -> {
            maxR2Loss = loss;
            start(session, "Rounding", (jobs, progress) -> jobs.round(entry, model, loss, progress));
        });
    }

    /** A button that is disabled while it has the focus keeps it, and the window then takes no key until the next click. */
    private void moveFocusOffTheButtons() {
        table.control().setFocus();
    }

    /** Does nothing if the table was replaced while a dialog was open. */
    private void start(FitSession session, String name, BiFunction<FitJobs, Progress, Outcome> work) {
        if (!session.isOpen()) {
            return;
        }
        FitJobs jobs =
                new FitJobs(Bench.service(Fitter.class), session.store(), () -> Tasks.onUiThread(session::refresh));
        session.started(name);
        job = Optional.of(Tasks.of(name, progress -> work.apply(jobs, progress))
                .whileAlive(page)
                .onSuccess(session::succeeded)
                .onFailure(failure -> report(session, failure))
                .always(session::ended)
                .start());
    }

    private static void report(FitSession session, Throwable failure) {
        if (failure instanceof InputException input) {
            session.failed(input);
        } else {
            session.failed(Failures.describe(failure));
            Failures.show("Fitting failed", failure);
        }
    }

    @Override
    public void stop() {
        job.ifPresent(Job::cancel);
    }

    @Override
    public void copy(Notation notation) {
        FitSession session = session();
        FitEntry entry = session.selected().orElseThrow();
        Tasks.of(
                        "Copying the formula",
                        progress -> entry.export(notation, session.store().data()))
                .quiet()
                .whileAlive(page)
                .onSuccess(text -> {
                    Windows.copy(text);
                    session.say("The formula is on the clipboard.", Severity.SUCCESS);
                })
                .onFailure(failure -> report(session, failure))
                .start();
    }

    @Override
    public void edit() {
        session().selected().ifPresent(entry -> form.edit(entry.fit().formula()));
    }

    @Override
    public void remove() {
        FitSession session = session();
        List<FitEntry> unwanted = session.selection();
        moveFocusOffTheButtons();
        Tasks.of("Removing fits", progress -> {
                    session.store().replace(unwanted::contains, List.of());
                    return session.store().problem();
                })
                .quiet()
                .whileAlive(page)
                .onSuccess(problem -> {
                    session.refresh();
                    problem.ifPresent(text -> session.say(text, Severity.ERROR));
                })
                .start();
    }
}
