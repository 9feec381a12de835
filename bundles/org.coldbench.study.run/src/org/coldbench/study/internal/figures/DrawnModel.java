package org.coldbench.study.internal.figures;

import java.util.Map;
import java.util.Optional;
import org.coldbench.fitting.ConfidenceBand;
import org.coldbench.formula.Expr;

/**
 * A model with the values of its coefficients that a figure shows.
 *
 * @param band if the figure is to shade one
 */
public record DrawnModel(String name, Expr formula, Map<String, Expr> coefficients, Optional<ConfidenceBand> band) {
    /** A formula in the data's columns and this model's coefficients, with the numbers filled in. */
    Expr fillIn(Expr expr) {
        return expr.substitute(coefficients);
    }
}
