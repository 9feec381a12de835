package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Figure;
import org.coldbench.charts.PolarChart;
import org.coldbench.charts.Series;
import org.coldbench.charts.SmithChart;

/**
 * Traces that are kept from earlier figures, to compare before and after. Each is drawn dashed, and only over a figure
 * of the same kind whose axes mean the same.
 */
public final class Pins {
    /** No pins. */
    public static final Pins NONE = new Pins(List.of(), 0);

    /** More would be a tangle, so the oldest gives way. */
    private static final int MOST = 4;

    private static final Set<Series.Style> OWN = Set.of(Series.Style.LINE, Series.Style.JOINED, Series.Style.MARKS);

    private final List<Pin> pins;
    private final int count;

    private record Pin(List<String> meaning, List<SmithChart.Trace> traces) {}

    private Pins(List<Pin> pins, int count) {
        this.pins = pins;
        this.count = count;
    }

    /** Whether a figure has traces to pin: curves, a polar cut or a Smith chart. */
    public static boolean suits(Figure figure) {
        return !meaning(figure).isEmpty();
    }

    public boolean isEmpty() {
        return pins.isEmpty();
    }

    /** These and a figure's own traces. Its guides, bands, rings and dashed lines only accompany those, and are left out. */
    public Pins plus(Figure figure) {
        List<SmithChart.Trace> own = traces(figure).stream()
                .filter(trace -> trace.impedance().group() != Series.NEUTRAL
                        && OWN.contains(trace.impedance().style()))
                .toList();
        String name = "pin " + (count + 1);
        List<SmithChart.Trace> kept = own.stream()
                .map(trace -> {
                    Series series = trace.impedance();
                    String detail = own.size() > 1 ? series.name() : figure.title();
                    return new SmithChart.Trace(
                            Series.of(
                                    detail.isEmpty() ? name : name + ": " + detail,
                                    series.x(),
                                    series.y(),
                                    series.style() == Series.Style.MARKS ? Series.Style.RINGS : Series.Style.DASHED),
                            trace.at());
                })
                .toList();
        return new Pins(
                Stream.concat(pins.stream().skip(pins.size() < MOST ? 0 : 1), Stream.of(new Pin(meaning(figure), kept)))
                        .toList(),
                count + 1);
    }

    /** A figure with the pins that belong on it. */
    public Figure over(Figure figure) {
        List<SmithChart.Trace> shown = pins.stream()
                .filter(pin -> pin.meaning.equals(meaning(figure)))
                .flatMap(pin -> pin.traces.stream())
                .toList();
        if (shown.isEmpty()) {
            return figure;
        }
        List<SmithChart.Trace> all = new ArrayList<>(traces(figure));
        all.addAll(shown);
        Series first = all.get(0).impedance();
        if (first.name().isEmpty()) {
            all.set(
                    0,
                    new SmithChart.Trace(
                            Series.of("now", first.x(), first.y(), first.style())
                                    .inGroup(first.group()),
                            all.get(0).at()));
        }
        List<Series> series = all.stream().map(SmithChart.Trace::impedance).toList();
        if (figure instanceof CurveChart chart) {
            return new CurveChart(chart.title(), chart.x(), chart.y(), series);
        }
        if (figure instanceof PolarChart chart) {
            // A pinned pattern that is stronger than the present one must stay within the rim.
            double top = series.stream()
                    .flatMapToDouble(cut -> Arrays.stream(cut.y()))
                    .filter(Double::isFinite)
                    .map(Math::ceil)
                    .reduce(chart.level().high(), Math::max);
            return new PolarChart(
                    chart.title(),
                    chart.angle(),
                    chart.level().between(chart.level().low(), top),
                    series,
                    chart.fromZenith());
        }
        SmithChart chart = (SmithChart) figure;
        return new SmithChart(chart.title(), chart.referenceOhms(), chart.along(), all);
    }

    private static List<String> meaning(Figure figure) {
        if (figure instanceof CurveChart chart) {
            return List.of("curves", chart.x().caption(), chart.y().caption());
        }
        if (figure instanceof PolarChart chart) {
            return List.of("polar", chart.angle().caption(), chart.level().caption());
        }
        return figure instanceof SmithChart chart
                ? List.of("Smith", chart.along().caption())
                : List.of();
    }

    /** A figure's series, each with what varies along it. */
    private static List<SmithChart.Trace> traces(Figure figure) {
        if (figure instanceof SmithChart chart) {
            return chart.traces();
        }
        List<Series> series = figure instanceof CurveChart curves
                ? curves.series()
                : figure instanceof PolarChart cuts ? cuts.series() : List.of();
        return series.stream().map(one -> new SmithChart.Trace(one, one.x())).toList();
    }
}
