package org.coldbench.ui.internal.table;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tone;
import org.coldbench.ui.internal.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * Paints the rows that are in sight, so that its cost does not grow with their number. GTK's own table, even a virtual
 * one, makes a record for every row.
 */
final class Grid extends Canvas {
    private static final int PADDING = 10;
    private static final int ROW_PADDING = 3;
    /** A column is as wide as its widest value among this many, spread over the table. */
    private static final int SAMPLED_ROWS = 40;

    private final IntConsumer headingClicked;
    private Rows rows;
    private int sortedColumn = -1;
    private boolean descending;
    /** The right edge of the row numbers, and then of each column, before scrolling. */
    private int[] edges = {0};

    private int rowHeight = 1;
    private int anchor = -1;
    private int cursor = -1;

    Grid(Composite parent, IntConsumer headingClicked) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
        this.headingClicked = headingClicked;
        setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        // GTK would hide the bars, and with them any sign of more rows and columns.
        setScrollbarsMode(SWT.NONE);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> fitScrollBars());
        addListener(SWT.MouseDown, this::mouseDown);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0 && anchor >= 0) {
                select(rowAt(event.y), true);
            }
        });
        addListener(SWT.KeyDown, this::keyDown);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = cursor < 0 ? "Data" : rows.asText(cursor, cursor)));
        Settings.watch(this, Settings.DIGITS, this::measure);
    }

    /** Shows rows from the top, with an arrow on the column by which they are sorted, or on none for -1. */
    void show(Rows shown, int sortedBy, boolean downwards) {
        rows = shown;
        sortedColumn = sortedBy;
        descending = downwards;
        anchor = -1;
        cursor = -1;
        getVerticalBar().setSelection(0);
        measure();
    }

    /** The selected rows as text, to be made on any thread. */
    Optional<Supplier<String>> selection() {
        Rows shown = rows;
        int first = Math.min(anchor, cursor);
        int last = Math.max(anchor, cursor);
        return first < 0 ? Optional.empty() : Optional.of(() -> shown.asText(first, last));
    }

    void selectAll() {
        anchor = rows.count() > 0 ? 0 : -1;
        cursor = rows.count() - 1;
        redraw();
    }

    private void measure() {
        if (rows == null) {
            return;
        }
        GC gc = new GC(this);
        rowHeight = gc.getFontMetrics().getHeight() + 2 * ROW_PADDING;
        edges = new int[rows.columns().size() + 1];
        edges[0] = gc.stringExtent(Words.grouped(rows.total())).x + 2 * PADDING;
        int samples = Math.min(SAMPLED_ROWS, rows.count());
        for (int column = 0; column + 1 < edges.length; column++) {
            String widest = "";
            for (int i = 0; i < samples; i++) {
                String cell = rows.cell(
                        (int) ((long) i * (rows.count() - 1) / Math.max(1, samples - 1)), column, Settings.digits());
                widest = cell.length() > widest.length() ? cell : widest;
            }
            int width = Math.max(gc.stringExtent("0" + widest).x, gc.stringExtent(rows.heading(column) + " ▲").x);
            edges[column + 1] = edges[column] + width + 2 * PADDING;
        }
        gc.dispose();
        fitScrollBars();
        redraw();
    }

    private int rowsInSight() {
        return Math.max(1, getClientArea().height / rowHeight - 1);
    }

    private void fitScrollBars() {
        fit(getVerticalBar(), rows == null ? 0 : rows.count(), rowsInSight(), 1);
        fit(getHorizontalBar(), edges[edges.length - 1], Math.max(1, getClientArea().width), 4 * PADDING);
    }

    private static void fit(ScrollBar bar, int size, int visible, int step) {
        int position = Math.max(0, Math.min(bar.getSelection(), size - visible));
        bar.setValues(position, 0, Math.max(size, visible), visible, step, visible);
        bar.setVisible(size > visible);
    }

    private void paint(GC gc) {
        if (rows == null) {
            return;
        }
        int top = getVerticalBar().getSelection();
        int digits = Settings.digits();
        for (int row = top; row < Math.min(rows.count(), top + rowsInSight() + 1); row++) {
            int shown = row;
            boolean selected = row >= Math.min(anchor, cursor) && row <= Math.max(anchor, cursor);
            gc.setBackground(color(selected ? SWT.COLOR_LIST_SELECTION : SWT.COLOR_LIST_BACKGROUND));
            gc.setForeground(color(selected ? SWT.COLOR_LIST_SELECTION_TEXT : SWT.COLOR_LIST_FOREGROUND));
            paintLine(
                    gc,
                    (row - top + 1) * rowHeight,
                    Words.grouped(rows.number(row)),
                    column -> rows.cell(shown, column, digits));
        }
        gc.setBackground(color(SWT.COLOR_WIDGET_BACKGROUND));
        gc.setForeground(Tone.ACCENT.color());
        String arrow = descending ? "▼ " : "▲ ";
        paintLine(gc, 0, "", column -> (column == sortedColumn ? arrow : "") + rows.heading(column));
    }

    private void paintLine(GC gc, int y, String number, IntFunction<String> cell) {
        int width = getClientArea().width;
        int shift = getHorizontalBar().getSelection();
        gc.fillRectangle(0, y, width, rowHeight);
        for (int column = 0; column + 1 < edges.length && edges[column] - shift < width; column++) {
            if (edges[column + 1] - shift > edges[0]) {
                paintCell(gc, cell.apply(column), edges[column + 1] - shift, y);
            }
        }
        gc.setBackground(color(SWT.COLOR_WIDGET_BACKGROUND));
        gc.fillRectangle(0, y, edges[0], rowHeight);
        gc.fillRectangle(0, y + rowHeight - 1, width, 1);
        gc.setForeground(Tone.MUTED.color());
        paintCell(gc, number, edges[0], y);
    }

    private static void paintCell(GC gc, String text, int right, int y) {
        gc.drawString(text, right - PADDING - gc.stringExtent(text).x, y + ROW_PADDING, true);
    }

    private Color color(int id) {
        return getDisplay().getSystemColor(id);
    }

    private int rowAt(int y) {
        return getVerticalBar().getSelection() + Math.floorDiv(y, rowHeight) - 1;
    }

    private void mouseDown(Event event) {
        forceFocus();
        if (rows == null || event.button != 1) {
            return;
        }
        if (event.y >= rowHeight) {
            select(rowAt(event.y), (event.stateMask & SWT.SHIFT) != 0);
        } else if (event.x > edges[0]) {
            int x = event.x + getHorizontalBar().getSelection();
            IntStream.range(0, edges.length - 1)
                    .filter(column -> x < edges[column + 1])
                    .findFirst()
                    .ifPresent(headingClicked);
        }
    }

    private void keyDown(Event event) {
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> select(cursor - 1, extend);
            case SWT.ARROW_DOWN -> select(cursor + 1, extend);
            case SWT.PAGE_UP -> select(cursor - rowsInSight(), extend);
            case SWT.PAGE_DOWN -> select(cursor + rowsInSight(), extend);
            case SWT.HOME -> select(0, extend);
            case SWT.END -> select(Integer.MAX_VALUE, extend);
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> {
                ScrollBar bar = getHorizontalBar();
                bar.setSelection(bar.getSelection() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1) * bar.getIncrement());
                redraw();
            }
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void select(int row, boolean extend) {
        if (rows == null || rows.count() == 0) {
            return;
        }
        cursor = Math.max(0, Math.min(row, rows.count() - 1));
        anchor = extend && anchor >= 0 ? anchor : cursor;
        ScrollBar bar = getVerticalBar();
        bar.setSelection(Math.max(Math.min(bar.getSelection(), cursor), cursor - rowsInSight() + 1));
        redraw();
    }
}
