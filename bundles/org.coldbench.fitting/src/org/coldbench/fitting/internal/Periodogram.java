package org.coldbench.fitting.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The power |Σ y exp(−jωx)|² of a sample against one of its inputs, which need not be evenly spaced. */
final class Periodogram {
    private static final int OVERSAMPLING = 4;
    private static final int MOST_CYCLES = 2000;
    private static final int PEAKS = 6;

    private final double span;
    private final double cycles;
    private final double[] peaks;
    private final double[] envelopePeaks;

    /** Frequencies go up to one cycle for every two of the {@code distinctValues} that the input has in the whole data. */
    Periodogram(Sample sample, int input, int distinctValues) {
        double[] x = sample.inputs()[input];
        double least = Arrays.stream(x).min().orElse(0);
        span = Arrays.stream(x).max().orElse(0) - least;
        cycles = Math.max(1, Math.min(MOST_CYCLES, (distinctValues - 1) / 2.0));
        double step = 2 * Math.PI / span / OVERSAMPLING;
        double[] power = new double[(int) (cycles * OVERSAMPLING) + 1];
        double[] angles = Arrays.stream(x).map(value -> (value - least) * step).toArray();
        for (double[] part : sample.observed()) {
            addPower(power, angles, withoutTrend(part, angles, sample.scale()));
        }
        peaks = peaks(power, step);
        double[] envelope = new double[power.length];
        double[] squares = sample.squaredDeviations();
        Arrays.setAll(squares, row -> squares[row] / (sample.scale()[row] * sample.scale()[row]));
        addPower(envelope, angles, withoutTrend(squares, angles, sample.scale()));
        envelopePeaks = peaks(envelope, step / 2);
    }

    private static double[] peaks(double[] power, double step) {
        return IntStream.range(1, power.length - 1)
                .filter(k -> power[k] > power[k - 1] && power[k] >= power[k + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -power[k]))
                .limit(PEAKS)
                .mapToDouble(k -> k * step)
                .toArray();
    }

    /** The angular frequencies of the highest peaks, highest first. */
    double[] peaks() {
        return peaks;
    }

    /** Half those of the squared sample. A sine that multiplies a factor of either sign shows only there. */
    double[] envelopePeaks() {
        return envelopePeaks;
    }

    /** The angular frequency of one cycle over the whole range. */
    double fundamental() {
        return 2 * Math.PI / span;
    }

    /** The most cycles that the data can show. */
    double cycles() {
        return cycles;
    }

    /** The weighted residuals of a straight line, whose power would otherwise bury the low frequencies. */
    private static double[] withoutTrend(double[] y, double[] x, double[] scale) {
        int n = y.length;
        double[] rest = new double[n];
        double[] ramp = new double[n];
        Arrays.setAll(rest, i -> y[i] * scale[i]);
        Arrays.setAll(ramp, i -> x[i] * scale[i]);
        removeComponent(ramp, scale);
        removeComponent(rest, scale);
        removeComponent(rest, ramp);
        Arrays.setAll(rest, i -> rest[i] * scale[i]);
        return rest;
    }

    private static void removeComponent(double[] vector, double[] direction) {
        double share = Columns.dot(vector, direction, vector.length) / Columns.dot(direction, direction, vector.length);
        Arrays.setAll(vector, i -> vector[i] - share * direction[i]);
    }

    /** Each row's phasor turns by its own angle from one frequency to the next. */
    private static void addPower(double[] power, double[] angles, double[] y) {
        double[] cos = Arrays.stream(angles).map(Math::cos).toArray();
        double[] sin = Arrays.stream(angles).map(Math::sin).toArray();
        double[] re = y.clone();
        double[] im = new double[y.length];
        for (int k = 0; k < power.length; k++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < re.length; i++) {
                sumRe += re[i];
                sumIm += im[i];
                double turned = re[i] * cos[i] - im[i] * sin[i];
                im[i] = re[i] * sin[i] + im[i] * cos[i];
                re[i] = turned;
            }
            power[k] += sumRe * sumRe + sumIm * sumIm;
        }
    }
}
