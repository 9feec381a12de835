package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Rounding;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/**
 * Rounds the coefficients of a table's formula, and scores it again. A least-squares residual is orthogonal to small
 * changes of the formula, so the loss is the distance from the formula's own values, and a few rows measure that.
 *
 * @param fitted the rows, weighted as the formula was fitted
 * @param scored the same rows, weighted for R²
 */
record ModelRounding(List<String> inputs, Samples fitted, Samples scored) implements UnaryOperator<DiscoveredModel> {
    private static final int ROWS = 400;

    /** The share that rounding may add to the sum of squares. */
    private static final double LOSS = 0.004;

    @Override
    public DiscoveredModel apply(DiscoveredModel model) {
        Formula formula = new Formula(model.formula(), model.coefficients());
        double before = fitted.r2(formula.at(inputs, fitted.inputs()));
        double allowed = LOSS * Math.max(0, 1 - before) + Candidate.EXACT;
        Samples few = fitted.range(0, ROWS);
        Samples own = new Samples(few.inputs(), formula.at(inputs, few.inputs()), few.scale());
        Formula rounded = Rounding.of(formula, inputs, own, 2, 0, Math.sqrt(allowed / 2), true);

        ComplexColumn predicted = rounded.at(inputs, scored.inputs());
        if (!(fitted.r2(predicted) >= before - 2 * allowed)) {
            return model;
        }
        return new DiscoveredModel(
                model.target(),
                model.formula(),
                rounded.coefficients(),
                Math.max(model.digits(), Digits.needed(rounded, inputs, few)),
                scored.r2(predicted),
                model.r2Holdout(),
                model.r2Between(),
                scored.largestMiss(predicted));
    }
}
