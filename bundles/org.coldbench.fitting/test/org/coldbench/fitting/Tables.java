package org.coldbench.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;

/** Small tables and problems for the tests. */
final class Tables {
    private Tables() {}

    static Dataset of(Column... columns) {
        return new Dataset("test.csv", List.of(columns));
    }

    /** y = law(x) on evenly spaced x. */
    static Dataset curve(double from, double to, int rows, DoubleUnaryOperator law) {
        double[] x = IntStream.range(0, rows)
                .mapToDouble(i -> from + (to - from) * i / (rows - 1))
                .toArray();
        return of(Column.of("x", x), Column.of("y", Arrays.stream(x).map(law).toArray()));
    }

    static FitProblem problem(Dataset data, Target target, String formula) {
        return new FitProblem(data, target, DeclaredModel.of(formula, formula));
    }

    /** The fit of y, with options as a user types them. */
    static FitProblem problem(Dataset data, String formula, String starts, String fixed, String bounds) {
        CandidateModel model = CoefficientOptions.parse(starts, fixed, bounds)
                .applyTo(List.of(DeclaredModel.of(formula, formula)))
                .get(0);
        return new FitProblem(data, Target.of("y"), model);
    }

    static Estimate estimate(Fit fit, String name) {
        return fit.coefficients().stream()
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
