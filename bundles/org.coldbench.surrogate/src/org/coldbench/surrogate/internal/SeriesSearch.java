package org.coldbench.surrogate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coldbench.surrogate.internal.Approximation.Checked;
import org.coldbench.surrogate.internal.ChebyshevSeries.Term;

/** Grows a {@link SparseGrid} until the largest terms of its series meet the tolerance, and keeps as few as do. */
public final class SeriesSearch {
    /** About 8 MB of source code. */
    private static final int MOST_TERMS = 200_000;

    /** Values and coefficients then take 200 MB. */
    private static final long MOST_VALUES = 12_000_000;

    /** So many are solved however short the budget. */
    private static final int FEWEST_POINTS = 32;

    private static final int BATCH = 16_384;

    /** The series is tried again when the grid has grown by this factor, and its lengths are tried in such steps. */
    private static final double GROWTH = 1.25;

    /** More terms are of no use once so many steps in a row have changed the values by under this share of the error. */
    private static final int IDLE_STEPS = 3;

    private static final double IDLE_SHARE = 0.03;

    /** A change that is this share of the tolerance does not matter, however sensitive the error is to it. */
    private static final double NEGLIGIBLE = 1e-5;

    private final Validation validation;
    private final Response response;
    private final SparseGrid grid;
    private final int components;
    private double secondsPerPoint;
    private int length = 1;

    private SeriesSearch(Validation validation) {
        this.validation = validation;
        response = validation.response();
        grid = new SparseGrid(validation.region().dimensions(), NEGLIGIBLE * validation.aim());
        components = response.encode(validation.values().get(0)).length;
    }

    /** The first series that passes its check, or the best when time or room runs out. */
    public static Checked run(Validation validation) {
        return new SeriesSearch(validation).search();
    }

    private Checked search() {
        Optional<Checked> best = Optional.empty();
        boolean growing = true;
        while (growing) {
            growing = growTo(GROWTH * grid.points());
            Approximation candidate = shortest();
            if (!growing || validation.worst(candidate) <= validation.aim()) {
                Checked checked = validation.check(candidate, grid.points());
                best = Optional.of(checked.orBetter(best));
                growing &= !validation.accepts(checked.error()) && validation.secondsLeft() > 0;
            }
        }
        return best.orElseThrow();
    }

    /** Whether there was time and room for it. */
    private boolean growTo(double points) {
        while (grid.points() <= points) {
            long inTime = (long) (validation.secondsLeft() / Math.max(secondsPerPoint, Double.MIN_NORMAL));
            List<List<Integer>> blocks = grid.next(Math.min(
                    Math.max(inTime, FEWEST_POINTS - grid.points()), MOST_VALUES / components - grid.points()));
            if (blocks.isEmpty()) {
                return false;
            }
            long start = System.nanoTime();
            long before = grid.points();
            blocks.forEach(block -> grid.add(block, solve(block)));
            secondsPerPoint = (System.nanoTime() - start) / 1e9 / (grid.points() - before);
        }
        return true;
    }

    private double[][] solve(List<Integer> block) {
        int count = (int) SparseGrid.pointsOf(block);
        double[][] values = new double[components][count];
        for (int from = 0; from < count; from += BATCH) {
            List<double[]> shares = new ArrayList<>();
            for (int place = from; place < Math.min(count, from + BATCH); place++) {
                shares.add(SparseGrid.shares(block, place));
            }
            int place = from;
            for (double[] value : validation.solve(shares)) {
                double[] encoded = response.encode(value);
                for (int component = 0; component < components; component++) {
                    values[component][place] = encoded[component];
                }
                place++;
            }
        }
        return values;
    }

    /** Adds terms from the largest down, until the sample's worst error is small enough or stops falling. */
    private Approximation shortest() {
        List<Term> terms = grid.largestTerms(MOST_TERMS);
        double[][] points = validation.points();
        double[][] sums = new double[points[0].length][components];
        double[][] previous = new double[sums.length][];
        double least = Double.POSITIVE_INFINITY;
        int next = (length + 1) / 2;
        for (int used = 0, idle = 0; used < terms.size() && least > validation.aim() && idle < IDLE_STEPS; ) {
            double[][] more = new ChebyshevSeries(validation.region(), terms.subList(used, next), 1).at(points);
            double worst = 0;
            double change = 0;
            for (int point = 0; point < sums.length; point++) {
                for (int component = 0; component < components; component++) {
                    sums[point][component] += more[point][component];
                }
                double[] value = response.decode(sums[point]);
                worst = Math.max(
                        worst, response.error(value, validation.values().get(point)));
                change =
                        Math.max(change, used == 0 ? Double.POSITIVE_INFINITY : response.error(value, previous[point]));
                previous[point] = value;
            }
            used = next;
            next = Math.min(terms.size(), (int) Math.ceil(GROWTH * used));
            idle = change < IDLE_SHARE * Math.min(1, worst) ? idle + 1 : 0;
            if (worst < least) {
                least = worst;
                length = used;
            }
        }
        ChebyshevSeries series = new ChebyshevSeries(validation.region(), terms.subList(0, length), 1);
        return new Approximation(validation.region(), response, series.rounded());
    }
}
