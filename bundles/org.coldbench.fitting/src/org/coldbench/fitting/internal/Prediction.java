package org.coldbench.fitting.internal;

import java.util.Arrays;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.Score;
import org.coldbench.formula.Values;

/** A finished fit beside a dataset, which need not be the one that it was fitted on. */
public final class Prediction {
    private static final int FEWEST_DIGITS = 4;
    private static final int ALL_DIGITS = 17;

    /** Half a unit in the fourth decimal. */
    private static final double UNSEEN_R2_LOSS = 5e-5;

    private final Fit fit;
    private final Observations observations;
    private final Values predicted;

    /** Evaluates the fit on the rows that its target selects. */
    public Prediction(Fit fit, Dataset data) {
        this.fit = fit;
        Observations observed = fit.target().observe(data, DataFormulas.columns(fit.expression(), data));
        predicted = fit.predict(observed.data());
        observations = observed.turn() == 0 ? observed : onTurnOf(predicted.re(), observed);
    }

    /** Unwrapping leaves the number of whole turns open, and two sets of rows may settle it differently. */
    private static Observations onTurnOf(double[] predicted, Observations observed) {
        double[] phase = observed.values().re();
        double[] offsets = new double[phase.length];
        Arrays.setAll(offsets, row -> predicted[row] - phase[row]);
        Arrays.sort(offsets);
        double median = offsets[offsets.length / 2];
        double shift = Double.isFinite(median) ? observed.turn() * Math.rint(median / observed.turn()) : 0;
        Values shifted =
                Values.real(Arrays.stream(phase).map(value -> value + shift).toArray());
        return new Observations(observed.data(), shifted, observed.weights(), observed.turn(), observed.warnings());
    }

    /** The target's rows and values. */
    public Observations observations() {
        return observations;
    }

    /** How well the fit describes them. */
    public Score score() {
        return new Scoring(observations, fit.target().error())
                .score(predicted, fit.score().coefficientCount());
    }

    /** The fewest digits at which the printed formula is as good as the fit. */
    public int digitsNeeded() {
        Scoring scoring = new Scoring(observations, fit.target().error());
        double allowed = scoring.score(predicted, 0).sse() + UNSEEN_R2_LOSS * scoring.totalSquares();
        int digits = FEWEST_DIGITS;
        while (digits < ALL_DIGITS
                && scoring.score(DataFormulas.evaluate(fit.expression(digits), observations.data()), 0)
                                .sse()
                        > allowed) {
            digits++;
        }
        return digits;
    }
}
