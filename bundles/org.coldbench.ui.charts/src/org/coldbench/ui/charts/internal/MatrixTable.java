package org.coldbench.ui.charts.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.ui.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A network matrix as a table of ports by ports. Its context menu copies it. */
final class MatrixTable {
    /** A native table with more columns than this is too slow to follow a slider. A copy has every port. */
    private static final int MOST_PORTS = 32;

    private static final int PADDING = 18;

    private final Table table;
    private String[][] cells = {};

    MatrixTable(Composite parent) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        new TableColumn(table, SWT.LEFT);
        Menu menu = new Menu(table);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("&Copy Matrix");
        copy.addListener(SWT.Selection, event -> copy());
        table.setMenu(menu);
    }

    /** Shows new entries. Columns only ever widen, so that they stand still during a drag. */
    void show(String heading, String[][] entries) {
        cells = entries;
        int ports = Math.min(MOST_PORTS, entries.length);
        if (table.getItemCount() != ports) {
            resize(ports);
        }
        GC gc = new GC(table);
        setHeading(
                ports < entries.length ? heading + ", first " + ports + " of " + entries.length + " ports" : heading,
                gc);
        for (int column = 0; column < ports; column++) {
            String longest = "";
            for (int row = 0; row < ports; row++) {
                table.getItem(row).setText(column + 1, entries[row][column]);
                longest = entries[row][column].length() > longest.length() ? entries[row][column] : longest;
            }
            widen(column + 1, longest, gc);
        }
        gc.dispose();
        table.setEnabled(ports > 0);
    }

    /** Greys the entries until the next are shown. */
    void setStale() {
        table.setEnabled(false);
    }

    private void resize(int ports) {
        table.removeAll();
        while (table.getColumnCount() > 1) {
            table.getColumn(1).dispose();
        }
        for (int port = 1; port <= ports; port++) {
            new TableColumn(table, SWT.LEFT).setText(Integer.toString(port));
            new TableItem(table, SWT.NONE).setText(Integer.toString(port));
        }
    }

    private void setHeading(String text, GC gc) {
        if (!table.getColumn(0).getText().equals(text)) {
            table.getColumn(0).setText(text);
            widen(0, text, gc);
        }
    }

    private void widen(int column, String text, GC gc) {
        int width = gc.textExtent(text).x + PADDING;
        if (width > table.getColumn(column).getWidth()) {
            table.getColumn(column).setWidth(width);
        }
    }

    private void copy() {
        String text = Stream.of(cells)
                .map(row -> String.join("\t", row) + System.lineSeparator())
                .collect(Collectors.joining());
        Windows.copy(text);
    }
}
