package org.coldbench.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.fitting.Region;

/** Where a ridge of errors that runs along one input may be higher than at the peaks that are known. */
final class Ridges {
    private static final int PEAKS = 6;
    private static final int STEPS = 8;

    /** As a share of the ranges. Points that are nearer than this in every input belong to one peak. */
    private static final double APART = 0.05;

    private Ridges() {}

    /** Points from end to end of each input, through the highest peaks among rows that hold the inputs and then the error. */
    static List<Map<String, Double>> through(Region region, List<double[]> rows) {
        int inputs = region.dimensions();
        List<double[]> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.comparingDouble(row -> -row[inputs]));
        List<double[]> peaks = new ArrayList<>();
        for (int i = 0; i < sorted.size() && peaks.size() < PEAKS; i++) {
            double[] row = sorted.get(i);
            double[] shares = new double[inputs];
            Arrays.setAll(shares, input -> region.sides().get(input).shareOf(row[input]));
            if (peaks.stream()
                    .allMatch(peak ->
                            IntStream.range(0, inputs).anyMatch(k -> Math.abs(peak[k] - shares[k]) > APART))) {
                peaks.add(shares);
            }
        }
        List<Map<String, Double>> points = new ArrayList<>();
        for (double[] peak : peaks) {
            for (int input = 0; input < inputs; input++) {
                for (int step = 0; step <= STEPS; step++) {
                    double[] shares = peak.clone();
                    shares[input] = (double) step / STEPS;
                    points.add(region.named(shares));
                }
            }
        }
        return points;
    }
}
