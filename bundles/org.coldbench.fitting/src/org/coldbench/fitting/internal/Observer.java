package org.coldbench.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.InvalidRowsException;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.Target;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;
import org.coldbench.formula.Values;

/** Selects and checks the rows of a target. */
public final class Observer {
    private static final int MOST_ROWS_NAMED = 10;

    /** A wrapped phase in radians stays within a turn of 0, give or take noise. */
    private static final double LARGEST_IN_RADIANS = 7;

    private final Target target;
    private final Dataset data;
    private final List<String> inputs;
    private final double[][] inputValues;
    private final Values values;
    private final double[] weights;
    private final double[] sigma;

    /** Evaluates the target's expressions. */
    public Observer(Target target, Dataset data, List<String> inputs) {
        this.target = target;
        this.data = data;
        this.inputs = inputs;
        inputValues = inputs.stream().map(data::values).toArray(double[][]::new);
        values = DataFormulas.evaluate(target.quantity(), data);
        weights = target.weights()
                .map(expr -> DataFormulas.evaluateReal(expr, data))
                .orElse(null);
        sigma = target.sigma()
                .map(expr -> DataFormulas.evaluateReal(expr, data))
                .orElse(null);
    }

    /** The valid rows that pass the filter. */
    public Observations observe() {
        int[] candidates = target.filter()
                .map(filter -> DataFormulas.rowsWhere(filter, data))
                .orElseGet(() -> IntStream.range(0, data.rowCount()).toArray());
        int[] weighted = weights == null
                ? candidates
                : Arrays.stream(candidates).filter(row -> weights[row] != 0).toArray();
        int[] rows = Arrays.stream(weighted).filter(row -> fault(row) == null).toArray();
        List<String> warnings = new ArrayList<>();
        int invalid = weighted.length - rows.length;
        if (invalid > 0) {
            String count = invalid == 1 ? "1 row" : invalid + " rows";
            if (!target.skipInvalid() || rows.length == 0) {
                throw new InvalidRowsException(
                        data.source(), count + " cannot be fitted: " + faults(weighted, invalid));
            }
            warnings.add(count + " left out: " + faults(weighted, invalid));
        }
        if (rows.length == 0) {
            String cause = candidates.length > 0
                    ? "every weight is 0"
                    : "no row has " + target.filter().orElse(null);
            throw InputException.in(data.source(), data.rowCount() == 0 ? "there are no rows" : cause);
        }
        return observations(rows, warnings);
    }

    private Observations observations(int[] rows, List<String> warnings) {
        boolean all = rows.length == data.rowCount();
        Dataset kept = all ? data : data.rows(rows);
        Values observed = all ? values : Columns.pick(values, rows);
        double turn = target.unwrap() ? turn(observed) : 0;
        if (target.unwrap()) {
            double[][] along = inputs.stream().map(kept::values).toArray(double[][]::new);
            observed = Values.real(Unwrapping.unwrap(observed.re(), along, turn));
        }
        return new Observations(
                kept, observed, Arrays.stream(rows).mapToDouble(this::weight).toArray(), turn, warnings);
    }

    private double weight(int row) {
        return (weights == null ? 1 : weights[row]) / (sigma == null ? 1 : sigma[row] * sigma[row]);
    }

    private String faults(int[] rows, int invalid) {
        List<String> named = Arrays.stream(rows)
                .filter(row -> fault(row) != null)
                .limit(MOST_ROWS_NAMED)
                .mapToObj(row -> data.describeRow(row) + ": " + fault(row))
                .toList();
        return String.join("; ", named) + (invalid > named.size() ? "; and " + (invalid - named.size()) + " more" : "");
    }

    /** Why a row cannot be fitted, or null. */
    private String fault(int row) {
        for (int k = 0; k < inputValues.length; k++) {
            if (!Double.isFinite(inputValues[k][row])) {
                return inputs.get(k) + " is " + Numbers.exact(inputValues[k][row]);
            }
        }
        if (!values.isFinite(row)) {
            return target.quantity() + " is " + Numbers.exact(values.isComplex() ? values.abs(row) : values.re()[row]);
        }
        if (sigma != null && !(sigma[row] > 0 && Double.isFinite(sigma[row]))) {
            return "sigma is " + Numbers.exact(sigma[row]) + ", and must be positive";
        }
        if (!(weight(row) > 0 && Double.isFinite(weight(row)))) {
            return "the weight is " + Numbers.exact(weight(row)) + ", and must be positive";
        }
        if (target.error() != ErrorMeasure.ABSOLUTE && values.abs(row) == 0) {
            return target.quantity() + " is 0, which has no " + target.error().id() + " error";
        }
        return null;
    }

    /** The formula says which unit a phase has, or else the column's unit does, or else the size of the values. */
    private double turn(Values phase) {
        if (phase.isComplex()) {
            throw new InputException("only a phase can be unwrapped, and " + target.quantity() + " is complex");
        }
        Expr quantity = target.quantity();
        String unit = quantity instanceof Expr.Name name
                ? data.column(name.name()).unit().toLowerCase(Locale.ROOT)
                : "";
        boolean degrees = quantity instanceof Expr.Call call && call.function() == Function.DEG
                || unit.startsWith("deg")
                || unit.equals("°")
                || !unit.startsWith("rad") && Arrays.stream(phase.re()).anyMatch(v -> Math.abs(v) > LARGEST_IN_RADIANS);
        return degrees ? 360 : 2 * Math.PI;
    }
}
