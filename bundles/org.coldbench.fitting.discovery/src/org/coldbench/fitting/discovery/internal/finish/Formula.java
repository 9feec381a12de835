package org.coldbench.fitting.discovery.internal.finish;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Function;

/** An expression in the names of inputs and coefficients, with the coefficients' values. */
public record Formula(Expr expression, Map<String, Double> coefficients) {
    /** Without the letters that would be read as a constant, an imaginary unit or a digit. */
    private static final String LETTERS = "abcdfghkmnpqrsuvw";

    private static final Set<Function> PERIODIC =
            Set.of(Function.SIN, Function.COS, Function.TAN, Function.COT, Function.SEC, Function.CSC);

    /** Copies the coefficients, keeping their order. */
    public Formula {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
    }

    /** A coefficient's name until {@link #named}. No column can have it. */
    public static String provisionalName(int index) {
        return "#" + index;
    }

    public double[] values() {
        return coefficients.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** With other values, in the coefficients' order. */
    public Formula withValues(double[] values) {
        Map<String, Double> changed = new LinkedHashMap<>();
        coefficients.keySet().forEach(name -> changed.put(name, values[changed.size()]));
        return new Formula(expression, changed);
    }

    /** The expression in the inputs alone. */
    public Expr withNumbers() {
        Map<String, Expr> numbers = new HashMap<>();
        coefficients.forEach((name, value) -> numbers.put(name, Expr.of(value)));
        return expression.substitute(numbers);
    }

    /** The values at points, which are a column for each of the named inputs. */
    public ComplexColumn at(List<String> inputs, double[][] points) {
        Map<String, double[]> columns = new HashMap<>();
        inputs.forEach(name -> columns.put(name, points[columns.size()]));
        return ComplexColumn.of(withNumbers().evaluate(columns, points[0].length));
    }

    /** With a number in place of one coefficient. */
    public Formula holding(String name, double value) {
        Map<String, Double> rest = new LinkedHashMap<>(coefficients);
        rest.remove(name);
        return new Formula(expression.substitute(Map.of(name, Expr.of(value))), rest);
    }

    /** The coefficients that weight the real part of a periodic function's argument, or an exponential's imaginary part. */
    Set<String> phaseWeights() {
        Set<String> names = new LinkedHashSet<>();
        collectAngles(expression, names);
        names.retainAll(coefficients.keySet());
        return names;
    }

    private static void collectAngles(Expr expr, Set<String> angles) {
        if (expr instanceof Expr.Call call && (call.function() == Function.EXP || PERIODIC.contains(call.function()))) {
            collectWeights(call.argument(), call.function() == Function.EXP, angles);
        }
        expr.children().forEach(child -> collectAngles(child, angles));
    }

    /** The leading name of each real term of a sum, or of each imaginary one. */
    private static void collectWeights(Expr sum, boolean imaginary, Set<String> weights) {
        for (Expr term : Layout.terms(sum)) {
            List<Expr> factors = new ArrayList<>(Layout.factors(term));
            factors.replaceAll(
                    factor -> factor instanceof Expr.Negate ? factor.children().get(0) : factor);
            boolean turned = factors.remove(Expr.Constant.J);
            Expr weight = factors.isEmpty() ? Expr.ONE : factors.get(0);
            if (weight instanceof Expr.Name name && turned == imaginary) {
                weights.add(name.name());
            } else if (!turned && Layout.terms(weight).size() > 1) {
                collectWeights(weight, imaginary, weights);
            }
        }
    }

    /** The coefficients and the different numbers other than 1, such as whole exponents. */
    public int count() {
        return withEveryNumberNamed().coefficients.size();
    }

    /** The same value, with a coefficient for each different number other than 1. */
    public Formula withEveryNumberNamed() {
        Map<String, Double> all = new LinkedHashMap<>(coefficients);
        return new Formula(nameNumbers(expression, all), all);
    }

    private static Expr nameNumbers(Expr expr, Map<String, Double> all) {
        if (expr instanceof Expr.Num number && number.value() != 1) {
            String name = "=" + number.value();
            all.put(name, number.value());
            return Expr.name(name);
        }
        return expr.mapChildren(child -> nameNumbers(child, all));
    }

    /** With the coefficients named a, b, c from left to right, less the names that are taken, none negative, and its roots joined. */
    public Formula named(Collection<String> taken) {
        List<String> order = new ArrayList<>(expression.names());
        order.retainAll(coefficients.keySet());
        Map<String, Expr> renamed = new HashMap<>();
        Map<String, Double> values = new LinkedHashMap<>();
        int next = 0;
        for (String old : order) {
            String name;
            do {
                int round = next / LETTERS.length();
                name = LETTERS.charAt(next++ % LETTERS.length()) + (round == 0 ? "" : Integer.toString(round));
            } while (taken.contains(name));
            double value = coefficients.get(old);
            renamed.put(old, value < 0 ? Expr.name(name).negate() : Expr.name(name));
            values.put(name, Math.abs(value));
        }
        return new Formula(Layout.withRootsJoined(expression.substitute(renamed).tidy()), values);
    }
}
