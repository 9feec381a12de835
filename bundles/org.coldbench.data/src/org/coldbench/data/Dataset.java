package org.coldbench.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;

/** An immutable table of numbers, held a column at a time. The columns {@code re_x} and {@code im_x} are the complex x. */
public final class Dataset {
    private final String source;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final int rows;

    /**
     * A table of columns with distinct names and equal lengths.
     *
     * @param source where it came from, for messages: a file's name
     */
    public Dataset(String source, List<Column> columns) {
        this.source = source;
        this.rows = columns.isEmpty() ? 0 : columns.get(0).values().length;
        for (Column column : columns) {
            if (column.values().length != rows) {
                throw new IllegalArgumentException("column '" + column.name() + "' does not have " + rows + " rows");
            }
            if (this.columns.put(column.name(), column) != null) {
                throw InputException.in(source, "two columns are named '" + column.name() + "'");
            }
        }
    }

    /** Where the table came from, for messages. */
    public String source() {
        return source;
    }

    public int rowCount() {
        return rows;
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    public Optional<Column> find(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    /** The column with this name, or an {@link InputException} that offers the known names. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> InputException.in(
                        source, "there is no column '" + name + "'; " + Suggestions.among(name, names())));
    }

    /** The values of a column, which must not be changed. */
    public double[] values(String name) {
        return column(name).values();
    }

    /** A table of the given rows, counted from 0, in the given order. */
    public Dataset rows(int[] selection) {
        List<Column> selected = new ArrayList<>();
        for (Column column : columns.values()) {
            double[] values = new double[selection.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = column.values()[selection[i]];
            }
            selected.add(new Column(column.name(), column.unit(), column.role(), values));
        }
        return new Dataset(source, selected);
    }

    /** A table with one more column. */
    public Dataset with(Column column) {
        List<Column> all = new ArrayList<>(columns.values());
        all.add(column);
        return new Dataset(source, all);
    }
}
