package org.coldbench.modelling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.formula.Expr;

/**
 * One row of a typeset equation.
 *
 * @param left the left side, if the row starts an equation
 * @param joint what comes before the right side: "=" in a first row, and otherwise "+", or "" before a minus
 */
public record EquationRow(Optional<Expr> left, String joint, Expr right) {
    /** A row for each equation, however wide. They go from each left side to its right side. */
    public static List<EquationRow> of(Map<Expr, Expr> equations) {
        return equations.entrySet().stream()
                .map(equation -> new EquationRow(Optional.of(equation.getKey()), "=", equation.getValue()))
                .toList();
    }
}
