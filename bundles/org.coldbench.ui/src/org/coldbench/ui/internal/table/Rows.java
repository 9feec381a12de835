package org.coldbench.ui.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.formula.Expr;

/** The rows of a dataset that pass a filter, in some order, as text. It is immutable, and copies no column. */
final class Rows {
    private final Dataset data;
    private final List<Column> columns;
    private final int[] order;

    private Rows(Dataset data, int[] order) {
        this.data = data;
        this.columns = data.columns();
        this.order = order;
    }

    /** Every row, in the dataset's order. */
    static Rows of(Dataset data) {
        return new Rows(data, IntStream.range(0, data.rowCount()).toArray());
    }

    /** The rows on which a condition such as {@code phi == 45 and C < 2} holds; all of them for a blank one. */
    static Rows where(Dataset data, String condition) {
        return condition.isBlank()
                ? of(data)
                : new Rows(data, DataFormulas.rowsWhere(Expr.parseCondition(condition), data));
    }

    /** The same rows sorted by a column. Equal values keep their order, and missing ones come last. */
    Rows sortedBy(int column, boolean descending) {
        double[] values = columns.get(column).values();
        double[] keys = IntStream.of(order)
                .mapToDouble(row -> (descending ? -values[row] : values[row]) + 0.0)
                .toArray();
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        // A row's place among the sorted keys, with its old place below it, sorts as one primitive number.
        long[] places = new long[keys.length];
        Arrays.setAll(places, i -> (long) Arrays.binarySearch(sorted, keys[i]) << Integer.SIZE | i);
        Arrays.sort(places);
        return new Rows(
                data,
                LongStream.of(places).mapToInt(place -> order[(int) place]).toArray());
    }

    int count() {
        return order.length;
    }

    /** How many rows the dataset has. */
    int total() {
        return data.rowCount();
    }

    List<Column> columns() {
        return columns;
    }

    /** The number of a row in the dataset, counted from 1. */
    int number(int row) {
        return order[row] + 1;
    }

    String heading(int column) {
        Column named = columns.get(column);
        return named.name() + (named.unit().isEmpty() ? "" : " (" + named.unit() + ")");
    }

    /** A value for a person, which is empty where it is missing. */
    String cell(int row, int column, int digits) {
        double value = columns.get(column).values()[order[row]];
        return Double.isNaN(value) ? "" : Numbers.rounded(value, digits);
    }

    /** The rows from {@code first} to {@code last} with every digit, under a header, as a spreadsheet pastes them. */
    String asText(int first, int last) {
        StringJoiner lines = new StringJoiner("\n", "", "\n").add(String.join("\t", data.names()));
        for (int row : Arrays.copyOfRange(order, first, last + 1)) {
            lines.add(columns.stream()
                    .mapToDouble(column -> column.values()[row])
                    .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.exact(value))
                    .collect(Collectors.joining("\t")));
        }
        return lines.toString();
    }

    Dataset toDataset() {
        return data.rows(order);
    }
}
