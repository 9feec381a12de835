package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.ErrorMeasure;
import org.coldbench.fitting.Observations;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.fitting.discovery.internal.numeric.Vectors;

/**
 * The rows of a target, in a random order, with the first fifth held out from the search.
 *
 * @param imaginary for a complex target, the imaginary part on each row; the table has the real part
 * @param inputs the name of each of the table's inputs
 * @param angles those of them that may be angles in degrees
 * @param notes what was left out
 */
record RowSplit(Table all, Optional<double[]> imaginary, List<String> inputs, Set<String> angles, List<String> notes) {
    /** More rows than this tell no more about a formula of one line. */
    static final int MOST_ROWS = 50_000;

    private static final int LEAST_ROWS = 10;
    private static final int FEW_ROWS = 50;
    private static final int MOST_INPUTS = Long.SIZE;
    private static final int ONE_HELD_OUT_IN = 5;

    /** The squares of values beyond this, or below its reciprocal, come too near the limits of a double. */
    private static final double LARGEST_TARGET = 1e100;

    /** Evaluates the target and gathers the given inputs, or chooses them if there are none. */
    static RowSplit of(Dataset data, Target target, List<String> given, RandomSource random) {
        DataFormulas.requireKnown(target.quantity(), data);
        List<String> offered = given.isEmpty() ? Inputs.choose(data, target) : given;
        Observations observed = target.observe(data, offered);
        int count = observed.data().rowCount();
        if (count < LEAST_ROWS) {
            throw InputException.in(
                    data.source(), "a search needs at least " + LEAST_ROWS + " rows, and there are only " + count);
        }
        List<String> notes = new ArrayList<>(observed.warnings());
        if (count < FEW_ROWS) {
            notes.add("with only " + count + " rows, a formula may fit by chance");
        }
        if (count > MOST_ROWS) {
            notes.add("the fits and their scores use a random " + MOST_ROWS + " of the " + count + " rows");
        }
        List<String> inputs = offered.stream()
                .filter(name -> varies(observed.data().values(name)))
                .toList();
        checkInputs(data, inputs);
        List<String> inTarget = DataFormulas.columns(target.quantity(), data);
        List<String> results = data.names().stream()
                .filter(name -> !offered.contains(name) && !inTarget.contains(name) && varies(data.values(name)))
                .toList();
        if (given.isEmpty() && !results.isEmpty()) {
            notes.add("not taken as inputs: " + String.join(", ", results));
        }
        int[] order = Arrays.copyOf(random.shuffled(count), Math.min(count, MOST_ROWS));
        Table rows = table(observed, inputs, target.error()).select(order);
        Optional<double[]> imaginary = Optional.ofNullable(observed.values().im())
                .map(part -> IntStream.of(order).mapToDouble(row -> part[row]).toArray());
        checkTarget(data, target, rows.target(), imaginary.orElse(rows.target()));
        Set<String> angles = inputs.stream()
                .filter(name -> Inputs.mayBeDegrees(observed.data().column(name)))
                .collect(Collectors.toUnmodifiableSet());
        return new RowSplit(rows.normalised(), imaginary, inputs, angles, notes);
    }

    /** Logarithmic error is taken as relative error, which it equals to first order. */
    private static Table table(Observations observed, List<String> inputs, ErrorMeasure measure) {
        double[] values = observed.values().re();
        double[] scale = new double[values.length];
        Arrays.setAll(
                scale,
                i -> Math.sqrt(observed.weights()[i])
                        / (measure == ErrorMeasure.ABSOLUTE
                                ? 1
                                : observed.values().abs(i)));
        return new Table(inputs.stream().map(observed.data()::values).toArray(double[][]::new), values, scale, 0);
    }

    private static void checkInputs(Dataset data, List<String> inputs) {
        if (inputs.isEmpty()) {
            throw InputException.in(
                    data.source(), "no input column varies; name the inputs if one was taken for a result");
        }
        if (inputs.size() > MOST_INPUTS) {
            throw InputException.in(
                    data.source(),
                    "there are " + inputs.size() + " inputs, and a search takes at most " + MOST_INPUTS
                            + ": name those to use");
        }
    }

    private static void checkTarget(Dataset data, Target target, double[] re, double[] im) {
        String subject = "the target '" + target.quantity() + "'";
        if (!varies(re) && !varies(im)) {
            throw InputException.in(
                    data.source(), subject + " is the same on every row, so there is nothing to explain");
        }
        double largest = Stream.of(re, im)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (largest > LARGEST_TARGET || largest < 1 / LARGEST_TARGET) {
            throw InputException.in(
                    data.source(), subject + " must have a size from 1e-100 to 1e100: scale it, or take its log()");
        }
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    /** Any column may be a frequency, and so may multiply another in a phase. */
    InputUnits units() {
        return new InputUnits(angles, Set.copyOf(inputs), 2 * Math.PI);
    }

    boolean isComplex() {
        return imaginary.isPresent();
    }

    /** All the rows, scaled so that the best constant's errors have a root mean square of 1. */
    Samples samples() {
        ComplexColumn target = new ComplexColumn(all.target(), imaginary.orElse(new double[all.rows()]));
        return new Samples(all.inputs(), target, all.scale()).normalised();
    }

    int heldOutCount() {
        return all.rows() / ONE_HELD_OUT_IN;
    }

    /** The held-out rows. If they are too few to have a variance of their own, R² is against that of all rows. */
    Table heldOut() {
        int count = heldOutCount();
        Table rows = all.select(IntStream.range(0, count).toArray());
        if (all.rows() >= FEW_ROWS && varies(rows.target())) {
            return rows.normalised();
        }
        Vectors.scale(Math.sqrt((double) all.rows() / count), rows.scale(), rows.scale());
        return rows;
    }

    Table training() {
        return all.select(IntStream.range(heldOutCount(), all.rows()).toArray()).normalised();
    }
}
