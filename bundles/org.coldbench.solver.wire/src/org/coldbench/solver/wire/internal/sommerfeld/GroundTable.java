package org.coldbench.solver.wire.internal.sommerfeld;

import static org.coldbench.solver.wire.internal.sommerfeld.Box.AXES;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.DEPTH;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.HEIGHT;
import static org.coldbench.solver.wire.internal.sommerfeld.Box.RANGE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.solver.wire.internal.Vectors;

/**
 * The four kernels of a {@link Spectrum} at any distance, from piecewise Chebyshev series that are made only where they
 * are read. The first cells double in size away from the source, which follows the singularity there down to any scale.
 *
 * <p>A value depends only on the soil and the point, and not on what was read before. So the latest tables are kept for
 * the next structure of a sweep, and threads share them.
 */
public final class GroundTable {
    /** Where each kernel's real part is among the values. Its imaginary part follows. */
    public static final int CHARGE = 0;

    public static final int HORIZONTAL = 2;
    public static final int VERTICAL = 4;
    public static final int MIXED = 6;
    public static final int VALUES = 8;

    /** Enough for the three kinds of pair at two resolutions, for two soils. */
    private static final int KEPT = 12;

    private static final Deque<GroundTable> LATEST = new ArrayDeque<>();

    /** Distances from 2⁻⁶⁴ to 2⁶⁴ radians have cells. */
    private static final int OCTAVES = 64;

    private final Spectrum spectrum;
    private final Accuracy accuracy;
    private final AtomicReferenceArray<Cell> roots = new AtomicReferenceArray<>((2 * OCTAVES + 1) << AXES);

    private GroundTable(Spectrum spectrum, Accuracy accuracy) {
        this.spectrum = spectrum;
        this.accuracy = accuracy;
    }

    /** The table for a soil of this relative permittivity, at a level of refinement of which 0 is the default. */
    public static synchronized GroundTable of(Complex permittivity, Sides sides, int level) {
        Accuracy accuracy = new Accuracy(level);
        for (GroundTable table : LATEST) {
            if (table.spectrum.permittivity().equals(permittivity)
                    && table.spectrum.sides() == sides
                    && table.accuracy.level() == accuracy.level()) {
                return table;
            }
        }
        if (LATEST.size() == KEPT) {
            LATEST.removeLast();
        }
        LATEST.addFirst(new GroundTable(new Spectrum(permittivity, sides), accuracy));
        return LATEST.getFirst();
    }

    public Reader reader() {
        return new Reader();
    }

    private Cell leafAt(double[] point) {
        int octave = Math.getExponent(Math.max(point[RANGE], Math.max(point[HEIGHT], point[DEPTH])));
        octave = Math.max(-OCTAVES, Math.min(OCTAVES, octave));
        double size = Math.scalb(1.0, octave);
        int corner = 0;
        for (int axis = 0; axis < AXES; axis++) {
            corner |= point[axis] >= size ? 1 << axis : 0;
        }
        int index = (octave + OCTAVES) << AXES | Math.max(1, corner);
        if (roots.get(index) == null) {
            double[] low = {(index & 1) * size, (index >> HEIGHT & 1) * size, (index >> DEPTH & 1) * size};
            double[] sizes = {
                size, spectrum.sides() == Sides.BELOW ? 0 : size, spectrum.sides() == Sides.ABOVE ? 0 : size
            };
            roots.compareAndSet(index, null, new Cell(new Box(low, sizes), spectrum, accuracy, 0));
        }
        return roots.get(index).leafAt(point);
    }

    /** A cell's series at one height and depth, as a series in the range alone. */
    private static final class Slice {
        Cell cell;
        double height;
        double depth;
        double[] series;
    }

    /** One thread's access. It keeps the slices that it has used, so level wires cost a tenth of sloping ones. */
    public final class Reader {
        private static final int SLICES = 64;

        private final Slice[] slices = new Slice[SLICES];
        private final double[] point = new double[AXES];
        private final double[] heightTerms = new double[accuracy.order()];
        private final double[] depthTerms = new double[accuracy.order()];

        /**
         * Reads the kernels between two points, which must not both be at one place on the surface.
         *
         * @param range the horizontal distance between them
         * @param height the sum of the heights of those in the air
         * @param depth the sum of the depths of those in the soil
         */
        public void read(double range, double height, double depth, double[] values) {
            point[RANGE] = range;
            point[HEIGHT] = height;
            point[DEPTH] = depth;
            Cell cell = leafAt(point);
            double[] series = slice(cell, height, depth);
            double x = local(cell.box, RANGE);
            double before = x;
            double term = 1;
            Arrays.fill(values, 0);
            for (int at = 0; at < series.length; at += VALUES) {
                for (int i = 0; i < VALUES; i++) {
                    values[i] += term * series[at + i];
                }
                double next = 2 * x * term - before;
                before = term;
                term = next;
            }
        }

        private double[] slice(Cell cell, double height, double depth) {
            int slot = cell.hashCode() & (SLICES - 1);
            if (slices[slot] == null) {
                slices[slot] = new Slice();
                slices[slot].series = new double[accuracy.order() * VALUES];
            }
            Slice slice = slices[slot];
            if (slice.cell != cell || slice.height != height || slice.depth != depth) {
                slice.cell = cell;
                slice.height = height;
                slice.depth = depth;
                Arrays.fill(slice.series, 0);
                chebyshev(cell.box, HEIGHT, heightTerms);
                int depths = chebyshev(cell.box, DEPTH, depthTerms);
                double[][] rows = cell.coefficients();
                for (int row = 0; row < rows.length; row++) {
                    Vectors.addScaled(heightTerms[row / depths] * depthTerms[row % depths], rows[row], slice.series);
                }
            }
            return slice.series;
        }

        /** Evaluates the polynomials along an axis, and returns how many it has. */
        private int chebyshev(Box box, int axis, double[] terms) {
            terms[0] = 1;
            if (box.size[axis] == 0) {
                return 1;
            }
            terms[1] = local(box, axis);
            for (int n = 2; n < terms.length; n++) {
                terms[n] = 2 * terms[1] * terms[n - 1] - terms[n - 2];
            }
            return terms.length;
        }

        private double local(Box box, int axis) {
            return 2 * (point[axis] - box.low[axis]) / box.size[axis] - 1;
        }
    }
}
