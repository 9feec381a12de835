package org.coldbench.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.data.Dataset;
import org.coldbench.evaluator.Bands;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.surrogate.internal.Approximation.Checked;

/** A table of impedances against frequency, and the rational function that fits it. Every fourth row is kept for the check. */
public final class Measurements {
    private static final int FEWEST_ROWS = 8;
    private static final int HELD_OUT_ONE_IN = 4;

    /** A longer table is thinned for the fit, and all of the other rows go to the check. */
    private static final int MOST_FITTED = 1500;

    /** The rows that were held out may be a little worse than those that chose the order. */
    private static final double AIM = 0.85;

    private final Optional<Region.Side> band;
    private final double[] mhz;
    private final List<double[]> values;
    private final Response.Network network;
    private final Region region;

    /** The rows that cover a band, or all of them. */
    public Measurements(Dataset data, Optional<Region.Side> band, Expr target, OptionalDouble floor) {
        this.band = band;
        ImpedanceTarget impedance = ImpedanceTarget.of(target)
                .orElseThrow(() -> new InputException(
                        "a model of measured data is of z or of one entry, such as z11, and not of " + target));
        double[] frequency = data.values(Bands.FREQUENCY);
        int[] rows = covering(band, frequency);
        if (rows.length < FEWEST_ROWS) {
            DoubleSummaryStatistics all = Arrays.stream(frequency).summaryStatistics();
            throw InputException.in(
                    data.source(),
                    "a model needs at least " + FEWEST_ROWS + " frequencies"
                            + (all.getCount() < FEWEST_ROWS
                                    ? ", and the table has " + all.getCount()
                                    : " in its range; the table has " + all.getCount() + ", from "
                                            + Numbers.exact(all.getMin()) + " to " + Numbers.exact(all.getMax())
                                            + " MHz"));
        }
        mhz = Arrays.stream(rows).mapToDouble(row -> frequency[row]).toArray();
        List<double[]> columns = impedanceColumns(data);
        int ports = (int) Math.sqrt(columns.size() / 2);
        values = Arrays.stream(rows)
                .mapToObj(row -> impedance.valueIn(NetworkMatrix.of(
                        ports,
                        columns.stream().mapToDouble(column -> column[row]).toArray())))
                .toList();
        for (int i = 0; i < rows.length; i++) {
            if (!(mhz[i] >= 0) || !Double.isFinite(mhz[i] + Matrices.dot(values.get(i), values.get(i)))) {
                throw InputException.in(
                        data.source(),
                        data.describeRow(rows[i]) + " has a negative frequency or a value that is not finite");
            }
            if (i > 0 && mhz[i] == mhz[i - 1]) {
                throw InputException.in(
                        data.source(),
                        Numbers.exact(mhz[i])
                                + " MHz occurs twice; a model of a table has frequency as its only input");
            }
        }
        network = impedance.response(values, floor);
        region = new Region(List.of(new Region.Side(Bands.FREQUENCY, mhz[0], mhz[mhz.length - 1])));
    }

    /** In order of frequency: the rows within a band, and the next one beyond each end that lies between two. */
    private static int[] covering(Optional<Region.Side> band, double[] frequency) {
        double low = band.map(side -> Arrays.stream(frequency)
                        .filter(f -> f <= side.low())
                        .max()
                        .orElse(side.low()))
                .orElse(Double.NaN);
        double high = band.map(side -> Arrays.stream(frequency)
                        .filter(f -> f >= side.high())
                        .min()
                        .orElse(side.high()))
                .orElse(Double.NaN);
        return IntStream.range(0, frequency.length)
                .filter(row -> band.isEmpty() || frequency[row] >= low && frequency[row] <= high)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> frequency[row]))
                .mapToInt(row -> row)
                .toArray();
    }

    /** Says so if the rows fall short of the band, or if a fit has failed on data that no passive, reciprocal circuit has. */
    public List<String> doubts(Checked fitted, double tolerance) {
        List<String> doubts = new ArrayList<>();
        Region.Side covered = region.sides().get(0);
        if (band.filter(side -> side.low() < covered.low() || side.high() > covered.high())
                .isPresent()) {
            doubts.add("the table ends within the range, so the model holds only from " + Numbers.exact(covered.low())
                    + " to " + Numbers.exact(covered.high()) + " MHz");
        }
        double[] misses = values.stream()
                .mapToDouble(value -> network.error(network.decode(network.encode(value)), value))
                .toArray();
        int worst = largest(misses);
        if (fitted.error().worst() > tolerance && misses[worst] > tolerance) {
            doubts.add("the circuit is passive and reciprocal, and the data is not: at " + Numbers.exact(mhz[worst])
                    + " MHz that alone makes an error of " + Numbers.rounded(misses[worst], 2));
        }
        return doubts;
    }

    private static int largest(double[] errors) {
        return IntStream.range(0, errors.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> errors[row]))
                .orElseThrow();
    }

    /** Both parts of every entry, row by row. */
    private static List<double[]> impedanceColumns(Dataset data) {
        long entries = DataFormulas.complexVariables(data).stream()
                .filter(name -> name.matches("z\\d[\\d_]+"))
                .count();
        int ports = (int) Math.max(1, Math.ceil(Math.sqrt(entries)));
        return IntStream.range(0, 2 * ports * ports)
                .mapToObj(at -> data.values(
                        NetworkMatrix.entryName(at % 2 == 0 ? "re_z" : "im_z", at / 2 / ports, at / 2 % ports, ports)))
                .toList();
    }

    /** The median and the 95th percentile are over the rows that the fit never saw, and the worst is over all. */
    public Checked fit(double tolerance, BooleanSupplier stop) {
        int stride = (mhz.length + MOST_FITTED - 1) / MOST_FITTED;
        IntPredicate fitted =
                row -> row == mhz.length - 1 || (stride > 1 ? row % stride == 0 : row % HELD_OUT_ONE_IN != 2);
        int[] seen = IntStream.range(0, mhz.length).filter(fitted).toArray();
        double[][] seenAt = {Arrays.stream(seen).mapToDouble(row -> mhz[row]).toArray()};
        List<double[]> seenValues = Arrays.stream(seen).mapToObj(values::get).toList();
        Approximation model = RationalSearch.lowestOrder(
                region,
                FrequencySamples.of(network, seenAt[0], seenValues),
                candidate -> Arrays.stream(candidate.errors(seenAt, seenValues))
                        .max()
                        .orElseThrow(),
                AIM * tolerance,
                stop);
        double[] errors = model.errors(new double[][] {mhz}, values);
        double[] unseen = IntStream.range(0, mhz.length)
                .filter(fitted.negate())
                .mapToDouble(row -> errors[row])
                .sorted()
                .toArray();
        int worst = largest(errors);
        CheckedError error = new CheckedError(
                unseen[unseen.length / 2],
                unseen[(int) (0.95 * unseen.length)],
                errors[worst],
                Map.of(Bands.FREQUENCY, mhz[worst]),
                unseen.length);
        List<double[]> map = IntStream.range(0, mhz.length)
                .mapToObj(row -> new double[] {mhz[row], errors[row]})
                .toList();
        return new Checked(model, error, model.map(map), seen.length);
    }
}
