package org.coldbench.surrogate.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coldbench.core.Progress;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.ErrorCheck;
import org.coldbench.fitting.Region;
import org.coldbench.surrogate.internal.Approximation.Checked;

/**
 * What a search knows of its errors and its time. A sample of random points, solved at the start, steers it. A candidate
 * that passes there gets an {@link ErrorCheck} on new points; if it fails, its worst point joins the sample.
 */
public final class Validation {
    /** The shares of the budget that the sample and one check may take. */
    private static final double SAMPLE_TIME = 0.06;

    private static final double CHECK_TIME = 0.15;

    /** However short the budget, they may take this long, since Java is slow until it has compiled the solver. */
    private static final double LEAST_SAMPLE_SECONDS = 0.7;

    private static final double LEAST_CHECK_SECONDS = 2;

    /** About how many solves the least hunt takes, for each input. */
    private static final int CLIMBING_SOLVES = 40;

    /** A check of so many points for each input is slowed by about a third when it follows ridges too. */
    private static final int RIDGE_SOLVES = 500;

    /** A check's last climbs take more points than it is given. */
    private static final double OVERRUN = 1.3;

    /** A check takes this many points for one input, times the cube of the number of inputs, if there is time. */
    private static final int CHECK_POINTS = 400;

    private static final int MOST_CHECK_POINTS = 40_000;
    private static final int FEWEST_CHECK_POINTS = 30;
    private static final int CHECK_POINTS_PER_SAMPLE_POINT = 8;
    private static final int FIRST_BATCH = 8;

    /** Each input of a sample point is at an end of its range with this chance, since the errors are largest there. */
    private static final double CHANCE_OF_END = 0.25;

    /** An independent check may find this much more than ours did, and the tolerance should still hold. */
    private static final double MARGIN = 1.1;

    /** The hunt finds more than the sample does, so the sample's worst must be this far within what is allowed. */
    private static final double AIM = 0.7;

    private final Region region;
    private final Truth truth;
    private final double tolerance;
    private final Progress progress;
    private final SplittableRandom random;
    private final long start = System.nanoTime();
    private final BooleanSupplier enough;
    private final List<double[]> shares = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final Response response;

    /** How many points a check takes if there is time. */
    private final int wanted;

    /** For a random point, by the latest measurement. The first ones are slow, while Java compiles. */
    private double secondsPerPoint;

    private double aim;

    /** In seconds. It shrinks when the user has had enough. */
    private double budget;

    /** Solves the sample. */
    public Validation(
            Region region,
            Truth truth,
            double tolerance,
            Duration budget,
            long seed,
            Progress progress,
            BooleanSupplier enough) {
        this.enough = enough;
        this.region = region;
        this.truth = truth;
        this.tolerance = tolerance;
        this.progress = progress;
        this.budget = budget.toMillis() / 1e3;
        random = new SplittableRandom(seed);
        aim = AIM * tolerance;
        wanted = (int) Math.min(MOST_CHECK_POINTS, CHECK_POINTS * Math.pow(region.dimensions(), 3));
        do {
            double before = elapsed();
            int batch = Math.max(
                    FIRST_BATCH, Math.min(shares.size(), wanted / CHECK_POINTS_PER_SAMPLE_POINT - shares.size()));
            include(draw(batch));
            secondsPerPoint = (elapsed() - before) / batch;
        } while (shares.size() < wanted / CHECK_POINTS_PER_SAMPLE_POINT
                && elapsed() + secondsPerPoint * shares.size()
                        < Math.max(LEAST_SAMPLE_SECONDS, SAMPLE_TIME * this.budget));
        response = truth.response(values);
    }

    private int pointsIn(double seconds) {
        return (int) Math.max(FEWEST_CHECK_POINTS, Math.min(wanted, seconds / secondsPerPoint));
    }

    private List<double[]> draw(int count) {
        List<double[]> drawn = new ArrayList<>();
        for (int point = 0; point < count; point++) {
            double[] one = new double[region.dimensions()];
            Arrays.setAll(
                    one,
                    input -> one.length > 1 && random.nextDouble() < CHANCE_OF_END
                            ? random.nextInt(2)
                            : random.nextDouble());
            drawn.add(one);
        }
        return drawn;
    }

    private void include(List<double[]> more) {
        values.addAll(solve(more));
        shares.addAll(more);
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }

    Region region() {
        return region;
    }

    /** What the model gives. */
    public Response response() {
        return response;
    }

    /** The worst error on the sample at which a check is worth its time. */
    double aim() {
        return aim;
    }

    /** The sample, as {@code [input][point]}. */
    double[][] points() {
        return region.columns(shares);
    }

    List<double[]> values() {
        return values;
    }

    /** The time that may still go into building, before the last check must begin. */
    public double secondsLeft() {
        reportProgress();
        if (enough.getAsBoolean()) {
            budget = Math.min(budget, elapsed() / (1 - OVERRUN * CHECK_TIME));
            return Double.NEGATIVE_INFINITY;
        }
        double solves = Math.max(
                OVERRUN * pointsIn(CHECK_TIME * budget), FEWEST_CHECK_POINTS + CLIMBING_SOLVES * region.dimensions());
        return budget - elapsed() - Math.min(budget / 2, secondsPerPoint * solves);
    }

    private void reportProgress() {
        progress.checkCancelled();
        progress.report("Building the model", (long) (1e3 * Math.min(budget, elapsed())), (long) (1e3 * budget));
    }

    /** The true values at some points, which are given as their shares of the ranges. */
    List<double[]> solve(List<double[]> at) {
        return truth.at(region.columns(at), progress);
    }

    double worst(Approximation candidate) {
        return Arrays.stream(candidate.errors(points(), values)).max().orElseThrow();
    }

    boolean accepts(CheckedError error) {
        return MARGIN * error.worst() <= tolerance;
    }

    /** The errors on new points. A check that was cut short and passes is made again in full, as far as time allows. */
    Checked check(Approximation candidate, long builtFrom) {
        List<double[]> map = new ArrayList<>();
        double[] known = candidate.errors(points(), values);
        int suspect = IntStream.range(0, known.length)
                .boxed()
                .max(Comparator.comparingDouble(point -> known[point]))
                .orElseThrow();
        int count = pointsIn(CHECK_TIME * budget);
        CheckedError error = hunt(candidate, count, region.named(shares.get(suspect)), map);
        double end = endOfCheck();
        while (accepts(error) && pointsIn((end - elapsed()) / 2) > 2 * count) {
            count = pointsIn((end - elapsed()) / 2);
            error = hunt(candidate, count, error.worstAt(), map);
        }
        if (!accepts(error)) {
            aim = Math.min(aim, Math.max(aim / 2, AIM * tolerance * known[suspect] / error.worst()));
            Map<String, Double> worstAt = error.worstAt();
            include(List.of(region.sides().stream()
                    .mapToDouble(side -> side.shareOf(worstAt.get(side.name())))
                    .toArray()));
        }
        return new Checked(candidate, error, candidate.map(map), builtFrom);
    }

    /**
     * The errors to state for the best model that a search has. One that failed its check is hunted again for as long as
     * there is time, since that check was brief, and the least of several worst errors is likely to be too low.
     */
    public Checked confirmed(Checked best) {
        if (accepts(best.error())) {
            return best;
        }
        List<double[]> map = new ArrayList<>();
        double end = endOfCheck();
        CheckedError error = best.error();
        for (int count = FEWEST_CHECK_POINTS; pointsIn((end - elapsed()) / OVERRUN) > 2 * count; ) {
            count = pointsIn((end - elapsed()) / OVERRUN);
            error = hunt(best.approximation(), count, error.worstAt(), map);
        }
        return map.isEmpty()
                ? best
                : new Checked(best.approximation(), error, best.approximation().map(map), best.points());
    }

    private double endOfCheck() {
        return Math.max(budget, elapsed() + LEAST_CHECK_SECONDS);
    }

    /**
     * Checks on about so many new points, and adds each to the map as its inputs and then its error. A solver's value steps
     * where its mesh changes, which makes ridges that a climb cannot follow. So the lines through the highest peaks are
     * searched too, if there is time.
     */
    private CheckedError hunt(Approximation candidate, int count, Map<String, Double> suspect, List<double[]> map) {
        double before = elapsed();
        int earlier = map.size();
        CheckedError error = climb(candidate, count, List.of(suspect), map);
        secondsPerPoint = (elapsed() - before) / (map.size() - earlier);
        if (region.dimensions() == 1 || count < RIDGE_SOLVES * region.dimensions()) {
            return error;
        }
        CheckedError ridge = climb(candidate, FEWEST_CHECK_POINTS, Ridges.through(region, map), map);
        return ridge.worst() > error.worst()
                ? new CheckedError(error.median(), error.p95(), ridge.worst(), ridge.worstAt(), error.points())
                : error;
    }

    /** The climbs decide the stated worst error, so they are never cut short. */
    private CheckedError climb(
            Approximation candidate, int count, List<Map<String, Double>> suspects, List<double[]> map) {
        UnaryOperator<double[][]> errors = points -> {
            reportProgress();
            double[] found = candidate.errors(points, truth.at(points, progress));
            IntStream.range(0, found.length)
                    .forEach(point -> map.add(DoubleStream.concat(
                                    Arrays.stream(points).mapToDouble(input -> input[point]),
                                    DoubleStream.of(found[point]))
                            .toArray()));
            return new double[][] {found};
        };
        return ErrorCheck.run(region, errors, count, suspects, random.nextLong(), () -> false)
                .get(0);
    }
}
