package org.coldbench.charts.slice;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.stream.Stream;
import org.coldbench.charts.Axis;
import org.coldbench.charts.Labels;
import org.coldbench.charts.Slider;
import org.coldbench.data.Column;

/** A column along which a dataset varies. If it steps through a few levels, the rows at each are indexed. */
final class Dimension {
    private static final int MOST_LEVELS = 2048;

    private final Column column;
    private final double low;
    private final double high;

    /** Rising, or empty where the values are scattered. */
    private final double[] levels;

    /** For each row the index of its level, or −1 where it has no value. */
    private final short[] levelOfRow;

    private final int[][] rowsAtLevel;
    private final Slider slider;

    Dimension(Column column) {
        this.column = column;
        double[] values = column.values();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        low = range.getMin();
        high = range.getMax();
        levels = levels(values);
        slider = isStepped() || !varies()
                ? new Slider(name(), "", column.unit(), levels, false)
                : Slider.spanning(name(), "", column.unit(), low, high, crowdsLow(values));
        levelOfRow = new short[levels.length == 0 ? 0 : values.length];
        int[] counts = new int[levels.length];
        for (int row = 0; row < levelOfRow.length; row++) {
            int level = Math.max(-1, Arrays.binarySearch(levels, values[row] + 0.0));
            levelOfRow[row] = (short) level;
            if (level >= 0) {
                counts[level]++;
            }
        }
        rowsAtLevel = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = levelOfRow.length - 1; row >= 0; row--) {
            if (levelOfRow[row] >= 0) {
                rowsAtLevel[levelOfRow[row]][--counts[levelOfRow[row]]] = row;
            }
        }
    }

    /** Whether most values lie in the lowest fifth of the range, as those that were spaced by ratios do. */
    private boolean crowdsLow(double[] values) {
        double fifth = low + (high - low) / 5;
        return Arrays.stream(values).filter(value -> value < fifth).count() > values.length / 2;
    }

    /** Values are levels if there are few, and each is used twice on average. */
    private static double[] levels(double[] values) {
        Set<Double> seen = new HashSet<>();
        for (int row = 0; row < values.length; row++) {
            boolean fresh = Double.isFinite(values[row]) && (row == 0 || values[row] != values[row - 1]);
            if (fresh && seen.add(values[row] + 0.0) && seen.size() > Math.min(MOST_LEVELS, values.length / 2)) {
                return new double[0];
            }
        }
        return seen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    String name() {
        return column.name();
    }

    double[] values() {
        return column.values();
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    boolean varies() {
        return low < high;
    }

    boolean isInput() {
        return column.role() == Column.Role.INPUT;
    }

    boolean isStepped() {
        return levels.length > 0;
    }

    /** Whether each level has about as many rows as every other, as along a grid. */
    boolean isEven() {
        IntSummaryStatistics counts =
                Stream.of(rowsAtLevel).mapToInt(rows -> rows.length).summaryStatistics();
        return isStepped() && counts.getMin() > 1 && counts.getMax() <= 4L * counts.getMin();
    }

    double[] levels() {
        return levels;
    }

    int levelOf(int row) {
        return levelOfRow[row];
    }

    /** The rising rows at a level. */
    int[] rowsAt(int level) {
        return rowsAtLevel[level];
    }

    Slider slider() {
        return slider;
    }

    Axis axis() {
        return Axis.of(Labels.of(name()), column.unit());
    }
}
