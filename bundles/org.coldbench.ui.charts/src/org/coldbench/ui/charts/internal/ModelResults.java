package org.coldbench.ui.charts.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.coldbench.report.ModelReport;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.FigureCanvas;
import org.coldbench.ui.charts.internal.ModelSession.Outcome;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Draws an {@link Outcome}: the formula, the candidates' errors and their map, and the buttons that take it away. */
final class ModelResults extends Composite {
    private static final List<String> HEADINGS = List.of("Coefficients", "Median", "95%", "Worst", "R²");

    private final Label heading;
    private final FigureCanvas formula;
    private final FigureCanvas map;
    private final Table table;
    private final StyledText notes;
    private final Button latex;
    private final Button report;
    private Outcome shown;
    private Path page;

    ModelResults(Composite parent, ViewState state, IntConsumer selected) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
        heading = Fields.remarks(this);
        heading.setForeground(null);
        SashForm rows = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(rows);
        formula = new FigureCanvas(rows);
        SashForm below = new SashForm(rows, SWT.HORIZONTAL);
        Composite scores = Fields.column(below);
        table = new Table(scores, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        HEADINGS.forEach(text -> new TableColumn(table, SWT.LEFT).setText(text));
        table.addListener(SWT.Selection, event -> selected.accept(table.indexOf((TableItem) event.item)));
        notes = new StyledText(scores, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        notes.setAlwaysShowScrollBars(false);
        notes.setMargins(6, 4, 6, 4);
        notes.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(notes);
        map = new FigureCanvas(below);
        state.track("rows", rows, 42, 58);
        state.track("below", below, 45, 55);
        Composite buttons = Fields.buttons(this, 4);
        latex = Fields.button(
                buttons,
                "Copy LaTeX",
                "Copy the selected formula and its ranges, for a paper",
                () -> copy("The LaTeX", shown.latex()));
        Fields.button(
                buttons,
                "Copy NumPy",
                "Copy the selected formula as one expression, or a numerical model as a module",
                () -> copy("The NumPy code", shown.numpy()));
        Fields.button(buttons, "Save Files…", "Write the best model's code and its one-page report", this::askAndSave);
        report = Fields.button(buttons, "Open Report", "Open the saved report in a browser", () -> Windows.open(page));
    }

    void show(Outcome outcome) {
        if (shown == null || shown.model() != outcome.model()) {
            showModel(outcome);
        }
        if (outcome != shown) {
            table.setSelection(outcome.selectedRow());
            formula.setFigure(outcome.formula());
            map.setFigure(outcome.map());
            String doubts = outcome.model().warnings().stream()
                    .map(text -> "Warning: " + text + "\n")
                    .collect(Collectors.joining());
            notes.setText(doubts + outcome.notes());
            notes.setStyleRange(new StyleRange(0, doubts.length(), Tone.WARNING.color(), null));
        }
        shown = outcome;
    }

    private void showModel(Outcome outcome) {
        Fields.remark(heading, outcome.heading());
        table.removeAll();
        outcome.table().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        List.of(table.getColumns()).forEach(TableColumn::pack);
        GridDataFactory.fillDefaults()
                .hint(1, table.getItemCount() * table.getItemHeight() + table.getHeaderHeight())
                .applyTo(table);
        table.requestLayout();
        latex.setEnabled(outcome.model().isFormula());
        report.setEnabled(false);
    }

    private void copy(String what, String text) {
        Windows.copy(text);
        Windows.status(what + " is on the clipboard.");
    }

    private void askAndSave() {
        Outcome saved = shown;
        FolderPrompt.ask(getShell(), "Save the Model's Files", saved.usualFolder(Windows.folder()))
                .ifPresent(folder -> Tasks.of("Saving the model", progress -> ModelReport.write(saved.model(), folder))
                        .whileAlive(this)
                        .onSuccess(files -> {
                            Windows.status("Wrote " + files.size() + " files to " + folder);
                            page = files.get(files.size() - 1);
                            report.setEnabled(shown.model() == saved.model());
                        })
                        .onFailure(cause -> Failures.show("The model cannot be saved", cause))
                        .start());
    }
}
