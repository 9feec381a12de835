package org.coldbench.modelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.CheckedError;
import org.coldbench.fitting.discovery.ModelResult;
import org.coldbench.formula.Expr;

/**
 * One formula or numerical model, with its errors on points that it never saw.
 *
 * @param text a formula on one line, or words such as "a Chebyshev series of 120 terms"
 * @param equations from each left side to its right side: the target, and then the named parts. A numerical model has none.
 * @param numpy a formula as one Python expression; empty for a numerical model
 * @param r2 a formula's, on the check's random points
 */
public record Candidate(
        String text, Map<Expr, Expr> equations, String numpy, int coefficients, CheckedError error, OptionalDouble r2) {
    private static final String EQUALS = " = ";
    private static final int R2_DECIMALS = 4;
    private static final int NUMERICAL_DIGITS = 3;

    /** Copies the equations, keeping their order. */
    public Candidate {
        equations = Collections.unmodifiableMap(new LinkedHashMap<>(equations));
    }

    /** From an entry of {@code models} in the JSON, where an error that is not finite is null. */
    static Candidate of(Map<?, ?> json) {
        Map<Expr, Expr> equations = new LinkedHashMap<>();
        for (Object line : json.get("equations") instanceof List<?> lines ? lines : List.of()) {
            String text = line.toString();
            int equals = text.lastIndexOf(EQUALS);
            equations.put(Expr.parse(text.substring(0, equals)), Expr.parse(text.substring(equals + EQUALS.length())));
        }
        Map<?, ?> error = (Map<?, ?>) json.get("error");
        return new Candidate(
                json.get(equations.isEmpty() ? "formula" : "text").toString(),
                equations,
                json.get("numpy") instanceof String numpy ? numpy : "",
                (int) number(json.get("coefficient_count")),
                new CheckedError(
                        number(error.get("median")),
                        number(error.get("p95")),
                        number(error.get("worst")),
                        numbers(error.get("worst_at")),
                        (int) number(error.get("points"))),
                json.get("r2_holdout") instanceof Number r2
                        ? OptionalDouble.of(r2.doubleValue())
                        : OptionalDouble.empty());
    }

    static double number(Object json) {
        return json instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
    }

    static Map<String, Double> numbers(Object json) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        ((Map<?, ?>) json).forEach((name, value) -> numbers.put(name.toString(), number(value)));
        return Collections.unmodifiableMap(numbers);
    }

    /** For a row of a table: its coefficients, its median, 95th percentile and worst error, and its R² or nothing. */
    public List<String> scores() {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(coefficients)));
        List.of(error.median(), error.p95(), error.worst()).forEach(value -> cells.add(stated(value)));
        cells.add(r2.isPresent() ? Numbers.fixed(r2.getAsDouble(), R2_DECIMALS) : "");
        return cells;
    }

    /** One sentence with the same numbers, less R². */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "With %,d coefficient%s, the median error is %s, the 95th percentile %s and the worst %s.",
                coefficients,
                coefficients == 1 ? "" : "s",
                stated(error.median()),
                stated(error.p95()),
                stated(error.worst()));
    }

    /** As the explanation of its kind of model gives an error. */
    private String stated(double value) {
        return equations.isEmpty() ? Numbers.rounded(value, NUMERICAL_DIGITS) : ModelResult.stated(value);
    }
}
