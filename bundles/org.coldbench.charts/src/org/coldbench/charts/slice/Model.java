package org.coldbench.charts.slice;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.formula.Expr;

/**
 * A fitted formula, to be drawn with the data.
 *
 * @param target the quantity that it describes
 * @param formula in the dataset's columns alone, with its coefficients filled in
 * @param rows the condition that picked the rows which it was fitted to
 * @param unwrapped whether the target is a phase that was unwrapped
 */
public record Model(String name, Expr target, Expr formula, Optional<Expr> rows, boolean unwrapped) {
    /** A model of every row, from the text of its formulas. */
    public static Model of(String name, String target, String formula, Map<String, Double> coefficients) {
        Map<String, Expr> numbers = new HashMap<>();
        coefficients.forEach((coefficient, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException(
                        "the coefficient '" + coefficient + "' of " + name + " is not a finite number");
            }
            numbers.put(coefficient, Expr.of(value));
        });
        return new Model(name, Expr.parse(target), Expr.parse(formula).substitute(numbers), Optional.empty(), false);
    }

    /** This model, as fitted to the rows that meet a condition. An empty one is met by all. */
    public Model where(String condition) {
        return new Model(
                name,
                target,
                formula,
                Optional.of(condition).filter(text -> !text.isBlank()).map(Expr::parseCondition),
                unwrapped);
    }

    /** This model, as fitted to a phase that was or was not unwrapped. */
    public Model unwrapped(boolean was) {
        return new Model(name, target, formula, rows, was);
    }

    /** What it says of a quantity that is made from its target: a model of z11 predicts {@code db(z11)} too. */
    public Optional<Expr> predicting(Expr quantity) {
        Expr predicted = replaced(quantity, formula);
        boolean alone = Collections.disjoint(replaced(quantity, Expr.ONE).names(), target.names());
        return alone && !predicted.equals(quantity) ? Optional.of(predicted) : Optional.empty();
    }

    private Expr replaced(Expr expr, Expr replacement) {
        return expr.equals(target) ? replacement : expr.mapChildren(child -> replaced(child, replacement));
    }
}
