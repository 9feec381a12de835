package org.coldbench.ui.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.coldbench.charts.FormulaFigure;
import org.coldbench.charts.model.EquationsFigure;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.RelativeError;
import org.coldbench.fitting.Score;
import org.coldbench.formula.Notation;
import org.coldbench.modelling.EquationRow;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The selected fit: its typeset formula, its coefficients, its scores and warnings, and what can be done with it. */
final class FitDetails extends Composite {
    private static final int FORMULA_HEIGHT = 64;
    private static final int PART_HEIGHT = 30;
    private static final int SHORT_DIGITS = 4;
    private static final int ERROR_DIGITS = 2;

    /** What the buttons ask the view to do with the selected fit. */
    interface Actions {
        void round();

        void copy(Notation notation);

        void edit();

        void remove();
    }

    private final FigureCanvas formula;
    private final Table coefficients;
    private final StyledText scores;
    private final Composite buttons;
    private final Button round;
    private final Button remove;
    private Job measuring;

    FitDetails(Composite parent, Actions actions) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(4, 4)
                .applyTo(this);
        formula = new FigureCanvas(this);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, FORMULA_HEIGHT).applyTo(formula);
        coefficients = coefficientTable();
        scores = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        scores.setAlwaysShowScrollBars(false);
        scores.setMargins(6, 4, 6, 4);
        scores.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scores);

        buttons = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(buttons);
        round = button("Round…", "Add a copy with simple numbers", actions::round);
        button("Copy LaTeX", "Copy the equation for a paper", () -> actions.copy(Notation.LATEX));
        Menu languages = new Menu(this);
        language(languages, "NumPy", () -> actions.copy(Notation.NUMPY));
        language(languages, "MATLAB", () -> actions.copy(Notation.MATLAB));
        language(languages, "Java", () -> actions.copy(Notation.JAVA));
        language(languages, "Plain Text", () -> actions.copy(Notation.TEXT));
        button("Copy Code ▾", "Copy the formula with every digit", () -> languages.setVisible(true));
        button("Edit", "Put this formula in the formula field", actions::edit);
        remove = button("Remove", "Remove the selected fits; a run's own fits stay", actions::remove);
    }

    private Table coefficientTable() {
        Composite holder = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table table = new Table(holder, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String title : List.of("Coefficient", "Value", "Std. error")) {
            TableColumn column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(title);
            layout.setColumnData(column, new ColumnWeightData(1));
        }
        return table;
    }

    private Button button(String text, String tip, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .tooltip(tip)
                .onSelect(event -> action.run())
                .create(buttons);
    }

    private static void language(Menu menu, String name, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(name);
        item.addListener(SWT.Selection, event -> action.run());
    }

    void show(Optional<FitEntry> selected, Dataset data, boolean busy) {
        Optional.ofNullable(measuring).ifPresent(Job::cancel);
        coefficients.removeAll();
        scores.setText("");
        enableButtons(selected, busy);
        if (selected.isEmpty()) {
            formula.setMessage("", "Select a fit to see its formula and coefficients.");
            return;
        }
        FitEntry entry = selected.get();
        Fit fit = entry.fit();
        showFormula(entry);
        fit.coefficients().forEach(this::addRow);
        showScores(entry, "");
        measuring = Tasks.of("Measuring errors", progress -> RelativeError.of(fit, data))
                .quiet()
                .whileAlive(this)
                .onSuccess(error -> showScores(entry, Sentences.relative(error)))
                // A fit that no longer applies to the data says so among its warnings.
                .onFailure(cause -> {})
                .start();
    }

    /** A discovered formula has its numbers in, and a row for each named part. */
    private void showFormula(FitEntry entry) {
        List<EquationRow> rows = entry.discovered()
                .map(found -> EquationRow.of(found.equations()))
                .orElse(List.of());
        formula.setFigure(
                rows.isEmpty()
                        ? FormulaFigure.equation(
                                entry.fit().target().quantity(), entry.fit().formula())
                        : new EquationsFigure(rows));
        ((GridData) formula.getLayoutData()).heightHint = FORMULA_HEIGHT + PART_HEIGHT * Math.max(0, rows.size() - 1);
        layout();
    }

    private void enableButtons(Optional<FitEntry> selected, boolean busy) {
        for (Control button : buttons.getChildren()) {
            Predicate<FitEntry> applies = entry -> button == round
                    ? !busy && entry.isRoundable()
                    : button != remove || entry.origin() != FitEntry.Origin.RUN;
            button.setEnabled(selected.filter(applies).isPresent());
        }
    }

    private void addRow(Estimate estimate) {
        Estimate.Status status = estimate.status();
        String value = status == Estimate.Status.ROUNDED
                ? estimate.expression().toString().replace("*pi", "π").replace("pi", "π")
                : Sentences.number(estimate.value(), Settings.digits());
        String error = Double.isNaN(estimate.standardError()) && status != Estimate.Status.FITTED
                ? status.describe()
                : "± " + Sentences.number(estimate.standardError(), ERROR_DIGITS);
        TableItem item = new TableItem(coefficients, SWT.NONE);
        item.setText(new String[] {estimate.name(), value, error});
        if (status == Estimate.Status.UNDETERMINED || status == Estimate.Status.AT_BOUND) {
            item.setForeground(Tone.WARNING.color());
        }
    }

    private void showScores(FitEntry entry, String relativeErrors) {
        Score score = entry.fit().score();
        List<String> lines = new ArrayList<>();
        entry.fit().warnings().forEach(warning -> lines.add(Sentences.of(warning)));
        int warned = String.join("\n", lines).length();
        lines.add("R² " + Sentences.r2(score.r2()) + ", adjusted " + Sentences.r2(score.adjustedR2()));
        if (!Double.isNaN(entry.validatedR2())) {
            lines.add("R² " + Sentences.r2(entry.validatedR2()) + " cross-validated");
        }
        if (!Double.isNaN(entry.heldOutR2())) {
            lines.add("R² " + Sentences.r2(entry.heldOutR2()) + " on held-out points");
        }
        if (!relativeErrors.isEmpty()) {
            lines.add(relativeErrors);
        }
        lines.add("RMSE " + Sentences.number(score.rmse(), SHORT_DIGITS) + ", worst error "
                + Sentences.number(score.worstError(), SHORT_DIGITS));
        lines.add("SSE " + Sentences.number(score.sse(), SHORT_DIGITS) + " over " + score.observations() + " values");
        lines.add("AIC " + Sentences.number(score.aic(), Settings.digits()) + ", BICc "
                + Sentences.number(score.bicc(), Settings.digits()));
        entry.discovered().ifPresent(found -> lines.add("With named coefficients: " + found.formula()));
        scores.setText(String.join("\n", lines));
        scores.setStyleRange(new StyleRange(0, warned, Tone.WARNING.color(), null));
    }
}
