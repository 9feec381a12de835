package org.coldbench.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.formula.Evaluator;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;
import org.coldbench.formula.Operator;

/**
 * A formula made ready for repeated evaluation. Each largest part of it without a coefficient, such as {@code
 * sin(rad(phi))}, becomes an input column that is computed once. Not thread-safe.
 */
final class Model {
    private static final List<String> OBSERVED = List.of("#re", "#im");

    private final List<String> coefficients;
    private final List<Expr> inputs = new ArrayList<>();
    private final Expr formula;
    private final Map<List<Object>, Evaluator> compiled = new HashMap<>();

    /** The formula's complex variables must have been expanded. */
    Model(Expr formula, List<String> coefficients) {
        this.coefficients = coefficients;
        this.formula = withInputs(formula);
    }

    private Expr withInputs(Expr expr) {
        Set<String> names = expr.names();
        if (names.isEmpty()) {
            return expr;
        }
        if (names.stream().anyMatch(coefficients::contains)) {
            return expr.mapChildren(this::withInputs);
        }
        return expr.isComplex()
                ? input(Function.RE.of(expr)).plus(Expr.Constant.J.times(input(Function.IM.of(expr))))
                : input(expr);
    }

    private Expr input(Expr part) {
        if (!inputs.contains(part)) {
            inputs.add(part);
        }
        return Expr.name("#" + inputs.indexOf(part));
    }

    /** The formula in the coefficients and {@link #inputNames()}. */
    Expr formula() {
        return formula;
    }

    List<String> coefficients() {
        return coefficients;
    }

    List<String> inputNames() {
        return IntStream.range(0, inputs.size()).mapToObj(k -> "#" + k).toList();
    }

    double[][] inputs(Dataset data) {
        return inputs.stream()
                .map(part -> DataFormulas.evaluateReal(part, data))
                .toArray(double[][]::new);
    }

    /**
     * An evaluator over a {@link Sample}'s inputs and then its observed parts. For each part of the error, it gives the
     * derivatives with respect to the chosen coefficients, and then the error itself.
     */
    Evaluator errors(int[] chosen, boolean logarithmic) {
        List<Object> key = List.of(Arrays.toString(chosen), logarithmic);
        return compiled.computeIfAbsent(key, unused -> compile(chosen, logarithmic));
    }

    private Evaluator compile(int[] chosen, boolean logarithmic) {
        boolean complex = formula.isComplex();
        Expr re = Expr.name(OBSERVED.get(0));
        Expr observed = complex ? re.plus(Expr.Constant.J.times(Expr.name(OBSERVED.get(1)))) : re;
        List<Expr> terms = new ArrayList<>();
        for (int k : chosen) {
            Expr slope = formula.derivative(coefficients.get(k));
            terms.add(logarithmic ? slope.over(formula) : slope);
        }
        terms.add(logarithmic ? Function.LOG.of(formula.over(observed)) : formula.minus(observed));
        List<Expr> outputs = new ArrayList<>();
        for (Function part : complex ? List.of(Function.RE, Function.IM) : List.of(Function.RE)) {
            terms.forEach(term -> outputs.add(part.of(term)));
        }
        List<String> columns = new ArrayList<>(inputNames());
        columns.addAll(OBSERVED);
        return Evaluator.compile(outputs, columns, coefficients);
    }

    /** As many of these coefficients as can be found in which, taken together, the formula is linear. */
    int[] linearAmong(int[] candidates) {
        List<String> linear = new ArrayList<>();
        for (int k : candidates) {
            linear.add(coefficients.get(k));
            if (degree(formula, linear) > 1) {
                linear.remove(linear.size() - 1);
            }
        }
        return linear.stream().mapToInt(coefficients::indexOf).toArray();
    }

    /** 0 if the expression has none of the names, 1 if it is linear in them, and more otherwise. */
    private static int degree(Expr expr, List<String> names) {
        if (expr instanceof Expr.Name name) {
            return names.contains(name.name()) ? 1 : 0;
        }
        int[] degrees =
                expr.children().stream().mapToInt(child -> degree(child, names)).toArray();
        int highest = Arrays.stream(degrees).max().orElse(0);
        if (expr instanceof Expr.Binary binary) {
            Operator operator = binary.operator();
            return switch (operator) {
                case ADD, SUBTRACT -> highest;
                case MULTIPLY -> Math.min(2, degrees[0] + degrees[1]);
                case DIVIDE -> degrees[1] == 0 ? degrees[0] : 2;
                default -> highest == 0 ? 0 : 2;
            };
        }
        if (expr instanceof Expr.Call call) {
            return switch (call.function()) {
                case RE, IM, CONJ, RAD, DEG -> highest;
                default -> highest == 0 ? 0 : 2;
            };
        }
        return highest;
    }
}
