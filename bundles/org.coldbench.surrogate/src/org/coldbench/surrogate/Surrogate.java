package org.coldbench.surrogate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.core.Release;
import org.coldbench.data.Dataset;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.surrogate.internal.Approximation;
import org.coldbench.surrogate.internal.Approximation.Checked;
import org.coldbench.surrogate.internal.Measurements;
import org.coldbench.surrogate.internal.RationalSearch;
import org.coldbench.surrogate.internal.Response;
import org.coldbench.surrogate.internal.SeriesSearch;
import org.coldbench.surrogate.internal.SolvedTruth;
import org.coldbench.surrogate.internal.SourceCode;
import org.coldbench.surrogate.internal.SpiceNetlist;
import org.coldbench.surrogate.internal.Truth;
import org.coldbench.surrogate.internal.Validation;

/**
 * A numerical model of one quantity, or of the whole impedance matrix {@code z}, that was checked on points which it never saw.
 * An impedance over frequency alone is a passive rational function, and anything else a Chebyshev series. A matrix is
 * reciprocal and passive everywhere in its region, and inputs outside that are refused. Immutable.
 */
public final class Surrogate {
    private static final int DIGITS = 3;
    private static final int PLACE_DIGITS = 6;
    private static final int FORMAT_VERSION = 1;

    /** Below this, rounding and not the model decides the error. */
    private static final double LEAST_TOLERANCE = 1e-9;

    /**
     * What is asked for.
     *
     * @param target {@code z}, or an expression of the quantities
     * @param tolerance the largest error allowed anywhere
     * @param floor the error of f for y is |f − y| / (|y| + floor); without one it is 50 Ω for an impedance, and otherwise a
     *     tenth of the root mean square of y
     * @param budget for building and checking together
     */
    public record Goal(Expr target, double tolerance, OptionalDouble floor, Duration budget) {
        /** Checks the numbers. */
        public Goal {
            if (floor.isPresent() && !(floor.getAsDouble() > 0 && Double.isFinite(floor.getAsDouble()))) {
                throw new InputException("the error's floor must be a number above 0");
            }
            if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
                throw new InputException("the tolerance is a relative error from " + Numbers.exact(LEAST_TOLERANCE)
                        + " to below 1, such as 0.01, but is " + Numbers.exact(tolerance));
            }
        }
    }

    private final Goal goal;
    private final Checked checked;
    private final Approximation model;
    private final List<String> warnings;

    Surrogate(Goal goal, Checked checked, List<String> warnings) {
        this.warnings = warnings;
        this.goal = goal;
        this.checked = checked;
        model = checked.approximation();
    }

    /**
     * Solves an antenna until a model meets the tolerance, or the budget is spent.
     *
     * @param enough ends the building early, and the best model so far is then checked
     * @throws InputException if a point in the region cannot be solved
     */
    public static Surrogate build(
            Evaluator evaluator, Region region, Goal goal, long seed, Progress progress, BooleanSupplier enough) {
        SolvedTruth truth = new SolvedTruth(evaluator.varying(region.names()), goal.target(), goal.floor());
        return new Surrogate(goal, search(truth, region, goal, seed, progress, enough), truth.warnings());
    }

    /** Where a passive circuit cannot meet the tolerance, a series may, and gets the time that is left. */
    static Checked search(Truth truth, Region region, Goal goal, long seed, Progress progress, BooleanSupplier enough) {
        Validation validation = new Validation(region, truth, goal.tolerance(), goal.budget(), seed, progress, enough);
        Optional<Checked> rational = Optional.of(validation)
                .filter(any -> RationalSearch.suits(region, validation.response()))
                .map(RationalSearch::run);
        if (rational.isPresent()
                && (rational.get().error().worst() <= goal.tolerance() || validation.secondsLeft() < 0)) {
            return validation.confirmed(rational.get());
        }
        Checked series = SeriesSearch.run(validation);
        return validation.confirmed(series.error().worst() <= goal.tolerance() ? series : rational.orElse(series));
    }

    /** Fits the impedances of a table, such as a measured Touchstone file, over a band of its {@code frequency_mhz} or all of it. */
    public static Surrogate fit(
            Dataset data, Optional<Region.Side> band, Goal goal, Progress progress, BooleanSupplier enough) {
        long start = System.nanoTime();
        Measurements table = new Measurements(data, band, goal.target(), goal.floor());
        Checked fitted = table.fit(goal.tolerance(), () -> {
            progress.checkCancelled();
            long spent = Duration.ofNanos(System.nanoTime() - start).toMillis();
            long budget = goal.budget().toMillis();
            progress.report("Fitting the circuit", Math.min(spent, budget), budget);
            return spent > budget || enough.getAsBoolean();
        });
        return new Surrogate(goal, fitted, table.doubts(fitted, goal.tolerance()));
    }

    /** The first few of the solver's doubts about the points, and any about the model itself. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (RationalSearch.gaveWayTo(model)) {
            all.add("no passive circuit meets the tolerance, so the model is a series, and there is none for SPICE");
        }
        if (!meetsTolerance()) {
            all.add("the tolerance is not met; the worst error is " + Numbers.rounded(error().worst(), DIGITS));
        }
        return all;
    }

    /** Where the model holds. */
    public Region region() {
        return model.region();
    }

    /** For a matrix, the error at a point is that of its worst entry. */
    public CheckedError error() {
        return checked.error();
    }

    /** The inputs at every point of the check, and in the last column the error there. */
    public Dataset errorMap() {
        return checked.map();
    }

    /** Whether the worst error is within the tolerance. */
    public boolean meetsTolerance() {
        return error().worst() <= goal.tolerance();
    }

    /** How many solves, or rows of a table, it was built from. */
    public long points() {
        return checked.points();
    }

    /** For a person: "a Chebyshev series of 120 terms". */
    public String describe() {
        return model.expansion().describe();
    }

    /** Sentences on what the model is, how good it is, and where it is worst. */
    public List<String> explanation() {
        boolean matrix = model.response() instanceof Response.Network network
                && network.entry() == Response.Network.WHOLE
                && network.ports() > 1;
        return List.of(
                "The model of " + goal.target() + " is " + describe() + ", built from " + points()
                        + (points() == 1 ? " point." : " points."),
                "The error is |model - true| / (|true| + "
                        + Numbers.rounded(model.response().floor(), DIGITS) + ")"
                        + (matrix ? ", for the worst entry." : "."),
                "On " + error().points() + " points that it never saw, the median is "
                        + Numbers.rounded(error().median(), DIGITS) + " and the 95th percentile "
                        + Numbers.rounded(error().p95(), DIGITS) + ".",
                "The worst is " + Numbers.rounded(error().worst(), DIGITS) + ", at " + error().worstPlace(PLACE_DIGITS)
                        + ".",
                "The tolerance of " + Numbers.exact(goal.tolerance())
                        + (meetsTolerance() ? " is met." : " is NOT met."));
    }

    /** The object that {@code coldbench model --tolerance --json} prints. */
    public Map<String, Object> toJson() {
        Map<String, Object> ranges = new LinkedHashMap<>();
        region().sides().forEach(side -> ranges.put(side.name(), List.of(side.low(), side.high())));
        Map<String, Object> only = new LinkedHashMap<>();
        only.put("formula", describe());
        only.put("coefficient_count", model.expansion().coefficientCount());
        only.put("error", error().toJson());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format_version", FORMAT_VERSION);
        json.put("target", goal.target().toString());
        json.put("inputs", region().names());
        json.put("ranges", ranges);
        json.put("error_floor", model.response().floor());
        json.put("tolerance", goal.tolerance());
        json.put("tolerance_met", meetsTolerance());
        json.put("built_from", points());
        json.put("explanation", explanation());
        json.put("models", List.of(only));
        return json;
    }

    /**
     * The value at a point: one number for a real quantity, the real and imaginary part of a complex one, or such a pair for each
     * entry of the matrix, row by row.
     *
     * @param inputs in the order of the {@link #region()}
     * @throws InputException if one is outside its range
     */
    public double[] value(double... inputs) {
        if (inputs.length != region().dimensions()) {
            throw new InputException("the model takes " + String.join(", ", region().names()));
        }
        double[][] point = new double[inputs.length][];
        for (int k = 0; k < inputs.length; k++) {
            Region.Side side = region().sides().get(k);
            if (!(inputs[k] >= side.low() && inputs[k] <= side.high())) {
                throw new InputException(side.name() + " = " + Numbers.exact(inputs[k])
                        + " is outside the model's range, " + range(side));
            }
            point[k] = new double[] {inputs[k]};
        }
        return model.response().output(model.values(point).get(0));
    }

    private static String range(Region.Side side) {
        return Numbers.exact(side.low()) + " to " + Numbers.exact(side.high());
    }

    /**
     * The text of {@code model.py}, {@code model.m} and {@code Model.java}, and for a rational function the SPICE subcircuit {@code
     * model.cir}. Each stands alone.
     *
     * @param source what was modelled, for the comment that opens each file
     * @param explanation for the same comment: the {@link #explanation()}, or another wording of it
     */
    public Map<String, String> programs(String source, List<String> explanation) {
        List<String> heading =
                new ArrayList<>(List.of(source + ", modelled by Coldbench " + Release.version() + " for"));
        region().sides().forEach(side -> heading.add("  " + side.name() + " from " + range(side)));
        heading.addAll(explanation);
        heading.replaceAll(Notation::codeText);
        Map<String, String> files = new LinkedHashMap<>();
        SourceCode code = new SourceCode(model, heading);
        SourceCode.FILES.forEach(name -> files.put(name, code.write(name)));
        SpiceNetlist.of(model, heading).ifPresent(netlist -> files.put("model.cir", netlist));
        return files;
    }
}
