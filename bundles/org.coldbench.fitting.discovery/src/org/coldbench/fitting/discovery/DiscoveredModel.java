package org.coldbench.fitting.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.DeclaredModel;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.Score;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Layout;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.formula.Operator;

/**
 * A formula that a search found. Its only numbers other than coefficients are 1 and, in a real formula for a table, the
 * powers 2 and 3.
 *
 * @param target what it describes
 * @param formula in the names of columns and coefficients
 * @param coefficients their values, fitted to all rows, in order of appearance
 * @param digits how many significant digits they need for the formula to be as good in print
 * @param r2 on all rows
 * @param r2Holdout on the fifth of the rows that the search never saw, before the coefficients were fitted to those too
 * @param r2Between for a formula with an input on a grid: R² on whole values of that input that were left out of a
 *     refit, for the input where it is least. Held-out rows of a grid have neighbours that give them away.
 * @param worstError the largest absolute residual, in the target's unit
 */
public record DiscoveredModel(
        Target target,
        Expr formula,
        Map<String, Double> coefficients,
        int digits,
        double r2,
        double r2Holdout,
        OptionalDouble r2Between,
        double worstError) {
    /** Copies the coefficients, keeping their order. */
    public DiscoveredModel {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
    }

    /**
     * A fit of a {@linkplain #toCandidate() discovered formula}, to be counted and printed as a search's own result is. It has no
     * held-out score. Empty for a fit of any other model.
     */
    public static Optional<DiscoveredModel> of(Fit fit, int digits) {
        Score score = fit.score();
        return fit.id().matches("discovered\\.\\d+(,.*)?")
                ? Optional.of(new DiscoveredModel(
                        fit.target(),
                        fit.formula(),
                        fit.values(),
                        digits,
                        score.r2(),
                        Double.NaN,
                        OptionalDouble.empty(),
                        score.worstError()))
                : Optional.empty();
    }

    /** How many coefficients a fit has. Those of a discovered formula include any whole exponents that a refit holds. */
    public static int coefficientsOf(Fit fit) {
        return of(fit, 1)
                .map(DiscoveredModel::coefficientCount)
                .orElse(fit.score().coefficientCount());
    }

    /** A fit's size for a table: its coefficients, and for a discovered formula {@linkplain #size() its exponents too}. */
    public static String sizeOf(Fit fit) {
        return of(fit, 1)
                .map(DiscoveredModel::size)
                .orElse(Integer.toString(fit.score().coefficientCount()));
    }

    /** The coefficients, and after a plus any whole exponents: "6 + 2". */
    public String size() {
        int exponents = numberCount() - coefficientCount();
        return coefficientCount() + (exponents == 0 ? "" : " + " + exponents);
    }

    /** How many numbers were fitted. */
    public int coefficientCount() {
        return coefficients.size();
    }

    /** How many numbers were fitted or searched for: the coefficients, and each different whole exponent. */
    public int numberCount() {
        return new Formula(formula, coefficients).count();
    }

    /** The formula in the names of columns alone, with every digit of its coefficients. */
    public Expr withNumbers() {
        return new Formula(formula, coefficients).withNumbers();
    }

    /** The same, with its coefficients to {@link #digits()}, or as the fractions and multiples of π that they are. */
    public Expr withRoundedNumbers() {
        return Layout.withNumerals(new Formula(formula, coefficients), digits);
    }

    /**
     * The formula as a paper sets it, from each left side to its right side: first the target, and then each repeated or
     * long part that has been given a name.
     */
    public Map<Expr, Expr> equations() {
        return Layout.equations(
                target.quantity(), withRoundedNumbers(), withNumbers().names());
    }

    /** The right side of the first of the {@link #equations()}, then "where" and the others, as plain text or LaTeX. */
    public String print(Notation notation) {
        boolean latex = notation == Notation.LATEX;
        List<String> parts = new ArrayList<>();
        equations()
                .forEach((left, right) ->
                        parts.add(parts.isEmpty() ? notation.print(right) : notation.equation(left, right)));
        String main = parts.remove(0);
        return parts.isEmpty()
                ? main
                : main
                        + (latex ? ",\\quad \\mathrm{where}\\ " : ", where ")
                        + String.join(latex ? ",\\quad " : ", ", parts);
    }

    /** An entry of {@code models} in the commands' JSON, to which more may be added. */
    public Map<String, Object> toJson(boolean recommended) {
        Map<String, Object> values = new LinkedHashMap<>();
        coefficients.forEach((name, value) -> values.put(name, Map.of("value", value)));
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("formula", formula.toString());
        object.put("coefficient_count", coefficientCount());
        object.put("number_count", numberCount());
        object.put("coefficients", values);
        object.put("r2", r2);
        object.put("r2_holdout", r2Holdout);
        r2Between.ifPresent(value -> object.put("r2_between", value));
        object.put("worst_error", worstError);
        object.put("recommended", recommended);
        object.put("text", print(Notation.TEXT));
        object.put(
                "equations",
                equations().entrySet().stream()
                        .map(line -> Notation.TEXT.equation(line.getKey(), line.getValue()))
                        .toList());
        object.put("latex", print(Notation.LATEX));
        object.put("numpy", Notation.NUMPY.print(withNumbers()));
        return object;
    }

    /**
     * A model for the fitting service, with the id {@code discovered.N}, that starts from these coefficients. Its one set of
     * coefficients, {@code discovered}, has them as they are printed.
     */
    public CandidateModel toCandidate() {
        List<Coefficient> starts = new ArrayList<>();
        Map<String, String> printed = new LinkedHashMap<>();
        coefficients.forEach((name, value) -> {
            Coefficient named = Coefficient.named(name);
            starts.add(isWholeExponent(formula, name) ? named.fixedAt(value) : named.startingAt(value));
            printed.put(
                    name,
                    Layout.withNumerals(new Formula(Expr.name(name), Map.of(name, value)), digits)
                            .toString());
        });
        return new DeclaredModel(
                "discovered." + coefficientCount(),
                formula.toString(),
                "Found by search",
                Optional.of(target.quantity().toString()),
                starts,
                List.of(new CoefficientSet("discovered", printed, OptionalDouble.empty())),
                "",
                List.of(),
                OptionalDouble.empty());
    }

    /** Such an exponent is not refitted, as its base may be negative. */
    private boolean isWholeExponent(Expr expr, String name) {
        if (expr instanceof Expr.Binary power
                && power.operator() == Operator.POWER
                && power.right().equals(Expr.name(name))) {
            return coefficients.get(name) % 1 == 0;
        }
        return expr.children().stream().anyMatch(child -> isWholeExponent(child, name));
    }
}
