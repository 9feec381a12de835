package org.coldbench.fitting.discovery;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.Coefficient;
import org.coldbench.fitting.DeclaredModel;
import org.coldbench.fitting.Target;
import org.coldbench.formula.Expr;

/**
 * A formula that a search found. Its only numbers other than coefficients are 1, and the powers 2 and 3.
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

    /** How many numbers were fitted. */
    public int coefficientCount() {
        return coefficients.size();
    }

    /** The formula in the names of columns alone, with every digit of its coefficients. */
    public Expr withNumbers() {
        Map<String, Expr> numbers = new HashMap<>();
        coefficients.forEach((name, value) -> numbers.put(name, Expr.of(value)));
        return formula.substitute(numbers);
    }

    /** The formula in the names of columns alone, with its coefficients to {@link #digits()}. */
    public Expr withRoundedNumbers() {
        Map<String, Expr> numbers = new HashMap<>();
        coefficients.forEach(
                (name, value) -> numbers.put(name, Expr.of(Double.parseDouble(Numbers.rounded(value, digits)))));
        return formula.substitute(numbers);
    }

    /** A model for the fitting service, with the id {@code discovered.N}, that starts from these coefficients. */
    public CandidateModel toCandidate() {
        return DeclaredModel.of("discovered." + coefficientCount(), formula.toString())
                .withDescription("Found by search")
                .withTarget(target.quantity().toString())
                .withCoefficients(coefficients.entrySet().stream()
                        .map(entry -> Coefficient.named(entry.getKey()).startingAt(entry.getValue()))
                        .toList());
    }
}
