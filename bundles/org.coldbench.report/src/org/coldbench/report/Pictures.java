package org.coldbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coldbench.charts.AntennaDrawing;
import org.coldbench.charts.Axis;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Export;
import org.coldbench.charts.FitCharts;
import org.coldbench.charts.Grid;
import org.coldbench.charts.HeatMap;
import org.coldbench.charts.Labels;
import org.coldbench.charts.Series;
import org.coldbench.charts.Series.Style;
import org.coldbench.charts.SurfaceChart;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.study.Figure;
import org.coldbench.study.Figure.Kind;
import org.coldbench.study.result.FigureResult;
import org.coldbench.study.result.FigureResult.Banded;
import org.coldbench.study.result.FigureResult.Layer;
import org.coldbench.study.result.FigureResult.Parity;
import org.coldbench.study.result.FigureResult.Plot;

/**
 * Chooses the chart, styles and page for the numbers of one figure.
 *
 * @param data gives the units of the parameters
 * @param dataName what the legend calls the rows
 */
record Pictures(Figure figure, Dataset data, String dataName) {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 420;
    private static final int ANTENNA_HEIGHT = 500;
    private static final int PANELS_WIDTH = 940;

    /** Data with more points than this along a curve reads better as a line than as marks. */
    private static final int MOST_MARKS = 60;

    static String defaultCaption(FigureResult result) {
        Figure figure = result.figure();
        String quantity = figure.label().isEmpty() ? Labels.of(figure.quantity()) : figure.label();
        String x = Labels.of(figure.x());
        return switch (figure.kind()) {
            case GEOMETRY -> "The antenna.";
            case CURVE -> quantity + " against " + x + ".";
            case HEATMAP, SURFACE ->
                quantity + " over " + x + " and " + Labels.of(figure.y().orElseThrow()) + ".";
            case PARITY -> "Predicted against actual " + quantity + ". A perfect model would lie on the dashed line.";
        };
    }

    Export of(FigureResult.Content content) {
        if (content instanceof FigureResult.Antenna antenna) {
            return Export.of(AntennaDrawing.of("", antenna.structure()).annotated(antenna.annotations()))
                    .sized(WIDTH, ANTENNA_HEIGHT);
        }
        if (content instanceof Parity parity) {
            return Export.of(parity(parity)).sized(WIDTH, HEIGHT);
        }
        Plot plot = plotOf(content)
                .map(own -> figure.relative() ? departures(own) : own)
                .orElseThrow();
        Axis value = valueAxis(plot.label(), plot.unit());
        if (figure.kind() == Kind.CURVE) {
            List<Series> series = curves(plot);
            if (content instanceof Banded banded) {
                series.addAll(bands(banded));
            }
            return Export.of(new CurveChart("", axis(figure.x()), value, series))
                    .sized(WIDTH, HEIGHT);
        }
        List<Grid> grids = Stream.concat(Stream.of(plot.data()), plot.models().stream())
                .map(layer ->
                        new Grid(plot.models().isEmpty() ? "" : name(layer), layer.x(), layer.y(), layer.values()))
                .toList();
        Axis x = axis(figure.x());
        Axis y = axis(figure.y().orElseThrow());
        return Export.of(
                        figure.kind() == Kind.SURFACE
                                ? new SurfaceChart("", x, y, value, grids)
                                : new HeatMap("", x, y, value, grids))
                .sized(grids.size() == 1 ? WIDTH : PANELS_WIDTH * Math.max(2, grids.size()) / 2, HEIGHT);
    }

    static Optional<Plot> plotOf(FigureResult.Content content) {
        return Optional.of(content instanceof Banded banded ? banded.plot() : content)
                .filter(Plot.class::isInstance)
                .map(Plot.class::cast);
    }

    static double mean(Layer layer) {
        return Arrays.stream(layer.values()).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    private static Plot departures(Plot plot) {
        double mean = mean(plot.data());
        return new Plot(
                "Departure from the mean",
                "%",
                departure(plot.data(), mean),
                plot.swept().map(layer -> departure(layer, mean)),
                plot.models().stream()
                        .map(layer -> departure(layer, mean(layer)))
                        .toList(),
                plot.divisor());
    }

    private static Layer departure(Layer layer, double mean) {
        double[] percent = Arrays.stream(layer.values())
                .map(value -> 100 * (value - mean) / Math.abs(mean))
                .toArray();
        return new Layer(layer.name(), layer.x(), layer.y(), percent, layer.smooth());
    }

    private String name(Layer layer) {
        return layer.name().isEmpty() ? dataName : layer.name();
    }

    private Axis axis(String parameter) {
        return Axis.of(
                Labels.of(parameter), data.find(parameter).map(Column::unit).orElse(""));
    }

    private Axis valueAxis(String label, String unit) {
        return Axis.of(label.isEmpty() ? Labels.of(figure.quantity()) : label, unit)
                .logarithmic(figure.logScale());
    }

    /** Without a family each layer has its colour. With one, each member has, and the layers differ in style. */
    private List<Series> curves(Plot plot) {
        boolean family = figure.y().isPresent();
        Layer solved = plot.data();
        Style style = solved.smooth()
                        && (solved.x().length > MOST_MARKS || plot.models().isEmpty())
                ? Style.LINE
                : Style.MARKS;
        List<Series> series = new ArrayList<>();
        for (int j = 0; j < solved.y().length; j++) {
            String member = family
                    ? axis(figure.y().get()).describe(solved.y()[j])
                    : plot.models().isEmpty() ? "" : dataName;
            series.add(curve(member, solved, j, style).inGroup(j));
            if (style == Style.LINE && plot.swept().isPresent()) {
                series.add(
                        curve(family ? "" : "points of the sweep", plot.swept().get(), j, Style.MARKS)
                                .inGroup(j));
            } else if (style == Style.LINE && solved.x().length <= MOST_MARKS) {
                series.add(curve("", solved, j, Style.MARKS).inGroup(j));
            }
        }
        for (int m = 0; m < plot.models().size(); m++) {
            Layer model = plot.models().get(m);
            Style modelStyle = !model.smooth() ? Style.RINGS : style == Style.LINE || m > 0 ? Style.DASHED : Style.LINE;
            for (int j = 0; j < model.y().length; j++) {
                series.add(
                        curve(family ? "" : model.name(), model, j, modelStyle).inGroup(family ? j : m + 1));
            }
            if (family) {
                series.add(Series.of(model.name(), new double[0], new double[0], modelStyle)
                        .inGroup(Series.NEUTRAL));
            }
        }
        return series;
    }

    /** Each in the colour of its curve. */
    private List<Series> bands(Banded banded) {
        List<Series> bands = new ArrayList<>();
        for (int m = 0; m < banded.plot().models().size(); m++) {
            Layer model = banded.plot().models().get(m);
            for (int j = 0; model.smooth() && j < model.y().length; j++) {
                double[] widths = row(banded.halfWidths().get(m), model, j);
                bands.add(FitCharts.band(model.x(), row(model.values(), model, j), widths)
                        .inGroup(figure.y().isPresent() ? j : m + 1));
            }
        }
        return bands;
    }

    private static double[] row(double[] values, Layer layer, int member) {
        return Arrays.copyOfRange(values, member * layer.x().length, (member + 1) * layer.x().length);
    }

    private static Series curve(String name, Layer layer, int member, Style style) {
        return Series.of(name, layer.x(), row(layer.values(), layer, member), style);
    }

    private CurveChart parity(Parity parity) {
        Axis quantity = valueAxis(parity.label(), parity.unit());
        List<Series> series = new ArrayList<>();
        parity.models().forEach(model -> series.add(Series.marks(model.name(), parity.data(), model.values())));
        double[] ends = Arrays.stream(parity.data())
                .filter(v -> Double.isFinite(v) && (v > 0 || !figure.logScale()))
                .sorted()
                .toArray();
        if (ends.length > 0) {
            double[] diagonal = {ends[0], ends[ends.length - 1]};
            series.add(Series.dashed("", diagonal, diagonal).inGroup(Series.NEUTRAL));
        }
        return new CurveChart(
                "",
                Axis.of(quantity.label() + ", " + dataName, quantity.unit()).logarithmic(figure.logScale()),
                Axis.of(quantity.label() + ", predicted", quantity.unit()).logarithmic(figure.logScale()),
                series);
    }
}
