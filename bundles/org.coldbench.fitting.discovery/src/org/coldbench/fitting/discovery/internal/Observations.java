package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;
import org.coldbench.data.Dataset;
import org.coldbench.formula.Expr;

/**
 * The usable rows of a dataset, in a random order, with the first fifth held out from the search.
 *
 * @param inputs the name of each of the table's inputs
 * @param notes what was left out
 */
record Observations(Table all, List<String> inputs, List<String> notes) {
    /** More rows than this tell no more about a formula of one line. */
    static final int MOST_ROWS = 50_000;

    private static final int LEAST_ROWS = 10;
    private static final int MOST_INPUTS = Long.SIZE;
    private static final int ONE_HELD_OUT_IN = 5;

    /** Squares and cubes of values beyond this, or of a spread below its reciprocal, leave the range of a double. */
    private static final double LARGEST_TARGET = 1e100;

    /** Evaluates the target and gathers the given inputs, or chooses them if there are none. */
    static Observations of(Dataset data, String target, List<String> given, Dice dice) {
        Expr expression = resolve(Expr.parse(target), data);
        if (expression.isComplex()) {
            throw new InputException("the target '" + target + "' is complex, and the search is for real formulas: "
                    + "take its abs(), arg(), re() or im()");
        }
        Map<String, double[]> read = new HashMap<>();
        expression.names().forEach(name -> read.put(name, data.values(name)));
        double[] values = expression.evaluate(read, data.rowCount()).re();
        List<String> notes = new ArrayList<>();
        List<String> inputs = inputs(data, expression.names(), given, notes);
        double[][] columns = inputs.stream().map(data::values).toArray(double[][]::new);
        int[] rows = IntStream.of(dice.shuffled(data.rowCount()))
                .filter(i ->
                        Double.isFinite(values[i]) && Arrays.stream(columns).allMatch(x -> Double.isFinite(x[i])))
                .toArray();
        if (rows.length < LEAST_ROWS) {
            throw InputException.in(
                    data.source(),
                    "a search needs at least " + LEAST_ROWS + " rows with a number for the target and for every input ("
                            + String.join(", ", inputs) + "), and there are " + rows.length);
        }
        if (rows.length < data.rowCount()) {
            notes.add("Left out " + (data.rowCount() - rows.length) + " of " + data.rowCount()
                    + " rows, in which the target or an input is missing or infinite.");
        }
        if (rows.length > MOST_ROWS) {
            notes.add("The fits and their scores use a random " + MOST_ROWS + " of the " + rows.length + " rows.");
            rows = Arrays.copyOf(rows, MOST_ROWS);
        }
        Table selected = new Table(columns, values, values, 0).select(rows);
        checkSpread(data, target, selected.target());
        return new Observations(Table.of(selected.inputs(), selected.target()), inputs, notes);
    }

    private static void checkSpread(Dataset data, String target, double[] values) {
        if (!Inputs.varies(values)) {
            throw InputException.in(
                    data.source(),
                    "the target '" + target + "' is the same on every row, so there is nothing to explain");
        }
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        if (largest > LARGEST_TARGET || largest < 1 / LARGEST_TARGET) {
            throw InputException.in(
                    data.source(),
                    "the target '" + target + "' must have a size from 1e-100 to 1e100: scale it, or take its log()");
        }
    }

    /** The target in real columns, with each complex variable x as {@code re_x + j*im_x}. */
    private static Expr resolve(Expr target, Dataset data) {
        Map<String, Expr> complex = new HashMap<>();
        for (String name : target.names()) {
            if (data.find(name).isPresent()) {
                continue;
            }
            if (data.find("re_" + name).isEmpty() || data.find("im_" + name).isEmpty()) {
                throw InputException.in(
                        data.source(), "there is no column '" + name + "'; " + Suggestions.among(name, data.names()));
            }
            complex.put(name, Expr.name("re_" + name).plus(Expr.Constant.J.times(Expr.name("im_" + name))));
        }
        return target.substitute(complex);
    }

    private static List<String> inputs(Dataset data, Set<String> inTarget, List<String> given, List<String> notes) {
        List<String> offered = given.isEmpty() ? Inputs.choose(data, inTarget) : given;
        List<String> results = data.names().stream()
                .filter(name -> !offered.contains(name) && !inTarget.contains(name))
                .toList();
        if (given.isEmpty() && !results.isEmpty()) {
            notes.add("Taken to be results, and not used as inputs: " + String.join(", ", results) + ".");
        }
        List<String> inputs = offered.stream()
                .filter(name -> Inputs.varies(data.values(name)))
                .toList();
        if (inputs.isEmpty()) {
            throw InputException.in(
                    data.source(),
                    "there is no input column that varies; name the inputs if one was taken for a result");
        }
        if (inputs.size() > MOST_INPUTS) {
            throw InputException.in(
                    data.source(),
                    "there are " + inputs.size() + " inputs, and a search takes at most " + MOST_INPUTS
                            + ": name those to use");
        }
        return inputs;
    }

    Table heldOut() {
        return part(0, all.rows() / ONE_HELD_OUT_IN);
    }

    Table training() {
        return part(all.rows() / ONE_HELD_OUT_IN, all.rows());
    }

    private Table part(int from, int to) {
        Table rows = all.select(IntStream.range(from, to).toArray());
        return Table.of(rows.inputs(), rows.target());
    }
}
