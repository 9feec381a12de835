/**
 * The search for real formulas, and the sessions that search a table.
 *
 * <p>A formula is a {@code Sum} of {@code Term}s, each a product of {@code Factor}s, kept by {@code Normalizer} in a
 * form that has no spare coefficient. A {@code Climb} improves a {@code Pool} of them on a small sample of the rows,
 * with {@code Growth} and {@code Edits} proposing and {@code Fitter} judging. {@code Search} runs many climbs, on the
 * whole problem and on the parts that {@code Separation} finds, and keeps on a {@code Front} the best that pass
 * the {@code Selection} and the {@code Guard}. There is a front for each {@code Style}, and {@code Findings} chooses
 * between them. {@code Session} is the way in.
 */
package org.coldbench.fitting.discovery.internal;
