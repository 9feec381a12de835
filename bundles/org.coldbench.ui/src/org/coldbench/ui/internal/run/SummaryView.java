package org.coldbench.ui.internal.run;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.study.ResultFolder;
import org.coldbench.study.SavedFit;
import org.coldbench.study.Study;
import org.coldbench.study.StudyDocument;
import org.coldbench.ui.Bench;
import org.coldbench.ui.EmptyState;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Ids;
import org.coldbench.ui.OpenData;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.internal.Sheet;
import org.coldbench.ui.internal.Widgets;
import org.coldbench.ui.internal.Words;
import org.coldbench.ui.internal.start.NewStudyWizard;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** Says what the current data is, which model won for each target, and where to go next. */
public final class SummaryView extends ViewPart {
    private static final int RANGE_DIGITS = 4;
    private static final int MOST_NOTES = 12;
    private static final int MOST_COLUMNS = 30;

    private EmptyState state;
    private Sheet sheet;
    private Label stale;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        new RunStrip(parent);
        state = new EmptyState(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(state);
        sheet = new Sheet(state.content(), 12, Integer.MAX_VALUE);
        Bench.data().watch(state, data -> Results.shown().ifPresentOrElse(this::show, state::showNoData));
        Bench.study().watch(state, study -> Results.shown().ifPresent(this::showStaleness));
    }

    private void show(Results.Loaded loaded) {
        OpenData data = loaded.data();
        Composite body = sheet.clear();
        Widgets.paragraph(
                        body,
                        data.study()
                                .map(Study::title)
                                .orElse(data.file().getFileName().toString()))
                .setFont(Widgets.font(2));
        Dataset table = data.dataset();
        Widgets.paragraph(
                        body,
                        Words.count(table.rowCount(), "row") + ", "
                                + Words.count(table.names().size(), "column"))
                .setForeground(Tone.MUTED.color());
        stale = Widgets.paragraph(
                body, "The study has changed since these results were made. Run it again to bring them up to date.");
        stale.setForeground(Tone.WARNING.color());
        notes(
                body,
                loaded.failures().stream().map(failure -> "Not met: " + failure).toList(),
                Tone.ERROR);
        notes(body, data.fits().stream().flatMap(fit -> shortfall(fit).stream()).toList(), Tone.ERROR);
        notes(body, loaded.warnings(), Tone.WARNING);
        Results.report()
                .ifPresent(report -> Widgets.button(body, "Open Report", () -> Windows.open(report))
                        .setImage(Icons.image("report")));
        checkedModels(body, loaded);
        if (data.fits().isEmpty()) {
            columns(body, table);
        } else {
            bestFits(body, data.fits());
        }
        Widgets.heading(body, "Next", "");
        Widgets.link(body, "Compare fits, or try a formula", () -> Windows.showView(Ids.FIT_VIEW, Ids.FIT_PERSPECTIVE));
        Widgets.link(body, "See the numbers", () -> Windows.showView(Ids.DATA_VIEW, Ids.RESULTS_PERSPECTIVE));
        if (data.study().flatMap(Study::source).isPresent()) {
            Widgets.link(
                    body, "Explore the antenna", () -> Windows.showView(Ids.EXPLORER_VIEW, Ids.EXPLORE_PERSPECTIVE));
            Widgets.link(
                    body, "Find a checked formula", () -> Windows.showView(Ids.MODEL_VIEW, Ids.EXPLORE_PERSPECTIVE));
        }
        if (data.study().isPresent()) {
            Widgets.link(body, "Edit the study", () -> Windows.open(data.owner()));
        } else {
            Widgets.link(body, "Make a study of this table", () -> NewStudyWizard.open(Optional.of(data.file())));
        }
        state.showContent();
        showStaleness(loaded);
    }

    /** Says so if a published model misses the R² that its source reports. */
    private static Optional<String> shortfall(SavedFit fit) {
        return Boolean.FALSE.equals(fit.details().get("reproduces"))
                        && fit.details().get("r2") instanceof Number found
                        && fit.details().get("r2_reported") instanceof Number reported
                ? Optional.of("The published model of " + fit.target() + " does not reproduce: R² is "
                        + Numbers.fixed(found.doubleValue(), 4) + " when refitted, against the reported "
                        + Numbers.fixed(reported.doubleValue(), 4) + ".")
                : Optional.empty();
    }

    private void showStaleness(Results.Loaded loaded) {
        Optional<StudyDocument> run = loaded.data().study().map(Study::document);
        boolean edited = Bench.study()
                .get()
                .map(Study::document)
                .flatMap(now -> run.filter(
                        then -> then.file().equals(now.file()) && !then.text().equals(now.text())))
                .isPresent();
        if (stale != null) {
            Widgets.setShown(stale, edited || !loaded.current());
            sheet.reflow();
        }
    }

    private static void notes(Composite body, List<String> notes, Tone tone) {
        notes.stream()
                .limit(MOST_NOTES)
                .forEach(note -> Widgets.paragraph(body, note).setForeground(tone.color()));
    }

    private static void bestFits(Composite body, List<SavedFit> fits) {
        Widgets.heading(body, "Best fits", "");
        Set<String> targets = new HashSet<>();
        for (SavedFit fit : fits) {
            if (targets.add(fit.target())) {
                Composite row = Widgets.grid(body, 2);
                Widgets.link(row, fit.target(), () -> {
                            Bench.fit().set(fit);
                            Windows.showView(Ids.CHART_VIEW, Ids.RESULTS_PERSPECTIVE);
                        })
                        .setToolTipText("Draw this fit over the data");
                new Label(row, SWT.NONE)
                        .setText(
                                fit.details().get("r2") instanceof Number r2
                                        ? "R² " + Numbers.fixed(r2.doubleValue(), 4)
                                        : "");
                Label model = Widgets.paragraph(row, describe(fit));
                model.setForeground(Tone.MUTED.color());
                ((GridData) model.getLayoutData()).horizontalSpan = 2;
            }
        }
    }

    /** Its title and its size. A title that needs the size to tell it from another has it already. */
    private static String describe(SavedFit fit) {
        String title = fit.details().get("title") instanceof String words ? words : fit.name();
        String size = ", " + Words.count(fit.coefficients().size(), "coefficient");
        return title.endsWith(size) ? title : title + size;
    }

    private static void checkedModels(Composite body, Results.Loaded loaded) {
        if (!loaded.models().isEmpty()) {
            Widgets.heading(body, "Checked models", "");
        }
        int number = 0;
        for (CheckedModel model : loaded.models()) {
            Path page =
                    ResultFolder.beside(loaded.data().owner()).model(++number).resolve(CheckedModel.REPORT);
            Widgets.link(body, model.writtenTarget(), () -> Windows.open(page))
                    .setToolTipText("Open this model's report");
            Widgets.paragraph(body, model.recommended().summary())
                    .setForeground((model.missesTolerance() ? Tone.ERROR : Tone.MUTED).color());
        }
    }

    private static void columns(Composite body, Dataset table) {
        Widgets.heading(body, "Columns", "");
        Composite rows = Widgets.grid(body, 2);
        for (Column column :
                table.columns().subList(0, Math.min(MOST_COLUMNS, table.names().size()))) {
            new Label(rows, SWT.NONE).setText(column.name());
            Label range = Widgets.paragraph(rows, "");
            range.setForeground(Tone.MUTED.color());
            Tasks.of(
                            "Scanning a column",
                            progress -> DoubleStream.of(column.values())
                                    .filter(Double::isFinite)
                                    .summaryStatistics())
                    .quiet()
                    .whileAlive(range)
                    .onSuccess(found -> range.setText(describe(found) + " " + column.unit()))
                    .start();
        }
    }

    private static String describe(DoubleSummaryStatistics range) {
        if (range.getCount() == 0) {
            return "empty";
        }
        String low = Numbers.rounded(range.getMin(), RANGE_DIGITS);
        return range.getMin() == range.getMax() ? low : low + " to " + Numbers.rounded(range.getMax(), RANGE_DIGITS);
    }

    @Override
    public void setFocus() {
        sheet.forceFocus();
    }
}
