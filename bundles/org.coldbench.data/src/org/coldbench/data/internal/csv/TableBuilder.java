package org.coldbench.data.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.internal.DoubleList;
import org.coldbench.data.internal.Texts;

/** Takes the rows below a header. It passes over empty rows, comments, repeated headers, and a footer. */
final class TableBuilder {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand )?totals?|sum|summe|mean|average|avg|median|min|max|std|stdev|count):?");
    private static final int LONGEST_FOOTER = 100;
    private static final int ROWS_PER_MEMORY_CHECK = 256;

    private final String source;
    private final Layout layout;
    private final Numerals numerals;
    private final List<String> warnings;
    private final List<ColumnBuilder> columns = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final int needed;

    /** Rows that are a footer if no data follows them. */
    private final List<Row> footer = new ArrayList<>();

    private int rows;
    private boolean sawRemark;

    TableBuilder(String source, Layout layout, Numerals numerals, List<String> warnings) {
        this.source = source;
        this.layout = layout;
        this.numerals = numerals;
        this.warnings = warnings;
        int width = layout.names()
                .map(row -> row.cells().size())
                .orElseGet(
                        () -> layout.body().stream().mapToInt(Row::width).max().orElse(0));
        this.needed = Math.min(width, layout.numeric().length());
        for (Header.Label label : Header.labels(layout, width)) {
            columns.add(new ColumnBuilder(source, label, numerals));
        }
    }

    int rowCount() {
        return rows;
    }

    void add(Row row) {
        row.cells().forEach(cell -> checkQuotes(cell, row.line()));
        boolean startsWithNumber = !row.cells().isEmpty()
                && !Double.isNaN(numerals.plainNumber(row.cells().get(0)));
        if (!startsWithNumber) {
            if (row.width() == 0 || isRemark(row) || repeats(row)) {
                return;
            }
            if (footer.size() < LONGEST_FOOTER && isFooter(row)) {
                footer.add(row);
                return;
            }
        }
        if (!footer.isEmpty()) {
            footer.forEach(this::take);
            footer.clear();
        }
        take(row);
    }

    /** A quoted cell may span lines, but not lines that are rows of the table. */
    private void checkQuotes(String cell, int line) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return;
        }
        String separator = Pattern.quote(String.valueOf(layout.separator()));
        boolean swallowsRow = cell.lines()
                .skip(1)
                .map(text -> text.split(separator, -1))
                .anyMatch(cells -> cells.length >= layout.numeric().length()
                        && layout.numeric().stream()
                                .allMatch(i -> Numerals.lenient(cells[i]).isNumber()));
        if (swallowsRow) {
            throw InputException.at(source, line, "a quote opens in this row, and is not closed before the rows below");
        }
    }

    /** In a first column of labels, "#1" is a label. */
    private boolean isRemark(Row row) {
        return row.isComment() && (layout.numeric().get(0) || hasNoValue(row));
    }

    private boolean repeats(Row row) {
        return layout.names().map(Row::cells).filter(row.cells()::equals).isPresent()
                || layout.units().map(Row::cells).filter(row.cells()::equals).isPresent();
    }

    private boolean isFooter(Row row) {
        int first = IntStream.range(0, row.width())
                .filter(i -> !row.text(i).isEmpty())
                .findFirst()
                .orElse(0);
        return SUMMARY.matcher(row.text(first)).matches() || hasNoValue(row);
    }

    private boolean hasNoValue(Row row) {
        return row.cells().stream().map(Numerals::lenient).allMatch(cell -> cell == Cell.TEXT || cell == Cell.EMPTY);
    }

    private void take(Row row) {
        List<String> cells = row.cells();
        if (cells.size() < needed) {
            throw misfit(row, cells.size(), "write an empty cell or NaN where there is no value");
        }
        for (int i = columns.size(); i < cells.size(); i++) {
            checkSurplus(row, i);
        }
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(i < cells.size() ? cells.get(i) : "", row.line());
        }
        lines.add(row.line());
        if (++rows % ROWS_PER_MEMORY_CHECK == 0) {
            DoubleList.checkFits((long) rows * (columns.size() + 1), source, row.line());
        }
    }

    private void checkSurplus(Row row, int column) {
        Cell cell = Numerals.lenient(row.cells().get(column));
        if (cell.isNumber()) {
            throw misfit(
                    row,
                    row.width(),
                    layout.separator() == ','
                            ? "if numbers have decimal commas or commas between thousands, quote them or separate cells by semicolons"
                            : "name every column, or " + TableReader.advice("--header-line"));
        }
        if (cell == Cell.TEXT && !sawRemark) {
            sawRemark = true;
            warnings.add(source + ":" + row.line() + ": text past the last column, such as "
                    + Texts.quoted(row.text(column)) + ", is left out");
        }
    }

    private InputException misfit(Row row, int cells, String advice) {
        String model = layout.names()
                .map(names -> "the header on line " + names.line() + " has ")
                .orElse("the first rows have ");
        return InputException.at(
                source,
                row.line(),
                "the row has " + cells + (cells == 1 ? " cell" : " cells") + ", but " + model + columns.size() + "; "
                        + advice);
    }

    List<Column> finishColumns(boolean textAsMissing) {
        if (!footer.isEmpty()) {
            Row first = footer.get(0);
            warnings.add(source + ":" + first.line() + ": the rows from "
                    + Texts.quoted(String.join(" ", first.cells())) + " on are taken as a footer, and left out");
        }
        List<Column> finished = new ArrayList<>();
        columns.forEach(column -> finished.addAll(column.finish(textAsMissing, warnings)));
        return finished;
    }

    int[] finishLines() {
        return lines.build().toArray();
    }
}
