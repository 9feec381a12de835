package org.coldbench.solver.wire.internal.sommerfeld;

import static org.coldbench.solver.wire.internal.sommerfeld.Box.AXES;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.DEPTH;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.HEIGHT;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.RANGE;
import static org.coldbench.solver.wire.internal.sommerfeld.GroundTable.VALUES;

import org.coldbench.solver.wire.internal.Vectors;

/**
 * A box of a {@link GroundTable}. When first used it becomes a Chebyshev series, or two halves if the series' last terms
 * show that it would not be accurate. What it becomes depends on nothing but its box.
 */
final class Cell {
    /** The phase along an axis that a series can follow. */
    private static final double MOST_RADIANS = 4;

    /** Waves that have lost this many nepers in the soil are below the rounding of those that have not. */
    private static final double LOST_NEPERS = 40;

    /** The coefficients fall by about this factor a term, so the last but one counts for this much less. */
    private static final double FALL_PER_TERM = 4;

    /** Ends the halving where rounding, and not the order of the series, is what exceeds the tolerance. */
    private static final int MOST_FAILURES = 16;

    final Box box;
    private final Spectrum spectrum;
    private final Accuracy accuracy;
    private final int failures;
    private volatile boolean settled;
    private Cell[] halves;
    private int splitAxis;

    /** As {@code [height's term · depth's terms + depth's term][range's term · VALUES + value]}; none if all are zero. */
    private double[][] coefficients;

    Cell(Box box, Spectrum spectrum, Accuracy accuracy, int failures) {
        this.box = box;
        this.spectrum = spectrum;
        this.accuracy = accuracy;
        this.failures = failures;
    }

    /** The cell with a series that holds a point of this one. */
    Cell leafAt(double[] point) {
        Cell cell = this;
        while (true) {
            if (!cell.settled) {
                cell.settle();
            }
            if (cell.halves == null) {
                return cell;
            }
            cell = cell.halves[point[cell.splitAxis] < cell.halves[1].box.low[cell.splitAxis] ? 0 : 1];
        }
    }

    double[][] coefficients() {
        return coefficients;
    }

    private synchronized void settle() {
        if (settled) {
            return;
        }
        if (spectrum.attenuation() * box.low[DEPTH] > LOST_NEPERS) {
            coefficients = new double[0][];
        } else if (box.size[RANGE] > MOST_RADIANS) {
            split(RANGE, failures);
        } else if (box.size[HEIGHT] > MOST_RADIANS) {
            split(HEIGHT, failures);
        } else if (box.size[DEPTH] * spectrum.index().abs() > MOST_RADIANS) {
            split(DEPTH, failures);
        } else {
            fit();
        }
        settled = true;
    }

    private void split(int axis, int failed) {
        splitAxis = axis;
        halves = new Cell[] {
            new Cell(box.half(axis, 0), spectrum, accuracy, failed),
            new Cell(box.half(axis, 1), spectrum, accuracy, failed)
        };
    }

    private void fit() {
        int order = accuracy.order();
        int heights = box.size[HEIGHT] == 0 ? 1 : order;
        int depths = box.size[DEPTH] == 0 ? 1 : order;
        double[][] series = Contour.integrate(spectrum, box, accuracy);
        series = alongRows(alongRows(series, depths, 1), heights, depths);
        double[][] transform = transform(order);
        for (int row = 0; row < series.length; row++) {
            series[row] = alongRange(series[row], transform);
        }
        double[] tails = tails(series, heights, depths);
        int worst = RANGE;
        for (int axis = 0; axis < AXES; axis++) {
            worst = tails[axis] > tails[worst] ? axis : worst;
        }
        double freeField = Math.exp(-spectrum.attenuation() * box.low[DEPTH]) / box.farthest();
        if (tails[worst] > accuracy.tolerance() * freeField && failures < MOST_FAILURES) {
            split(worst, failures + 1);
        } else {
            coefficients = series;
        }
    }

    /** The size of the last terms along each axis. */
    private double[] tails(double[][] series, int heights, int depths) {
        double[] weights = spectrum.weights();
        double[] tails = new double[AXES];
        for (int row = 0; row < series.length; row++) {
            for (int i = 0; i < series[row].length; i++) {
                double size = Math.abs(series[row][i]) * weights[i % VALUES / 2];
                tails[RANGE] = Math.max(tails[RANGE], size * lateness(i / VALUES, accuracy.order()));
                tails[HEIGHT] = Math.max(tails[HEIGHT], size * lateness(row / depths, heights));
                tails[DEPTH] = Math.max(tails[DEPTH], size * lateness(row % depths, depths));
            }
        }
        return tails;
    }

    private static double lateness(int term, int terms) {
        if (term == 0 || term < terms - 2) {
            return 0;
        }
        return term == terms - 1 ? 1 : 1 / FALL_PER_TERM;
    }

    /** The matrix from values at the Chebyshev nodes to coefficients. */
    private static double[][] transform(int order) {
        double[][] matrix = new double[order][order];
        for (int term = 0; term < order; term++) {
            for (int node = 0; node < order; node++) {
                matrix[term][node] = (term == 0 ? 1 : 2 * Math.cos(term * Math.PI * (node + 0.5) / order)) / order;
            }
        }
        return matrix;
    }

    /** Transforms along the axis that has {@code count} nodes, {@code stride} rows apart. */
    private static double[][] alongRows(double[][] values, int count, int stride) {
        double[][] transform = transform(count);
        double[][] result = new double[values.length][values[0].length];
        for (int row = 0; row < values.length; row++) {
            int term = row / stride % count;
            for (int node = 0; node < count; node++) {
                Vectors.addScaled(transform[term][node], values[row + (node - term) * stride], result[row]);
            }
        }
        return result;
    }

    private static double[] alongRange(double[] values, double[][] transform) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            for (int node = 0; node < transform.length; node++) {
                result[i] += transform[i / VALUES][node] * values[node * VALUES + i % VALUES];
            }
        }
        return result;
    }
}
