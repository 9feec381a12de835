package org.coldbench.evaluator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.Measure;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;

/** What an {@link Evaluator} found at some points, which are counted from 0. A quantity that is missing is NaN. */
public final class Evaluation {
    private static final int FEW_WARNINGS = 3;

    private final Inputs inputs;
    private final double[][] points;
    private final List<Measure> measures;
    private final double[][] measured;
    private final NetworkMatrix[] impedances;
    private final Solver[] solvers;
    private final String[] problems;
    private final List<List<String>> warnings;
    private final boolean[] interpolated;

    Evaluation(Inputs inputs, double[][] points, List<Measure> measures) {
        int size = points.length == 0 ? 1 : points[0].length;
        if (points.length != inputs.slots().length || Arrays.stream(points).anyMatch(input -> input.length != size)) {
            throw new IllegalArgumentException("the points need one column of equal length for each input");
        }
        this.inputs = inputs;
        this.points = points;
        this.measures = measures;
        measured = new double[measures.size()][size];
        for (double[] values : measured) {
            Arrays.fill(values, Double.NaN);
        }
        impedances = new NetworkMatrix[size];
        solvers = new Solver[size];
        problems = new String[size];
        warnings = new ArrayList<>(Collections.nCopies(size, List.of()));
        interpolated = new boolean[size];
    }

    /** The columns of a result, without values: the parameters, both parts of every entry of Z, and the measures. */
    public static List<Column> layout(List<Parameter> parameters, int ports, List<Measure> measures) {
        List<Column> layout = new ArrayList<>();
        double[] none = {};
        for (Parameter parameter : parameters) {
            layout.add(new Column(parameter.name(), parameter.unit(), Column.Role.INPUT, none));
        }
        for (int entry = 0; entry < ports * ports; entry++) {
            String name = NetworkMatrix.entryName("z", entry / ports, entry % ports, ports);
            layout.add(new Column("re_" + name, "Ω", Column.Role.OUTPUT, none));
            layout.add(new Column("im_" + name, "Ω", Column.Role.OUTPUT, none));
        }
        for (Measure measure : measures) {
            layout.add(new Column(measure.id(), measure.unit(), Column.Role.OUTPUT, none));
        }
        return layout;
    }

    /** Passes on the first few warnings that differ by more than their numbers, which are often a point's own. */
    public static Consumer<String> firstFew(Consumer<String> warnings) {
        Set<String> heard = new HashSet<>();
        return warning -> {
            if (heard.size() < FEW_WARNINGS && heard.add(warning.replaceAll("[-+.\\de]*\\d", "#"))) {
                warnings.accept(warning);
            }
        };
    }

    /** How many points there are. */
    public int size() {
        return problems.length;
    }

    /** Why a point has no impedance, or lacks one of its quantities. */
    public Optional<String> problem(int point) {
        return Optional.ofNullable(problems[point]);
    }

    /** Z at a point that was solved. */
    public Optional<NetworkMatrix> impedance(int point) {
        return Optional.ofNullable(impedances[point]);
    }

    /** The solver of a point that was solved. */
    public Optional<Solver> solver(int point) {
        return Optional.ofNullable(solvers[point]);
    }

    /** Whether a point's result came from a band that its solver interpolated. */
    public boolean isInterpolated(int point) {
        return interpolated[point];
    }

    /** The solver's doubts about a point. */
    public List<String> warnings(int point) {
        return warnings.get(point);
    }

    /** The value at a point of the evaluator's measure with this index. */
    public double measure(int index, int point) {
        return measured[index][point];
    }

    /**
     * An expression at every point. It may name the parameters, the entries of Z, and what the evaluator was {@linkplain
     * Evaluator#computing computing}. The arrays must not be changed.
     *
     * @throws InputException if it names anything else, or a port that the antenna lacks
     */
    public Values values(Expr expression) {
        Map<String, Expr> pairs = new HashMap<>();
        Map<String, double[]> columns = new HashMap<>();
        for (String name : expression.names()) {
            double[] real = column(name);
            if (real != null) {
                columns.put(name, real);
            } else if (column("re_" + name) != null && column("im_" + name) != null) {
                columns.put("re_" + name, column("re_" + name));
                columns.put("im_" + name, column("im_" + name));
                pairs.put(name, Quantities.fromParts(name));
            } else {
                throw new InputException("'" + name + "' is not among the quantities that were computed");
            }
        }
        return expression.substitute(pairs).evaluate(columns, size());
    }

    /** A row for every point, holes included: the inputs, Z for as many ports as the first solved point has, and the rest. */
    public Dataset toDataset(String source) {
        int ports = Arrays.stream(impedances)
                .filter(Objects::nonNull)
                .findFirst()
                .map(NetworkMatrix::ports)
                .orElse(0);
        List<Parameter> varied =
                Arrays.stream(inputs.slots()).mapToObj(inputs.parameters()::get).toList();
        return new Dataset(
                source,
                layout(varied, ports, measures).stream()
                        .map(column -> new Column(column.name(), column.unit(), column.role(), column(column.name())))
                        .toList());
    }

    /** The values of a parameter, a measure or a part of an entry of Z, in that order of preference; or null. */
    double[] column(String name) {
        int input = inputs.names().indexOf(name);
        if (input >= 0) {
            return points[input];
        }
        for (int p = 0; p < inputs.parameters().size(); p++) {
            if (inputs.parameters().get(p).name().equals(name)) {
                double[] held = new double[size()];
                Arrays.fill(held, inputs.held()[p]);
                return held;
            }
        }
        for (int m = 0; m < measured.length; m++) {
            if (measures.get(m).id().equals(name)) {
                return measured[m];
            }
        }
        return MatrixEntry.named(name)
                .filter(MatrixEntry::isImpedance)
                .map(entry -> entry.inEach(impedances))
                .orElse(null);
    }

    Inputs inputs() {
        return inputs;
    }

    List<Measure> measures() {
        return measures;
    }

    ParameterValues point(int point) {
        return inputs.point(points, point);
    }

    Structure build(int point) {
        return inputs.template().build(point(point));
    }

    /** Whether a point has been neither solved nor given up. */
    boolean isOpen(int point) {
        return impedances[point] == null && problems[point] == null;
    }

    void solved(int point, Solver solver, Solution solution) {
        impedances[point] = solution.impedance();
        solvers[point] = solver;
        warnings.set(point, solution.warnings());
    }

    void measured(int point, int measure, double value) {
        measured[measure][point] = value;
    }

    void markInterpolated(int point) {
        interpolated[point] = true;
    }

    /** A point keeps its first problem. */
    void fail(int point, String reason) {
        problems[point] = problems[point] == null ? reason : problems[point];
    }
}
