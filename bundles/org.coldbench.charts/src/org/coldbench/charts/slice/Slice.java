package org.coldbench.charts.slice;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows at which some parameters have given values.
 *
 * @param rows rising
 * @param exact whether they have just those values; otherwise they are the nearest
 */
record Slice(int[] rows, boolean exact) {
    private static final int FEWEST_NEAREST = 40;

    /** How many of the nearest rows are taken for each cell of a grid with as many rows as the table. */
    private static final int ROWS_PER_CELL = 4;

    /** Every row of a table. */
    static Slice all(int rowCount) {
        return new Slice(IntStream.range(0, rowCount).toArray(), true);
    }

    /**
     * The part of this slice at the pinned values. A stepped parameter is matched at its nearest level. For scattered
     * ones, and where a grid has too few rows there, the rows that are nearest in fractions of each range are taken.
     *
     * @param free how many parameters the chart spreads the rows over
     */
    Slice at(Map<Dimension, Double> pins, int free) {
        Map<Dimension, Double> scattered = new LinkedHashMap<>();
        Map<Dimension, Integer> levels = new LinkedHashMap<>();
        pins.forEach((dimension, value) -> {
            if (dimension.isStepped()) {
                levels.put(dimension, dimension.slider().position(value));
            } else {
                scattered.put(dimension, value);
            }
        });
        int[] matching = rows;
        for (Map.Entry<Dimension, Integer> pin : levels.entrySet()) {
            Dimension dimension = pin.getKey();
            int level = pin.getValue();
            matching = matching.length == dimension.values().length
                    ? dimension.rowsAt(level)
                    : Arrays.stream(matching)
                            .filter(row -> dimension.levelOf(row) == level)
                            .toArray();
        }
        if (matching.length == 0 && !pins.isEmpty()) {
            return new Slice(nearest(rows, pins, free), false);
        }
        return scattered.isEmpty() ? new Slice(matching, exact) : new Slice(nearest(matching, scattered, free), false);
    }

    private static int[] nearest(int[] rows, Map<Dimension, Double> pins, int free) {
        float[] distances = new float[rows.length];
        pins.forEach((dimension, value) -> {
            double[] values = dimension.values();
            double centre = value;
            double scale = 1 / (dimension.high() - dimension.low());
            for (int i = 0; i < rows.length; i++) {
                double offset = (values[rows[i]] - centre) * scale;
                distances[i] += (float) (offset * offset);
            }
        });
        double cells = Math.pow(rows.length, (double) free / (free + pins.size()));
        int wanted = (int) Math.max(1, Math.min(rows.length / 4.0, Math.max(FEWEST_NEAREST, ROWS_PER_CELL * cells)));
        float limit = smallest(distances, wanted);
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < rows.length; i++) {
            if (distances[i] <= limit) {
                kept.add(rows[i]);
            }
        }
        return kept.build().toArray();
    }

    /** The value of this rank, counted from 1, or infinity if there are fewer. Candidates are culled in batches. */
    private static float smallest(float[] values, int rank) {
        float[] best = new float[2 * rank];
        float limit = Float.POSITIVE_INFINITY;
        int count = 0;
        for (float value : values) {
            if (value < limit) {
                best[count++] = value;
                if (count == best.length) {
                    Arrays.sort(best);
                    count = rank;
                    limit = best[rank - 1];
                }
            }
        }
        Arrays.sort(best, 0, count);
        return count < rank ? limit : best[rank - 1];
    }
}
