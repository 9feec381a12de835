package org.coldbench.ui.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.ui.Icons;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** The fits of one quantity, sorted by the column that was last clicked. It starts with the lowest BICc first. */
final class FitTable extends Composite {
    private static final int LEAST_NAME_WIDTH = 120;
    private static final int CELL_PADDING = 14;

    private final TableColumnLayout columns = new TableColumnLayout();
    private final TableViewer viewer;
    private final TableColumn firstOrder;
    private final Consumer<Comparator<FitEntry>> sorted;

    /** The callbacks run when the user, and not the program, changes the selection or the order. */
    FitTable(Composite parent, Consumer<List<FitEntry>> picked, Consumer<Comparator<FitEntry>> sorted) {
        super(parent, SWT.NONE);
        this.sorted = sorted;
        setLayout(columns);
        viewer = new TableViewer(this, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().addListener(SWT.Selection, event -> picked.accept(selection()));
        ColumnViewerToolTipSupport.enableFor(viewer);
        TableColumn name = column("Model", "", SWT.LEFT, new Names(), descending -> {
            Comparator<FitEntry> alphabetical = Comparator.comparing(FitEntry::label);
            return descending ? alphabetical.reversed() : alphabetical;
        });
        columns.setColumnData(name, new ColumnWeightData(1, LEAST_NAME_WIDTH));
        numbers(
                "k",
                "The number of coefficients, and after a + that of a discovered formula's whole exponents",
                "00 + 0",
                entry -> DiscoveredModel.coefficientsOf(entry.fit()),
                entry -> DiscoveredModel.sizeOf(entry.fit()));
        numbers(
                "R²",
                "On the fitted rows",
                "0.00000",
                entry -> entry.fit().score().r2(),
                entry -> Sentences.r2(entry.fit().score().r2()));
        numbers(
                "CV R²",
                "Cross-validated: on whole values of an input that a refit did not see",
                "-0.00000",
                FitEntry::validatedR2,
                entry -> Sentences.r2(entry.validatedR2()));
        firstOrder = numbers(
                "BICc",
                "Weighs the error against the number of coefficients; lower is better",
                "-000000",
                entry -> entry.fit().score().bicc(),
                entry -> criterion(entry.fit().score().bicc()));
    }

    private static String criterion(double value) {
        return Sentences.number(value, Math.abs(value) < 1e3 ? 4 : 6);
    }

    /** Marks the column by which a new {@link FitSession} sorts. */
    void showFirstOrder() {
        viewer.getTable().setSortColumn(firstOrder);
        viewer.getTable().setSortDirection(SWT.UP);
    }

    private TableColumn numbers(
            String title,
            String tip,
            String widest,
            ToDoubleFunction<FitEntry> value,
            Function<FitEntry, String> text) {
        ColumnLabelProvider labels = ColumnLabelProvider.createTextProvider(entry -> text.apply((FitEntry) entry));
        // NaN compares as the greatest whatever its sign, so rows without a value come last both ways.
        TableColumn column = column(
                title,
                tip,
                SWT.RIGHT,
                labels,
                descending -> Comparator.comparingDouble(entry -> value.applyAsDouble(entry) * (descending ? -1 : 1)));
        GC gc = new GC(this);
        columns.setColumnData(column, new ColumnPixelData(gc.textExtent(widest).x + CELL_PADDING));
        gc.dispose();
        return column;
    }

    private TableColumn column(
            String title,
            String tip,
            int alignment,
            ColumnLabelProvider labels,
            Function<Boolean, Comparator<FitEntry>> sorting) {
        TableViewerColumn added = new TableViewerColumn(viewer, alignment);
        added.setLabelProvider(labels);
        TableColumn column = added.getColumn();
        column.setText(title);
        column.setToolTipText(tip);
        column.addListener(SWT.Selection, event -> {
            Table table = viewer.getTable();
            boolean descending = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            sorted.accept(sorting.apply(descending));
        });
        return column;
    }

    void show(List<FitEntry> rows, List<FitEntry> selected) {
        if (!rows.equals(viewer.getInput())) {
            viewer.setInput(rows);
        }
        if (!selected.equals(selection())) {
            viewer.setSelection(new StructuredSelection(selected), true);
        }
    }

    private List<FitEntry> selection() {
        return viewer.getStructuredSelection().stream()
                .map(FitEntry.class::cast)
                .toList();
    }

    Table control() {
        return viewer.getTable();
    }

    /** The names, with a mark on fits that have warnings. */
    private static final class Names extends ColumnLabelProvider {
        @Override
        public String getText(Object element) {
            return ((FitEntry) element).label();
        }

        @Override
        public Image getImage(Object element) {
            FitEntry entry = (FitEntry) element;
            return Icons.image(
                    !entry.fit().warnings().isEmpty()
                            ? "warning"
                            : switch (entry.origin()) {
                                case RUN -> "study";
                                case FITTED -> "formula";
                                case DISCOVERED -> "discover";
                            });
        }

        @Override
        public String getToolTipText(Object element) {
            FitEntry entry = (FitEntry) element;
            String formula = entry.fit().formula().toString();
            return entry.label()
                    + (entry.label().startsWith(formula) ? "" : "\n" + formula)
                    + (entry.origin() == FitEntry.Origin.RUN ? "\nFitted by the study's run" : "");
        }
    }
}
