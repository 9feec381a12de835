/**
 * The search for complex formulas, and for a solver's real ones, by stepwise nonlinear regression.
 *
 * <p>A formula is a {@code Series} of {@code Product}s of {@code Power}s of {@code Variable}s and {@code Block}s. An
 * {@code Ascent} improves the best few for each number of coefficients: {@code Insertions} screens a {@code Dictionary}
 * of atoms at every place in a formula, {@code Reductions} takes out what matters least, and a {@code Circuit} gives the
 * values and derivatives for each fit. {@code StepwiseSearch} runs many ascents, and is the way in.
 */
package org.coldbench.fitting.discovery.internal.stepwise;
