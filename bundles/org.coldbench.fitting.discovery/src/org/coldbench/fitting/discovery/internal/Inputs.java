package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Target;

/** Chooses the columns that a formula may read when the user has not. One result must not be explained by another. */
final class Inputs {
    private static final Set<String> DEGREES = Set.of("°", "deg", "degree", "degrees");

    /** Over a narrower range the sine of an angle is as good as straight, and no angle goes beyond a turn. */
    private static final double LEAST_SPAN = 25;

    private static final double FULL_TURN = 360;

    private Inputs() {}

    /** Whether its unit is degrees, or it has none and spans a range that starts near 0 and stays within a turn. */
    static boolean mayBeDegrees(Column column) {
        if (!column.unit().isEmpty()) {
            return DEGREES.contains(column.unit());
        }
        DoubleSummaryStatistics range = Arrays.stream(column.values()).summaryStatistics();
        double span = range.getMax() - range.getMin();
        return span >= LEAST_SPAN && range.getMin() <= span && Math.max(range.getMax(), -range.getMin()) <= FULL_TURN;
    }

    /**
     * The target's own choice. Where the file does not say which columns are inputs, but starts with a full grid that
     * the target is no part of, the columns after the grid are results as well.
     */
    static List<String> choose(Dataset data, Target target) {
        List<String> inputs = target.inputs(data);
        if (data.columns().stream().anyMatch(column -> column.role() == Column.Role.INPUT)) {
            return inputs;
        }
        List<String> grid = data.names().subList(0, gridWidth(data));
        if (grid.isEmpty()
                || DataFormulas.columns(target.quantity(), data).stream().anyMatch(grid::contains)) {
            return inputs;
        }
        return inputs.stream().filter(grid::contains).toList();
    }

    /** How many leading columns hold every combination of two or more inputs' values just once, or else 0. */
    private static int gridWidth(Dataset data) {
        List<double[]> axes = new ArrayList<>();
        double combinations = 1;
        int width = 0;
        while (width < data.columns().size() && combinations < data.rowCount()) {
            double[] values = data.columns().get(width++).values();
            int levels = Table.distinct(values).length;
            combinations *= levels;
            if (levels > 1) {
                axes.add(values);
            }
        }
        if (axes.size() < 2 || combinations != data.rowCount()) {
            return 0;
        }
        Set<List<Double>> points = new HashSet<>();
        boolean allDiffer = IntStream.range(0, Math.min(data.rowCount(), RowSplit.MOST_ROWS))
                .allMatch(row -> points.add(axes.stream().map(axis -> axis[row]).toList()));
        return allDiffer ? width : 0;
    }
}
