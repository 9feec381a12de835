package org.coldbench.charts.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.charts.Axis;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Grid;
import org.coldbench.charts.HeatMap;
import org.coldbench.charts.Labels;
import org.coldbench.charts.Series;
import org.coldbench.fitting.Region;
import org.coldbench.modelling.CheckedModel;

/**
 * Where a model's errors lie: the worst of the checked points in each cell of a grid over the two inputs on which the
 * error depends most, or along the only input.
 */
public final class ErrorMap {
    /** A cell's worst error is noisy unless it has about this many random points. */
    private static final int POINTS_PER_CELL = 8;

    private static final int FEWEST_CELLS = 4;
    private static final int MOST_CELLS = 40;
    private static final int CELLS_ON_A_CURVE = 600;
    private static final int NONE = -1;

    private final CheckedModel model;
    private final List<Region.Side> inputs;
    private final double[] errors;
    private final int cells;
    private final List<Region.Side> sides;

    /** The map of the recommended candidate. */
    public ErrorMap(CheckedModel model) {
        this.model = model;
        inputs = model.region().sides();
        errors = model.errors().columns().get(inputs.size()).values();
        double filled = (double) model.recommended().error().points() / POINTS_PER_CELL;
        cells = inputs.size() == 1
                ? CELLS_ON_A_CURVE
                : (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, Math.sqrt(filled)));
        sides = inputs.stream()
                .sorted(Comparator.comparingDouble(side -> -spread(errorsAt(worstByCell(List.of(side))))))
                .limit(2)
                .sorted(Comparator.comparingInt(inputs::indexOf))
                .toList();
    }

    private static double spread(double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private double[] valuesOf(Region.Side side) {
        return model.errors().columns().get(inputs.indexOf(side)).values();
    }

    /** The point with the worst error in each cell. The first side varies fastest, and the outer cells are centred on the ends. */
    private int[] worstByCell(List<Region.Side> axes) {
        int[] worst = new int[axes.size() == 1 ? cells : cells * cells];
        Arrays.fill(worst, NONE);
        List<double[]> columns = axes.stream().map(this::valuesOf).toList();
        for (int point = 0; point < errors.length; point++) {
            int cell = 0;
            for (int axis = axes.size() - 1; axis >= 0; axis--) {
                double share = axes.get(axis).shareOf(columns.get(axis)[point]);
                cell = cell * cells + (int) Math.round(Math.max(0, Math.min(1, share)) * (cells - 1));
            }
            worst[cell] = worst[cell] != NONE && errors[worst[cell]] > errors[point] ? worst[cell] : point;
        }
        return worst;
    }

    private double[] errorsAt(int[] points) {
        return IntStream.of(points)
                .mapToDouble(point -> point == NONE ? Double.NaN : errors[point])
                .toArray();
    }

    /** A heat map, or for one input a curve. The title may be empty. */
    public Figure figure(String title) {
        List<Axis> axes = sides.stream()
                .map(side -> Axis.of(Labels.of(side.name()), model.unit(side.name())))
                .toList();
        double[] worstAt = sides.stream()
                .mapToDouble(side -> model.recommended().error().worstAt().get(side.name()))
                .toArray();
        Axis error = Axis.of(sides.size() == 1 ? "error" : "worst error", "").between(0, Double.NaN);
        if (sides.size() == 1) {
            int[] points =
                    IntStream.of(worstByCell(sides)).filter(p -> p != NONE).toArray();
            double[] along = valuesOf(sides.get(0));
            Series curve = Series.line(
                    "", IntStream.of(points).mapToDouble(p -> along[p]).toArray(), errorsAt(points));
            Series worst = Series.rings(
                    "", worstAt, new double[] {model.recommended().error().worst()});
            return new CurveChart(title, axes.get(0), error, List.of(curve, worst));
        }
        Grid grid = new Grid("", steps(sides.get(0)), steps(sides.get(1)), errorsAt(worstByCell(sides)));
        return new RingedMap(
                new HeatMap(title, axes.get(0), axes.get(1), error, List.of(grid)), worstAt[0], worstAt[1]);
    }

    private double[] steps(Region.Side side) {
        return Grid.steps(side.low(), side.high(), cells);
    }

    /** What the figure shows, in two sentences. */
    public String caption() {
        List<String> hidden = inputs.stream()
                .filter(side -> !sides.contains(side))
                .map(side -> Labels.of(side.name()))
                .toList();
        String shown = sides.size() == 1
                ? "The figure has the error at the checked points"
                : "The map has the worst error among the checked points nearby";
        return shown + (hidden.isEmpty() ? "" : ", at any " + String.join(" and ", hidden))
                + ". The ring marks the worst of all.";
    }
}
