package org.coldbench.surrogate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.surrogate.internal.Response;
import org.coldbench.surrogate.internal.Truth;

/** Networks whose impedances are known in closed form, and surrogates of them. */
final class Circuits {
    static final Region BAND = new Region(List.of(new Region.Side("frequency_mhz", 50, 300)));

    /** The second name is reserved in Python. */
    static final Region PLANE = new Region(List.of(new Region.Side("f", 80, 140), new Region.Side("lambda", 0, 1)));

    private Circuits() {}

    /** With a budget that no machine uses up, so that nothing depends on its speed. */
    static Surrogate.Goal goal(double tolerance) {
        return new Surrogate.Goal(Expr.name("z"), tolerance, OptionalDouble.empty(), Duration.ofDays(1));
    }

    /** A T of two lossless arms, one of them a delay line, on a damped tank. Its resistance matrix is singular: barely passive. */
    static double[] tee(double mhz, double coupling) {
        double x = mhz / 100;
        Complex shared =
                new Complex(1 / 900.0, (x / 1.1 - 1.1 / x) / 200).reciprocal().multiply(coupling);
        Complex first = shared.add(new Complex(0, 300 * (x - 1 / x)));
        Complex second = shared.add(new Complex(0, 75 * Math.tan(0.4 * x)));
        return Arrays.stream(new Complex[] {first, shared, shared, second})
                .flatMapToDouble(z -> Arrays.stream(new double[] {z.getReal(), z.getImaginary()}))
                .toArray();
    }

    static Surrogate of(Region region, double tolerance, Response response, UnaryOperator<double[]> law) {
        Truth truth = new Truth() {
            @Override
            public List<double[]> at(double[][] points, Progress progress) {
                return IntStream.range(0, points[0].length)
                        .mapToObj(point -> law.apply(Arrays.stream(points)
                                .mapToDouble(input -> input[point])
                                .toArray()))
                        .toList();
            }

            @Override
            public Response response(List<double[]> values) {
                return response;
            }
        };
        return new Surrogate(
                goal(tolerance),
                Surrogate.search(truth, region, goal(tolerance), 1, Progress.NONE, () -> false),
                List.of());
    }

    static Response twoPort(int entry) {
        return new Response.Network(2, 200, entry, 50);
    }

    /** A row for each of so many frequencies across the band. */
    static Dataset table(int rows, int ports, Function<Double, double[]> law) {
        double[] mhz = IntStream.range(0, rows)
                .mapToDouble(row -> BAND.sides().get(0).at(row / (rows - 1.0)))
                .toArray();
        List<double[]> values = Arrays.stream(mhz).boxed().map(law).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of("frequency_mhz", mhz)));
        IntStream.range(0, 2 * ports * ports)
                .forEach(at -> columns.add(Column.of(
                        NetworkMatrix.entryName(at % 2 == 0 ? "re_z" : "im_z", at / 2 / ports, at / 2 % ports, ports),
                        values.stream().mapToDouble(value -> value[at]).toArray())));
        return new Dataset("measured.csv", columns);
    }

    /** The largest |ΔZ| / (|Z| + 50 Ω) of any entry. */
    static double error(double[] value, double[] truth) {
        return IntStream.range(0, truth.length / 2)
                .mapToDouble(k -> Math.hypot(value[2 * k] - truth[2 * k], value[2 * k + 1] - truth[2 * k + 1])
                        / (Math.hypot(truth[2 * k], truth[2 * k + 1]) + 50))
                .max()
                .orElseThrow();
    }

    /** Of the real part of a two-port's matrix. */
    static double leastEigenvalue(double[] z) {
        return (z[0] + z[6]) / 2 - Math.hypot((z[0] - z[6]) / 2, (z[2] + z[4]) / 2);
    }
}
