package org.coldbench.surrogate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.evaluator.Bands;
import org.coldbench.fitting.Region;
import org.coldbench.surrogate.internal.Approximation.Checked;

/** Finds the passive rational function of frequency with the fewest poles that meets the tolerance. */
public final class RationalSearch {
    private static final int MOST_PAIRS = 60;

    /**
     * The order stops rising after this many steps that did not cut the error to the share below, or after half as many once
     * only passivity stands in the way.
     */
    private static final int PATIENCE = 6;

    private static final double PROGRESS = 0.9;

    /** Above this error whole resonances are still missing, and one more pair of poles need not lower it. */
    private static final double UNRESOLVED = 0.3;

    /** The first number of gaps between solved frequencies. It is doubled up to the last. */
    private static final int FIRST_GAPS = 16;

    private static final int LAST_GAPS = 1024;

    /** After so many doublings without progress, it is not frequencies that are lacking. */
    private static final int IDLE_DOUBLINGS = 2;

    /** Real poles this far below and above the band give the fit room to turn passive there. */
    private static final double SPARE_POLES = 3;

    private RationalSearch() {}

    /** Whether a response is a network's, over frequency alone. */
    public static boolean suits(Region region, Response response) {
        return response instanceof Response.Network
                && region.names().equals(List.of(Bands.FREQUENCY))
                && region.sides().get(0).low() > 0;
    }

    /** Whether a model is a series where a circuit was tried first. */
    public static boolean gaveWayTo(Approximation model) {
        return suits(model.region(), model.response()) && model.expansion() instanceof ChebyshevSeries;
    }

    /** Solves ever more frequencies, until a fit to them passes its check or time runs out. */
    public static Checked run(Validation validation) {
        Region region = validation.region();
        List<double[]> shares = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        Optional<Checked> best = Optional.empty();
        boolean more = true;
        double least = Double.POSITIVE_INFINITY;
        for (int gaps = FIRST_GAPS, idle = 0; more; gaps *= 2) {
            double before = validation.secondsLeft();
            List<double[]> added = frequencies(region.sides().get(0), gaps);
            values.addAll(validation.solve(added));
            shares.addAll(added);
            FrequencySamples samples =
                    FrequencySamples.of((Response.Network) validation.response(), region.columns(shares)[0], values);
            Approximation candidate = lowestOrder(
                    region, samples, validation::worst, validation.aim(), () -> validation.secondsLeft() < 0);
            double left = validation.secondsLeft();
            double worst = validation.worst(candidate);
            idle = worst < PROGRESS * least || worst > UNRESOLVED && gaps < MOST_PAIRS ? 0 : idle + 1;
            least = Math.min(least, worst);
            more = gaps < LAST_GAPS && idle < IDLE_DOUBLINGS && left > 2 * (before - left);
            if (!more || worst <= validation.aim()) {
                Checked checked = validation.check(candidate, shares.size());
                best = Optional.of(checked.orBetter(best));
                more &= !validation.accepts(checked.error());
            }
        }
        return best.orElseThrow();
    }

    /** Those that so many gaps add. They are spaced evenly in √f, between what suits a narrow band and many decades. */
    private static List<double[]> frequencies(Region.Side band, int gaps) {
        Region.Side roots = new Region.Side(band.name(), Math.sqrt(band.low()), Math.sqrt(band.high()));
        return IntStream.rangeClosed(0, gaps)
                .filter(step -> gaps == FIRST_GAPS || step % 2 == 1)
                .mapToObj(step -> new double[] {band.shareOf(Math.pow(roots.at((double) step / gaps), 2))})
                .toList();
    }

    /** The first order at which the error is within the aim, or else the one with the least error. */
    static Approximation lowestOrder(
            Region region,
            FrequencySamples samples,
            ToDoubleFunction<Approximation> error,
            double aim,
            BooleanSupplier stop) {
        Optional<Approximation> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        boolean resolved = false;
        int mostPairs = Math.max(1, Math.min(MOST_PAIRS, samples.size() / 3));
        for (int pairs = 1, idle = 0; pairs <= mostPairs && least > aim; pairs += 1 + pairs / 8) {
            PassiveResidues residues =
                    new PassiveResidues(samples, withSpares(VectorFitting.poles(samples, pairs), samples), aim);
            double reached =
                    error.applyAsDouble(new Approximation(region, samples.network(), residues.unconstrained()));
            boolean passivityLimits = reached <= aim;
            resolved |= reached < UNRESOLVED;
            if (reached < least || best.isEmpty()) {
                Approximation passive = new Approximation(region, samples.network(), residues.passive(stop));
                reached = error.applyAsDouble(passive);
                best = reached < least || best.isEmpty() ? Optional.of(passive) : best;
            }
            idle = reached < PROGRESS * least || !resolved ? 0 : idle + 1;
            least = Math.min(least, reached);
            if (idle >= (passivityLimits ? PATIENCE / 2 : PATIENCE) || stop.getAsBoolean()) {
                break;
            }
        }
        return best.orElseThrow();
    }

    private static Poles withSpares(Poles poles, FrequencySamples samples) {
        List<Complex> all = new ArrayList<>(poles.upper());
        all.addAll(List.of(new Complex(-samples.lowest() / SPARE_POLES), new Complex(-SPARE_POLES)));
        return new Poles(all);
    }
}
