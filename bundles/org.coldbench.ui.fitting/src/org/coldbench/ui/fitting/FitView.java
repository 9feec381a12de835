package org.coldbench.ui.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.InvalidRowsException;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoverySettings;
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
import org.coldbench.ui.fitting.FitWork.Outcome;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Fits, discovers and compares formulas for the current table. The selected fit is the one that the charts draw. */
public final class FitView extends ViewPart implements FitForm.Actions, FitDetails.Actions {
    private EmptyState page;
    private FitForm form;
    private FitTable table;
    private FitComparison comparison;
    private FitDetails details;

    /** Null while there is no table, or its fits are still being read. */
    private FitBook book;

    private Job job;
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
        table = new FitTable(columns, this::publishSelection);
        table.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        comparison = new FitComparison(columns, entry -> select(Optional.of(entry)));
        columns.setWeights(65, 35);
        details = new FitDetails(rows, this);
        rows.setWeights(42, 58);
        Bench.data().watch(page, this::open);
        Bench.fit().watch(page, this::follow);
        Settings.watch(page, Settings.DIGITS, this::showSelection);
    }

    @Override
    public void setFocus() {
        if (book == null || !form.setFocus()) {
            page.setFocus();
        }
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }

    private void open(Optional<OpenData> current) {
        stop();
        book = null;
        if (current.isEmpty()) {
            discoveryWanted = false;
            page.showNoData();
            return;
        }
        OpenData data = current.get();
        page.showMessage("Reading the saved fits…");
        Tasks.of("Reading the saved fits", progress -> new FitBook(data.dataset(), data.owner(), data.fits()))
                .quiet()
                .whileAlive(page)
                .onSuccess(read -> {
                    if (Bench.data().get().orElse(null) == data) {
                        opened(read);
                    }
                })
                .start();
    }

    private void opened(FitBook read) {
        Optional<SavedFit> chosen = Bench.fit().get();
        form.setInput(read, registered());
        book = read;
        page.showContent();
        refresh();
        follow(chosen);
        if (table.selected().isEmpty()) {
            targetChanged();
        }
        book.problem().ifPresent(problem -> form.say(problem, Tone.ERROR));
        if (discoveryWanted) {
            discoverWhenReady();
        }
    }

    private static List<CandidateModel> registered() {
        return Bench.catalog().models().stream().map(Contribution::value).toList();
    }

    /** Selects the fit that another view has chosen. */
    private void follow(Optional<SavedFit> chosen) {
        if (book == null || table.selected().map(book::shared).equals(chosen)) {
            return;
        }
        Optional<FitEntry> entry = book.entries().stream()
                .filter(candidate -> chosen.equals(Optional.of(book.shared(candidate))))
                .findFirst();

        entry.ifPresent(found -> form.choose(found.fit().target().quantity()));
        refresh();
        table.select(entry);
        showSelection();
    }

    @Override
    public void targetChanged() {
        if (book != null) {
            refresh();
            select(table.entries().stream().findFirst());
        }
    }

    private void refresh() {
        table.show(book.entries().stream()
                .filter(entry ->
                        form.quantity().equals(Optional.of(entry.fit().target().quantity())))
                .toList());
        showSelection();
    }

    private void select(Optional<FitEntry> entry) {
        table.select(entry);
        publishSelection();
    }

    private void publishSelection() {
        showSelection();
        table.selected().map(book::shared).ifPresentOrElse(Bench.fit()::set, Bench.fit()::clear);
    }

    private void showSelection() {
        comparison.show(table.entries(), table.selected());
        details.show(table.selected(), job != null);
    }

    @Override
    public void fit() {
        try {
            FitRequest request = form.request();
            FitWork work = work();
            start("Fitting " + request.target().quantity(), progress -> work.fit(request, progress));
        } catch (InputException e) {
            report(e);
        }
    }

    /** Opens the Discover dialog as soon as the current table's fits have been read. */
    void discoverWhenReady() {
        discoveryWanted = book == null && Bench.data().get().isPresent();
        if (book != null && job == null) {
            discover();
        }
    }

    @Override
    public void discover() {
        try {
            Target target = form.target();
            FitBook searched = book;
            FitWork work = work();
            Optional<DiscoverySettings> asked =
                    new DiscoverDialog(page.getShell(), discovery, target, book.data()).ask();
            if (asked.isPresent() && book == searched) {
                discovery = asked.get();
                DiscoverySettings settings = discovery.withThreads(Settings.threads());

                start(
                        "Discovering formulas for " + target.quantity(),
                        progress -> work.discover(target, settings, progress));
            }
        } catch (InputException e) {
            report(e);
        }
    }

    private void showFindings(FitBook searched) {
        if (book == searched && !page.isDisposed()) {
            refresh();
            if (table.selected().isEmpty()) {
                select(table.entries().stream().findFirst());
            }
        }
    }

    @Override
    public void round() {
        FitEntry entry = table.selected().orElseThrow();
        FitBook rounded = book;
        FitWork work = work();
        Optional<CandidateModel> model = registered().stream()
                .filter(known -> known.id().equals(entry.fit().id()))
                .findFirst();
        new RoundDialog(page.getShell(), maxR2Loss)
                .ask()
                .filter(loss -> book == rounded)
                .ifPresent(loss -> {
                    maxR2Loss = loss;
                    start("Rounding", progress -> work.round(entry, model, loss, progress));
                });
    }

    private FitWork work() {
        FitBook current = book;
        return new FitWork(Bench.service(Fitter.class), current, () -> Tasks.onUiThread(() -> showFindings(current)));
    }

    private void start(String name, Function<Progress, Outcome> work) {
        FitBook started = book;
        String working = name + "…";
        form.say(working, Tone.MUTED);
        form.setBusy(true);
        job = Tasks.of(name, work)
                .whileAlive(page)
                .onSuccess(outcome -> {
                    if (book == started) {
                        finished(outcome);
                    }
                })
                .onFailure(this::report)
                .always(() -> {
                    job = null;
                    form.setBusy(false);
                    if (form.says(working)) {
                        form.say("Stopped.", Tone.MUTED);
                    }
                    showFindings(started);
                })
                .start();
        showSelection();
    }

    private void finished(Outcome outcome) {
        form.choose(outcome.best().fit().target().quantity());
        refresh();
        select(Optional.of(outcome.best()));
        book.problem()
                .ifPresentOrElse(
                        problem -> form.say(problem, Tone.ERROR), () -> form.say(outcome.message(), Tone.GOOD));
    }

    private void report(Throwable failure) {
        if (failure instanceof InputException input) {
            String remedy = input instanceof InvalidRowsException ? "Options can leave bad rows out. " : "";
            form.say(remedy + Sentences.of(input.reason()), Tone.ERROR);
        } else {
            form.say(Failures.describe(failure), Tone.ERROR);
            Failures.show("Fitting failed", failure);
        }
    }

    @Override
    public void stop() {
        if (job != null) {
            job.cancel();
        }
    }

    @Override
    public void copy(Notation notation) {
        FitEntry entry = table.selected().orElseThrow();
        Dataset data = book.data();
        Tasks.of("Copying the formula", progress -> entry.fit().export(notation, data))
                .quiet()
                .whileAlive(page)
                .onSuccess(text -> {
                    Clipboard clipboard = new Clipboard(page.getDisplay());
                    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                    clipboard.dispose();
                    form.say("The formula is on the clipboard.", Tone.GOOD);
                })
                .onFailure(this::report)
                .start();
    }

    @Override
    public void edit() {
        table.selected().ifPresent(entry -> form.edit(entry.fit().formula()));
    }

    @Override
    public void remove() {
        List<FitEntry> unwanted = table.selection();
        FitBook from = book;
        Tasks.of("Removing fits", progress -> {
                    from.replace(unwanted::contains, List.of());
                    return from.problem();
                })
                .quiet()
                .whileAlive(page)
                .onSuccess(problem -> {
                    showFindings(from);
                    problem.ifPresent(text -> form.say(text, Tone.ERROR));
                })
                .start();
    }
}
