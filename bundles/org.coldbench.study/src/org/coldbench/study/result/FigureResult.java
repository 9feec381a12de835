package org.coldbench.study.result;

import java.util.List;
import java.util.Optional;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Annotation;
import org.coldbench.geometry.Structure;
import org.coldbench.study.Figure;

/**
 * The numbers behind a figure.
 *
 * @param conditions a sentence on what became of the parameters that are on no axis, or empty
 */
public record FigureResult(Figure figure, Content content, String conditions) {
    /** What there is to draw. */
    public sealed interface Content {}

    /** The antenna at one point. */
    public record Antenna(Structure structure, List<Annotation> annotations) implements Content {}

    /**
     * A quantity over one or two parameters.
     *
     * @param label the quantity's name, or empty for its formula
     * @param data as it was solved or read
     * @param swept the part of {@code data} at the study's own values of x, where the figure solved others too
     * @param divisor what data and models were divided by, with its numbers filled in
     */
    public record Plot(
            String label, String unit, Layer data, Optional<Layer> swept, List<Layer> models, Optional<Expr> divisor)
            implements Content {}

    /**
     * The curves of a figure that asks for confidence bands.
     *
     * @param halfWidths for each of the plot's models, how far its 95% band reaches either side of each of its values; NaN
     *     where it has none
     */
    public record Banded(Plot plot, List<double[]> halfWidths) implements Content {}

    /** Predictions against the data, row by row. */
    public record Parity(String label, String unit, double[] data, List<Prediction> models) implements Content {}

    /** The figure could not be made. */
    public record Missing(String reason) implements Content {}

    /**
     * Values on a grid. A curve without a family has one y, which is NaN.
     *
     * @param values the one at (x[i], y[j]) is at {@code j * x.length + i}; NaN where there is none
     * @param smooth whether neighbouring values may be joined by a line
     */
    public record Layer(String name, double[] x, double[] y, double[] values, boolean smooth) {}

    /** A model's value on each row. */
    public record Prediction(String name, double[] values) {}
}
