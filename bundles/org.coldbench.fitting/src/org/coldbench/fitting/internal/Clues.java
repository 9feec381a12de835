package org.coldbench.fitting.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** Where the peaks and frequencies lie in what is left to explain: the target itself, or the errors of a partial fit. */
final class Clues {
    private final Sample unexplained;
    private final Probe probe;
    private final double[] cumulativeSquares;
    private final Map<Integer, Periodogram> periodograms = new HashMap<>();

    Clues(Sample unexplained, Probe probe) {
        this.unexplained = unexplained;
        this.probe = probe;
        cumulativeSquares = unexplained.squaredDeviations();
        for (int row = 1; row < cumulativeSquares.length; row++) {
            cumulativeSquares[row] += cumulativeSquares[row - 1];
        }
    }

    /** A row, most often one that stands out. */
    int drawRow(SplittableRandom random) {
        int rows = cumulativeSquares.length;
        double total = cumulativeSquares[rows - 1];
        if (!(total > 0 && Double.isFinite(total)) || random.nextInt(3) == 0) {
            return random.nextInt(rows);
        }
        int found = Arrays.binarySearch(cumulativeSquares, random.nextDouble() * total);
        return Math.min(rows - 1, found < 0 ? -found - 1 : found);
    }

    Periodogram periodogram(int input) {
        return periodograms.computeIfAbsent(input, k -> new Periodogram(unexplained, k, probe.distinctValues(k)));
    }
}
