package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;

/** Chooses the columns that a formula may read when the user has not. One result must not be explained by another. */
final class Inputs {
    private Inputs() {}

    /**
     * The columns that are known to be inputs, and those of unknown role that are neither in the target nor look like
     * results.
     */
    static List<String> choose(Dataset data, Set<String> inTarget) {
        boolean complexTarget = inTarget.stream().anyMatch(name -> isComplexPart(data, name));
        List<Column> columns = data.columns();
        int gridWidth = gridWidth(data);
        if (columns.subList(0, gridWidth).stream().allMatch(column -> inTarget.contains(column.name()))
                || columns.subList(gridWidth, columns.size()).stream().noneMatch(c -> inTarget.contains(c.name()))) {
            gridWidth = columns.size();
        }
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i).name();
            boolean input =
                    switch (columns.get(i).role()) {
                        case INPUT -> !inTarget.equals(Set.of(name));
                        case OUTPUT -> false;
                        case UNKNOWN ->
                            i < gridWidth && !inTarget.contains(name) && !(complexTarget && isComplexPart(data, name));
                    };
            if (input) {
                chosen.add(name);
            }
        }
        return chosen;
    }

    private static boolean isComplexPart(Dataset data, String name) {
        return name.startsWith("re_") && data.find("im_" + name.substring(3)).isPresent()
                || name.startsWith("im_")
                        && data.find("re_" + name.substring(3)).isPresent();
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
        boolean allDiffer = IntStream.range(0, Math.min(data.rowCount(), Observations.MOST_ROWS))
                .allMatch(row -> points.add(axes.stream().map(axis -> axis[row]).toList()));
        return allDiffer ? width : 0;
    }

    /** Whether the finite values are not all the same. */
    static boolean varies(double[] values) {
        double first =
                Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
        return Arrays.stream(values).anyMatch(value -> Double.isFinite(value) && value != first);
    }
}
