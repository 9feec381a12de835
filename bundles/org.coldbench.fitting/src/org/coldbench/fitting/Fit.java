package org.coldbench.fitting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.coldbench.core.Numbers;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.internal.FitJson;
import org.coldbench.fitting.internal.Prediction;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.formula.Values;

/**
 * A formula with values for its coefficients, and how well it describes a target. It does not hold the data.
 *
 * @param id the model's id; for a typed formula, its text
 * @param formula with the coefficients by name
 * @param coefficients in order of first appearance in the formula
 * @param converged whether the optimiser reached a minimum; true where the values were given
 * @param warnings whatever a reader should know before trusting the fit, each a sentence without its full stop
 */
public record Fit(
        String id,
        Target target,
        Expr formula,
        List<Estimate> coefficients,
        Score score,
        boolean converged,
        List<String> warnings) {
    /** Copies the lists. */
    public Fit {
        coefficients = List.copyOf(coefficients);
        warnings = List.copyOf(warnings);
    }

    /** The coefficients' values by name, in their order. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        coefficients.forEach(estimate -> values.put(estimate.name(), estimate.value()));
        return values;
    }

    /** The gravest of the warnings about the optimum in a word or two, for a table; or empty. */
    public String caution() {
        if (!converged) {
            return "not converged";
        }
        for (Estimate.Status status : List.of(Estimate.Status.AT_BOUND, Estimate.Status.UNDETERMINED)) {
            if (coefficients.stream().anyMatch(estimate -> estimate.status() == status)) {
                return status.describe();
            }
        }
        return warnings.isEmpty() ? "" : "has warnings";
    }

    /** The formula with the values filled in, to every digit. */
    public Expr expression() {
        return filledIn(UnaryOperator.identity());
    }

    /** The formula for a reader: fitted values have at most so many significant digits, and others are as written. */
    public Expr expression(int digits) {
        return filledIn(value -> Expr.parse(Numbers.rounded(value.constantValue(), digits)));
    }

    private Expr filledIn(UnaryOperator<Expr> shortenFitted) {
        Map<String, Expr> values = new HashMap<>();
        for (Estimate estimate : coefficients) {
            Expr value = estimate.expression();
            values.put(
                    estimate.name(),
                    switch (estimate.status()) {
                        case FIXED, ROUNDED, GIVEN -> value;
                        default -> shortenFitted.apply(value);
                    });
        }
        return formula.substitute(values).tidy();
    }

    /** The formula's value on every row of any dataset that has its inputs. */
    public Values predict(Dataset data) {
        return DataFormulas.evaluate(expression(), data);
    }

    /** The target on a dataset as this fit sees it. An unwrapped phase is on the same turn as the formula. */
    public Observations observe(Dataset data) {
        return new Prediction(this, data).observations();
    }

    /** The score of these same values on other data, such as held-out points. */
    public Score scoreOn(Dataset data) {
        return new Prediction(this, data).score();
    }

    /**
     * The fit written out. Text and code keep every digit, and code takes the columns of {@code data}. LaTeX and MathML
     * give an equation, with as many digits as it takes to keep R² to four decimals there.
     */
    public String export(Notation notation, Dataset data) {
        return switch (notation) {
            case TEXT -> notation.print(expression());
            case LATEX, MATHML -> notation.equation(target.quantity(), expression(digitsNeeded(data)));
            default -> notation.print(DataFormulas.expand(expression(), data));
        };
    }

    /** The fewest significant digits, from 4 up, at which {@link #expression(int)} keeps R² to four decimals. */
    public int digitsNeeded(Dataset data) {
        return new Prediction(this, data).digitsNeeded();
    }

    /** The fit as JSON values, with the keys of {@code coldbench fit --json}. */
    public Map<String, Object> toJson() {
        return FitJson.write(this);
    }

    /**
     * Reads what {@link #toJson} wrote.
     *
     * @throws org.coldbench.core.InputException if a key is missing or has the wrong type
     */
    public static Fit fromJson(Map<String, Object> json) {
        return FitJson.read(json);
    }
}
