package org.coldbench.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coldbench.core.Progress;
import org.coldbench.fitting.FitSettings;

/** Finds a minimum on all of the rows: from a start, or by a search. Long tables are approached through a thinned copy. */
final class Optimizer {
    private static final int THINNED_ROWS = 6000;

    /** Errors under 1e-14 of the data are rounding. */
    private static final double NOISE = 1e-28;

    /** A start that is nearly there may still need the last digits from a formula with cancellation in it. */
    private static final double EQUIVALENT = 1e-9;

    /** Of the minima found on a few rows, those within this factor of the lowest may be the lowest on all. */
    private static final double CONTENDER = 1.5;

    private static final int PROJECTED_ITERATIONS = 300;

    private final Objective objective;
    private final Objective thinned;
    private final Bounds bounds;
    private final int[] free;
    private final FitSettings settings;
    private final double noise;

    Optimizer(Objective objective, Bounds bounds, int[] free, FitSettings settings) {
        this.objective = objective;
        this.bounds = bounds;
        this.free = free;
        this.settings = settings;
        noise = noise(objective);
        Sample sample = objective.sample();
        thinned = sample.rows() > 2 * THINNED_ROWS
                ? objective.on(sample.thinned(THINNED_ROWS, new SplittableRandom(settings.seed())))
                : objective;
    }

    /** The SSE that rounding alone can leave. */
    static double noise(Objective objective) {
        return NOISE * objective.size();
    }

    /** The minimum that a start leads to. */
    Minimum from(double[] start) {
        return descend(objective, start);
    }

    /** Likewise, but with the linear coefficients solved at each step, which gets across plateaus. */
    Minimum projectedFrom(double[] start) {
        return from(new Projection(thinned, bounds, free)
                .descend(start, PROJECTED_ITERATIONS)
                .point());
    }

    /** The second if it is really lower, and otherwise the first. */
    Minimum better(Minimum first, Minimum second) {
        boolean finishes = second.converged() && !first.converged() && !first.beats(second, noise);
        return finishes || second.beats(first, noise) ? second : first;
    }

    /** The lowest minimum that a search finds, if the formula was finite anywhere. */
    Optional<Minimum> search(double[] given, Progress progress) {
        List<Minimum> starts = new ArrayList<>(contenders(objective, given, progress));
        if (objective.isLogarithmic()) {
            starts.addAll(contenders(objective.relative(), given, progress));
        }
        progress.report("Fitting", 0, 1);
        List<Minimum> rough = new ArrayList<>(
                starts.stream().map(start -> descend(thinned, start.point())).toList());
        rough.sort((one, other) -> Double.compare(one.cost(), other.cost()));
        // A row that thinning left out can still make the formula infinite.
        return rough.stream()
                .map(minimum -> thinned == objective ? minimum : from(minimum.point()))
                .filter(Minimum::isFinite)
                .findFirst()
                .map(minimum -> plainest(minimum, given));
    }

    private List<Minimum> contenders(Objective measure, double[] given, Progress progress) {
        List<Minimum> found = new MultiStart(measure, bounds, free, given, settings.seed()).search(progress);
        return found.stream()
                .filter(minimum -> minimum.cost() <= CONTENDER * found.get(0).cost())
                .toList();
    }

    private Minimum descend(Objective on, double[] start) {
        double tolerance = on.sample().rows() < THINNED_ROWS / 2 ? LevenbergMarquardt.EXACT : LevenbergMarquardt.FINE;
        return LevenbergMarquardt.minimize(on, bounds, free, start, tolerance, settings.maxIterations());
    }

    /** Of a minimum's mirror images, the one with positive widths and frequencies, and phases within a half turn. */
    private Minimum plainest(Minimum minimum, double[] given) {
        int[] open = Arrays.stream(free).filter(k -> Double.isNaN(given[k])).toArray();
        double limit = thinned.cost(minimum.point()) * (1 + EQUIVALENT) + noise;
        double[] point = minimum.point();
        int[] linear = objective.linearAmong(free);
        for (int k : open) {
            boolean amplitude = Arrays.stream(linear).anyMatch(other -> other == k);
            point = point[k] < 0 && !amplitude ? withPositive(point, k, open, limit) : point;
        }
        for (int k : open) {
            point = point[k] < 0 ? withOppositePhase(point, k, open, limit) : point;
        }
        for (int k : open) {
            for (double period : new double[] {Math.PI, 2 * Math.PI}) {
                double[] reduced = point.clone();
                reduced[k] = Math.IEEEremainder(point[k], period);
                point = reduced[k] != point[k] && isAsGood(reduced, limit) ? reduced : point;
            }
        }
        return point == minimum.point() ? minimum : from(point);
    }

    /** Negates a coefficient, alone or with one or two others, where that changes nothing. */
    private double[] withPositive(double[] point, int k, int[] open, double limit) {
        for (int second : open) {
            for (int third : open) {
                double[] mirrored = point.clone();
                for (int flipped : new int[] {k, second, third}) {
                    mirrored[flipped] = -point[flipped];
                }
                if (second <= third && isAsGood(mirrored, limit)) {
                    return mirrored;
                }
            }
        }
        return point;
    }

    /** Negates an amplitude and moves its phase by half a turn, where there is such a phase. */
    private double[] withOppositePhase(double[] point, int k, int[] open, double limit) {
        for (int phase : open) {
            double[] mirrored = point.clone();
            mirrored[k] = -point[k];
            mirrored[phase] += Math.PI;
            if (phase != k && isAsGood(mirrored, limit)) {
                return mirrored;
            }
        }
        return point;
    }

    private boolean isAsGood(double[] point, double limit) {
        return Arrays.stream(free).allMatch(k -> bounds.allow(k, point[k])) && thinned.cost(point) <= limit;
    }
}
