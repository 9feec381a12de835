/**
 * Formulas: {@link org.coldbench.formula.Expr} parses, differentiates and rewrites them, {@link
 * org.coldbench.formula.Evaluator} computes them a column at a time, and {@link org.coldbench.formula.Notation} prints
 * them.
 */
package org.coldbench.formula;
