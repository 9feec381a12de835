package org.coldbench.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.evaluator.Bands;
import org.coldbench.evaluator.Evaluation;
import org.coldbench.evaluator.Evaluator;

/**
 * The bands of a sweep, each solved when the sweep reaches its first wanted point and kept until it has passed the last.
 * The points of a band need not be neighbours, and a band is the same whichever shard asks for it.
 *
 * <p>One factor of the sweep sets the frequency. Its point {@code i} holds for {@code stride} rows, so two rows are in
 * one band if they are whole strides apart within one cycle of that factor, and its points are in one band of its own.
 */
final class SweepBands {
    /** Bands differ in cost, and several for each thread even that out. */
    private static final int BANDS_PER_THREAD = 4;

    private final SweepPlan plan;
    private final long stride;
    private final double[] frequencies;

    /** For each point of the factor, all of the factor's points in its band; or null. */
    private final int[][] bandOf;

    /** By a band's last row. It is empty for a band that the solver does not interpolate. */
    private final TreeMap<Long, Optional<Evaluation>> solved = new TreeMap<>();

    SweepBands(SweepPlan plan) {
        this.plan = plan;
        Points factor = plan.space()
                .factorOf(Bands.FREQUENCY)
                .filter(points -> !plan.isExact() && Bands.arePossible(points.names(), points.size()))
                .filter(points ->
                        points instanceof ListedPoints || points.names().size() == 1)
                .orElse(null);
        double[][] columns = factor == null ? null : factor.columns(0, factor.size());
        List<int[]> bands = factor == null ? List.of() : Bands.among(factor.names(), columns);
        stride = bands.isEmpty() ? 0 : plan.space().strideOf(factor);
        frequencies = bands.isEmpty() ? new double[0] : columns[factor.names().indexOf(Bands.FREQUENCY)];
        bandOf = new int[frequencies.length][];
        for (int[] band : bands) {
            for (int point : band) {
                bandOf[point] = band;
            }
        }
    }

    /** Whether the whole sweep is one band. */
    boolean isOne() {
        return bandOf.length > 0
                && bandOf[0] != null
                && bandOf[0].length == plan.space().size();
    }

    /**
     * Solves the next few bands side by side, at their rows from {@code from} up to {@code end}.
     *
     * @return the row up to which no further band is needed
     */
    long advance(long from, long end, Progress progress) {
        if (bandOf.length == 0) {
            return end;
        }
        solved.headMap(from).clear();
        int threads = plan.threads();
        List<Long> firstRows = new ArrayList<>();
        long row = from;
        for (; row < end; row++) {
            if (bandOf[index(row)] != null && !solved.containsKey(lastRow(row))) {
                if (firstRows.size() == threads * BANDS_PER_THREAD) {
                    break;
                }
                solved.put(lastRow(row), Optional.empty());
                firstRows.add(row);
            }
        }
        Evaluator evaluator = plan.evaluator(threads / Math.max(1, firstRows.size()));
        Evaluation[] results = new Evaluation[firstRows.size()];
        Threads.forEach(
                results.length, threads, progress, b -> results[b] = solve(firstRows.get(b), end, evaluator, progress));
        for (int b = 0; b < results.length; b++) {
            solved.put(lastRow(firstRows.get(b)), Optional.ofNullable(results[b]));
        }
        return row;
    }

    /** The band of each of some rows that {@link #advance} has reached, or null where a row is to be solved by itself. */
    Evaluation[] holding(long first, int count) {
        Evaluation[] bands = new Evaluation[count];
        for (int i = 0; i < count && bandOf.length > 0; i++) {
            bands[i] = holding(first + i);
        }
        return bands;
    }

    /** How many rows from {@code first} on, and at most {@code limit}, need no more solving. */
    int solvedFrom(long first, long limit) {
        int count = 0;
        while (count < limit && bandOf.length > 0 && holding(first + count) != null) {
            count++;
        }
        return count;
    }

    private Evaluation holding(long row) {
        return bandOf[index(row)] == null ? null : solved.get(lastRow(row)).orElse(null);
    }

    /** Which of its band's points a row is. */
    int placeInBand(long row) {
        return Arrays.binarySearch(bandOf[index(row)], index(row));
    }

    private Evaluation solve(long firstWanted, long end, Evaluator evaluator, Progress progress) {
        int[] band = bandOf[index(firstWanted)];
        double[][] points = plan.space().columns(firstWanted, 1);
        for (int p = 0; p < points.length; p++) {
            double held = points[p][0];
            boolean swept = evaluator.inputs().get(p).equals(Bands.FREQUENCY);
            points[p] = IntStream.of(band)
                    .mapToDouble(i -> swept ? frequencies[i] : held)
                    .toArray();
        }
        return evaluator
                .evaluateBand(
                        points,
                        place ->
                                moved(firstWanted, band[place]) >= firstWanted && moved(firstWanted, band[place]) < end,
                        progress)
                .orElse(null);
    }

    /** Which of the factor's points a row has. */
    private int index(long row) {
        return (int) (row / stride % bandOf.length);
    }

    /** The row that differs from this one only in having another point of the factor. */
    private long moved(long row, int index) {
        return row + (index - index(row)) * stride;
    }

    private long lastRow(long row) {
        int[] band = bandOf[index(row)];
        return moved(row, band[band.length - 1]);
    }
}
