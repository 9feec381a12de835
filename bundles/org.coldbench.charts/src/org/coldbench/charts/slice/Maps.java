package org.coldbench.charts.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coldbench.charts.Axis;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Grid;
import org.coldbench.charts.HeatMap;
import org.coldbench.charts.SurfaceChart;
import org.coldbench.charts.slice.ChartSettings.Option;
import org.coldbench.data.Column;

/** A quantity over two parameters: a grid for each source, and one for the model. */
final class Maps {
    /** Levels are used as they are if rows fill at least this share of their grid. */
    private static final double LEAST_FILL = 0.3;

    private static final int FEWEST_NODES = 6;
    private static final int MOST_NODES = 48;

    /** A scattered row counts towards the nodes within this many cells of it. */
    private static final double REACH = 1.5;

    private final Request request;
    private final String x;
    private final String y;

    Maps(Request request) {
        this.request = request;
        x = request.settings().text(Option.X);
        y = request.settings().text(Option.Y);
    }

    Figure figure() {
        boolean several = request.sources().size() > 1 || request.model().isPresent();
        List<Grid> grids = new ArrayList<>();
        for (ChartData source : request.sources()) {
            int[] rows = request.slice(source).rows();
            grids.add(grid(
                    several ? source.name() : "",
                    source,
                    rows,
                    request.solved(source, rows).re()));
        }
        request.model().ifPresent(model -> grids.add(predicted(model.name(), grids.get(0))));
        ChartSettings settings = request.settings();
        Axis yAxis = request.dimension(Option.Y).axis().logarithmic(settings.is(Option.LOG_Y));
        return settings.kind() == ChartKind.SURFACE
                ? new SurfaceChart(
                        request.title(), request.xAxis(), yAxis, request.quantityAxis(), grids, settings.colours())
                : new HeatMap(
                        request.title(), request.xAxis(), yAxis, request.quantityAxis(), grids, settings.colours());
    }

    /** The model at the data's nodes, or else at the data's rows and then averaged as they are. */
    private Grid predicted(String name, Grid data) {
        List<Column> nodes = List.of(
                Column.of(x, Grid.sample("", data.x(), data.y(), (u, v) -> u).z()),
                Column.of(y, Grid.sample("", data.x(), data.y(), (u, v) -> v).z()));
        return request.predictedAt(nodes, Map.of())
                .map(values -> new Grid(name, data.x(), data.y(), values.re()))
                .orElseGet(() -> {
                    int[] rows = request.slice(request.data()).rows();
                    return grid(
                            name,
                            request.data(),
                            rows,
                            request.prediction()
                                    .orElseThrow()
                                    .on(request.data().dataset(), rows)
                                    .re());
                });
    }

    private Grid grid(String name, ChartData source, int[] rows, double[] values) {
        Dimension across = source.dimension(x).orElseThrow();
        Dimension up = source.dimension(y).orElseThrow();
        double cells = (double) across.levels().length * up.levels().length;
        return cells > 0 && rows.length >= LEAST_FILL * cells
                ? atLevels(name, across, up, rows, values)
                : smoothed(name, across, up, rows, values);
    }

    private Grid atLevels(String name, Dimension across, Dimension up, int[] rows, double[] values) {
        int width = across.levels().length;
        double[] sums = new double[width * up.levels().length];
        double[] counts = new double[sums.length];
        boolean repeated = false;
        for (int k = 0; k < rows.length; k++) {
            int i = across.levelOf(rows[k]);
            int j = up.levelOf(rows[k]);
            if (i >= 0 && j >= 0 && Double.isFinite(values[k])) {
                sums[j * width + i] += values[k];
                repeated |= ++counts[j * width + i] > 1;
            }
        }
        if (repeated) {
            request.remark("Rows at the same point are averaged.");
        }
        return new Grid(name, across.levels(), up.levels(), means(sums, counts));
    }

    /** Each node is a mean of the rows near it, weighted by nearness. A node with none near is a hole. */
    private Grid smoothed(String name, Dimension across, Dimension up, int[] rows, double[] values) {
        request.remark("Scattered rows are averaged onto a grid, which flattens sharp peaks.");
        int side = (int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, Math.sqrt(rows.length)));
        int width = across.isStepped() ? Math.min(side, across.levels().length) : side;
        int height = up.isStepped() ? Math.min(side, up.levels().length) : side;
        double[] sums = new double[width * height];
        double[] weights = new double[sums.length];
        for (int k = 0; k < rows.length; k++) {
            double u = (across.values()[rows[k]] - across.low()) / (across.high() - across.low()) * (width - 1);
            double v = (up.values()[rows[k]] - up.low()) / (up.high() - up.low()) * (height - 1);
            if (!Double.isFinite(u + v + values[k])) {
                continue;
            }
            for (int j = Math.max(0, (int) (v + 1 - REACH)); j < Math.min(height, v + REACH); j++) {
                for (int i = Math.max(0, (int) (u + 1 - REACH)); i < Math.min(width, u + REACH); i++) {
                    double weight = (REACH - Math.abs(u - i)) * (REACH - Math.abs(v - j));
                    sums[j * width + i] += weight * weight * values[k];
                    weights[j * width + i] += weight * weight;
                }
            }
        }
        return new Grid(
                name,
                Grid.steps(across.low(), across.high(), width),
                Grid.steps(up.low(), up.high(), height),
                means(sums, weights));
    }

    private static double[] means(double[] sums, double[] weights) {
        Arrays.setAll(sums, k -> sums[k] / weights[k]);
        return sums;
    }
}
