package org.coldbench.surrogate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.evaluator.Evaluation;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.RelativeError;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;
import org.coldbench.solver.NetworkMatrix;

/** A target's values from an {@link Evaluator}. */
public final class SolvedTruth implements Truth {
    private static final int DIGITS = 6;

    private final Evaluator evaluator;
    private final Expr target;
    private final Optional<ImpedanceTarget> impedance;
    private final OptionalDouble floor;
    private final List<String> warnings = new ArrayList<>();
    private final Consumer<String> warn = Evaluation.firstFew(warnings::add);
    private int ports;
    private boolean complex;

    /** The evaluator's inputs are those of the surrogate. */
    public SolvedTruth(Evaluator evaluator, Expr target, OptionalDouble floor) {
        this.floor = floor;
        this.target = target;
        impedance = ImpedanceTarget.of(target);
        // The solver's own interpolation across a band would put its errors into the truth.
        this.evaluator = evaluator.exact(true).computing(impedance.isPresent() ? List.of() : List.of(target));
    }

    @Override
    public List<double[]> at(double[][] points, Progress progress) {
        Evaluation solved = evaluator.evaluate(points, progress);
        List<NetworkMatrix> matrices = new ArrayList<>();
        for (int point = 0; point < solved.size(); point++) {
            Optional<String> problem = solved.problem(point);
            if (problem.isPresent()) {
                throw gap(points, point, problem.get());
            }
            solved.warnings(point).forEach(warn);
            matrices.add(solved.impedance(point).orElseThrow());
            ports = ports == 0 ? matrices.get(0).ports() : ports;
            if (impedance.isPresent() && matrices.get(point).ports() != ports) {
                throw gap(points, point, "the number of ports changes");
            }
        }
        if (impedance.isPresent()) {
            return matrices.stream().map(impedance.get()::valueIn).toList();
        }
        Values values = solved.values(target);
        complex = values.isComplex();
        List<double[]> pairs = new ArrayList<>();
        for (int point = 0; point < values.size(); point++) {
            if (!values.isFinite(point)) {
                throw gap(points, point, target + " is not finite");
            }
            pairs.add(new double[] {values.re()[point], complex ? values.im()[point] : 0});
        }
        return pairs;
    }

    /** The first few of the solver's doubts. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private InputException gap(double[][] points, int point, String cause) {
        String place = IntStream.range(0, points.length)
                .mapToObj(input -> evaluator.inputs().get(input) + "=" + Numbers.rounded(points[input][point], DIGITS))
                .collect(Collectors.joining(" "));
        return new InputException(
                "a model to a tolerance needs every point in its ranges, but at " + place + ": " + cause);
    }

    @Override
    public Response response(List<double[]> values) {
        if (impedance.isPresent()) {
            return impedance.get().response(values, floor);
        }
        if (RelativeError.isInOhms(target)) {
            // Where other ports are driven too, one may take in power, so only a lone port's zin is passive.
            double ohms = floor.orElse(RelativeError.FLOOR_OHMS);
            return complex && ports == 1 ? Response.Network.of(values, 0, ohms) : new Response.Plain(complex, ohms);
        }
        double meanSquare = values.stream()
                .mapToDouble(value -> Matrices.dot(value, value))
                .average()
                .orElseThrow();
        return new Response.Plain(
                complex, floor.orElse(Math.max(Double.MIN_NORMAL, RelativeError.FLOOR_SHARE * Math.sqrt(meanSquare))));
    }
}
