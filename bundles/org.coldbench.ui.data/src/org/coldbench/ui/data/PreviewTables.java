package org.coldbench.ui.data;

import java.util.List;
import java.util.stream.Stream;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tone;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The start of a file as it is, beside the table that is read from it. */
final class PreviewTables {
    static final int ROWS = 100;

    private static final int COLUMNS = 40;
    private static final int HEIGHT = 190;

    private final Text raw;
    private final Table table;

    PreviewTables(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        sash.setSashWidth(8);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, HEIGHT).applyTo(sash);
        raw = new Text(
                titled(sash, "In the file"), SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        raw.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(raw);
        table = new Table(titled(sash, "As it is read"), SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        sash.setWeights(2, 3);
    }

    private static Composite titled(Composite parent, String title) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
        new Label(pane, SWT.NONE).setText(title);
        return pane;
    }

    void showLines(List<String> lines) {
        StringBuilder text = new StringBuilder();
        int width = Integer.toString(lines.size()).length();
        for (int i = 1; i <= lines.size(); i++) {
            String number = Integer.toString(i);
            text.append(" ".repeat(width - number.length()))
                    .append(number)
                    .append("  ")
                    .append(lines.get(i - 1))
                    .append('\n');
        }
        raw.setText(text.toString());
    }

    void clearTable() {
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    }

    void showTable(Dataset data) {
        table.setRedraw(false);
        clearTable();
        List<Column> columns = data.columns().stream().limit(COLUMNS).toList();
        new TableColumn(table, SWT.LEFT).setText("line");
        for (Column column : columns) {
            String unit = column.unit().isEmpty() ? "" : " (" + column.unit().replace("&", "&&") + ")";
            new TableColumn(table, SWT.RIGHT).setText(column.name() + unit);
        }
        for (int row = 0; row < Math.min(ROWS, data.rowCount()); row++) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(0, Integer.toString(data.line(row)));
            item.setForeground(0, Tone.MUTED.color());
            for (int i = 0; i < columns.size(); i++) {
                double value = columns.get(i).values()[row];
                item.setText(i + 1, Double.isNaN(value) ? "missing" : Numbers.rounded(value, Settings.digits()));
                item.setForeground(i + 1, Double.isNaN(value) ? Tone.WARNING.color() : null);
            }
        }
        // GTK stretches the last column, which would put its numbers far from the others.
        new TableColumn(table, SWT.LEFT);
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        table.setRedraw(true);
    }
}
