package org.coldbench.modelling;

import java.util.Optional;
import org.coldbench.formula.Expr;

/**
 * One row of a typeset equation.
 *
 * @param left the left side, if the row starts an equation
 * @param joint what comes before the right side: "=" in a first row, and otherwise "+", or "" before a minus
 */
public record EquationRow(Optional<Expr> left, String joint, Expr right) {}
