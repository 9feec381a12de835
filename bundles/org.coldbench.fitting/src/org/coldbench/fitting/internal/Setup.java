package org.coldbench.fitting.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.core.Suggestions;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.Estimate;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.FitProblem;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.Score;
import org.coldbench.fitting.Target;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;

/** A problem that has been checked and turned into numbers. A point is an array of the coefficients in the formula's order. */
final class Setup {
    private static final int MAX_COEFFICIENTS = 100;

    /** Leaves room to square the target, and its rounding errors too. */
    private static final int LARGEST_EXPONENT = 130;

    private final String id;
    private final Target target;
    private final Expr formula;
    private final List<String> names;
    private final List<Coefficient> known;
    private final double[] given;
    private final Observations observations;
    private final Scoring scoring;
    private final Model model;

    Setup(FitProblem problem) {
        CandidateModel candidate = problem.model();
        Dataset data = problem.data();
        id = candidate.id();
        target = problem.target();
        formula = Expr.parse(candidate.formula());
        names = DataFormulas.coefficients(formula, data);
        if (names.size() > MAX_COEFFICIENTS) {
            throw new InputException(
                    "the formula has " + names.size() + " coefficients; the limit is " + MAX_COEFFICIENTS);
        }
        Map<String, Coefficient> declared = new HashMap<>();
        for (Coefficient coefficient : candidate.coefficients()) {
            requireCoefficient(coefficient.name());
            declared.put(coefficient.name(), coefficient);
        }
        known = names.stream()
                .map(name -> declared.getOrDefault(name, Coefficient.named(name)))
                .toList();
        candidate.ranges().stream()
                .filter(range -> names.contains(range.input()))
                .forEach(range -> DataFormulas.requireKnown(Expr.name(range.input()), data));
        given = starts(candidate.coefficientSets(), data);
        observations = target.observe(data, DataFormulas.columns(formula, data));
        Expr expanded = DataFormulas.expand(formula, data);
        requireSameKind(expanded.isComplex(), observations.values().isComplex());
        if (names.containsAll(formula.names()) && free().length > (expanded.isComplex() ? 2 : 1)) {
            throw InputException.in(
                    data.source(),
                    "the formula " + formula + " uses no column; the columns are " + String.join(", ", data.names()));
        }
        scoring = new Scoring(observations, target.error());
        requireSquarable(observations.values());
        model = new Model(expanded, names);
    }

    /** A model's first set of values names all of its coefficients, so any other name is a column that is missing. */
    private double[] starts(List<CoefficientSet> sets, Dataset data) {
        Map<String, String> first = sets.isEmpty() ? Map.of() : sets.get(0).values();
        first.keySet().forEach(this::requireCoefficient);
        double[] starts = new double[names.size()];
        for (int k = 0; k < starts.length; k++) {
            Coefficient coefficient = known.get(k);
            String text = first.get(coefficient.name());
            if (text == null && !first.isEmpty() && coefficient.equals(Coefficient.named(coefficient.name()))) {
                DataFormulas.requireKnown(Expr.name(coefficient.name()), data);
            }
            starts[k] = coefficient
                    .start()
                    .orElse(text == null ? Double.NaN : bounds().clamp(k, valueOf(Expr.parse(text))));
        }
        return starts;
    }

    static double valueOf(Expr constant) {
        double value = constant.constantValue();
        if (!Double.isFinite(value)) {
            throw new InputException("'" + constant + "' is not a finite number");
        }
        return value;
    }

    void requireCoefficient(String name) {
        if (!names.contains(name)) {
            throw new InputException(
                    formula.names().contains(name)
                            ? "'" + name + "' is a column of the data, so it cannot be a coefficient"
                            : "the formula has no coefficient '" + name + "'; " + Suggestions.among(name, names));
        }
    }

    private void requireSquarable(Values values) {
        double largest =
                IntStream.range(0, values.size()).mapToDouble(values::abs).max().orElse(0);
        if (!Double.isFinite(scoring.totalSquares())
                || largest > 0 && Math.abs(Math.log10(largest)) > LARGEST_EXPONENT) {
            throw InputException.in(
                    observations.data().source(),
                    "the weighted squares of " + target.quantity()
                            + " are beyond the range of a double; fit it in another unit");
        }
    }

    private void requireSameKind(boolean complexFormula, boolean complexTarget) {
        if (complexFormula && !complexTarget) {
            throw new InputException("the formula is complex, but the target " + target.quantity()
                    + " is real; take abs, arg, re or im of the formula");
        }
        if (complexTarget && !complexFormula) {
            throw new InputException(
                    "the target " + target.quantity() + " is complex, but the formula is real; fit abs("
                            + target.quantity() + "), or use j in the formula");
        }
    }

    Expr formula() {
        return formula;
    }

    Target target() {
        return target;
    }

    List<String> names() {
        return names;
    }

    Observations observations() {
        return observations;
    }

    Scoring scoring() {
        return scoring;
    }

    /** The fixed values and the starts, with NaN where there is neither. */
    double[] given() {
        return given.clone();
    }

    boolean isFixed(int k) {
        return known.get(k).fixed();
    }

    int[] free() {
        return IntStream.range(0, names.size()).filter(k -> !isFixed(k)).toArray();
    }

    Bounds bounds() {
        return new Bounds(
                known.stream().mapToDouble(Coefficient::lower).toArray(),
                known.stream().mapToDouble(Coefficient::upper).toArray());
    }

    /** The point at which an earlier fit of this problem ended. */
    double[] pointOf(Fit fit) {
        Map<String, Double> values = fit.values();
        if (!values.keySet().containsAll(names)) {
            throw new InputException("the fit of '" + fit.id() + "' has no value for some of " + names);
        }
        return names.stream().mapToDouble(values::get).toArray();
    }

    /** A row for each observation. */
    Sample sample() {
        Sample sample = new Sample(
                model.inputs(observations.data()),
                Columns.parts(observations.values()),
                Arrays.stream(observations.weights()).map(Math::sqrt).toArray());
        return target.error() == ErrorMeasure.RELATIVE ? sample.relative() : sample;
    }

    /** The SSE on some rows, less a constant. */
    Objective objective(Sample rows, Progress progress) {
        boolean logarithmic = target.error() == ErrorMeasure.LOG;
        return new Objective(model, logarithmic ? rows : rows.merged(), logarithmic, progress);
    }

    Expr filledIn(Expr part, double[] point) {
        Map<String, Expr> values = new HashMap<>();
        for (int k = 0; k < point.length; k++) {
            values.put(names.get(k), Expr.of(point[k]));
        }
        return part.substitute(values);
    }

    Values predict(double[] point, Dataset rows) {
        return DataFormulas.evaluate(filledIn(formula, point), rows);
    }

    Score score(double[] point) {
        return scoring.score(predict(point, observations.data()), free().length);
    }

    Fit fit(List<Estimate> estimates, Score score, boolean converged, List<String> warnings) {
        return new Fit(id, target, formula, estimates, score, converged, warnings);
    }

    /** The error for a formula that is not finite at a point, which names the first row at fault. */
    InputException notFinite(double[] point, String circumstance) {
        Dataset data = observations.data();
        Values predicted = predict(point, data);
        String place = IntStream.range(0, data.rowCount())
                .filter(row -> !Double.isFinite(scoring.squaredError(predicted, row)))
                .mapToObj(row -> ", as on " + data.describeRow(row))
                .findFirst()
                .orElse("");
        String fault = target.error() == ErrorMeasure.LOG ? "is not finite or has the wrong sign " : "is not finite ";
        return InputException.in(data.source(), "the formula " + formula + " " + fault + circumstance + place);
    }
}
