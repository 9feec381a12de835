package org.coldbench.charts.live;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Grid;
import org.coldbench.charts.Series;
import org.coldbench.charts.internal.Scale;
import org.coldbench.charts.slice.Chart;
import org.coldbench.charts.slice.ChartData;
import org.coldbench.charts.slice.ChartSettings;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;

/**
 * A template solved along one parameter's usual range by one or more solvers, from coarse to fine, so that there is
 * soon something to draw.
 *
 * @param point the values of the other parameters
 * @param solvers each picks a solver for a structure; the first is sampled most finely
 */
public record LineSweep(
        Template template,
        ParameterValues point,
        String parameter,
        List<Function<Structure, Solver>> solvers,
        SolverSettings settings) {
    private static final int INTERVALS = 192;

    /** Each pass takes the points whose index is a multiple of one of these. */
    private static final int[] STRIDES = {32, 16, 8, 4, 2, 1};

    /** A second solver is drawn as marks, which should stay apart. */
    private static final int FINEST_FOR_MARKS = 4;

    /** A pass is shown only once this long has gone by, since a quick solver's coarse passes would flicker. */
    private static final long FLICKER_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /**
     * Hands over ever finer tables, one for each solver that has begun, and named after it. A point that describes no
     * antenna, or that a solver refuses, is a hole.
     *
     * @throws InputException if no point at all can be solved
     */
    public void run(Progress progress, Consumer<List<ChartData>> results) {
        Parameter swept = template.parameters().get(ParameterValues.indexOf(template.parameters(), parameter));
        double[] values = Grid.steps(swept.low(), swept.high(), INTERVALS + 1);
        Structure here = template.build(point);
        List<Solver> chosen = solvers.stream().map(pick -> pick.apply(here)).toList();
        List<Map<Integer, Outcome>> outcomes = chosen.stream()
                .<Map<Integer, Outcome>>map(solver -> new TreeMap<>())
                .toList();
        long start = System.nanoTime();
        for (int stride : STRIDES) {
            for (int s = 0; s < (stride < FINEST_FOR_MARKS ? 1 : chosen.size()); s++) {
                solve(chosen.get(s), values, stride, outcomes.get(s), progress);
            }
            if (stride == 1 || System.nanoTime() - start > FLICKER_NANOS) {
                results.accept(IntStream.range(0, chosen.size())
                        .mapToObj(s -> new ChartData(
                                chosen.get(s).id(),
                                table(
                                        swept,
                                        values,
                                        outcomes.get(s),
                                        here.ports().size())))
                        .toList());
            }
        }
    }

    /** The chart of some results. On curves, a dashed line marks the parameter's present value. */
    public static Figure chart(List<ChartData> results, ChartSettings settings, double present) {
        Figure figure = Chart.of(results, settings, Optional.empty()).figure();
        if (!(figure instanceof CurveChart curves)) {
            return figure;
        }
        Scale heights = Scale.spanning(
                curves.series().stream().map(Series::y).toList(), curves.y().log());
        List<Series> series = new ArrayList<>(curves.series());
        series.add(Series.dashed("", new double[] {present, present}, new double[] {heights.low(), heights.high()})
                .inGroup(Series.NEUTRAL));
        return new CurveChart(curves.title(), curves.x(), curves.y(), series);
    }

    private void solve(Solver solver, double[] values, int stride, Map<Integer, Outcome> outcomes, Progress progress) {
        Map<Integer, Structure> batch = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i += stride) {
            try {
                if (!outcomes.containsKey(i)) {
                    batch.put(i, template.build(point.with(parameter, values[i])));
                }
            } catch (InputException e) {
                outcomes.put(i, new Outcome.Invalid(e.getMessage()));
            }
        }
        progress.checkCancelled();
        Iterator<Outcome> solved =
                solver.solveAll(List.copyOf(batch.values()), settings, progress).iterator();
        batch.keySet().forEach(index -> outcomes.put(index, solved.next()));
        if (stride == 1 && outcomes.values().stream().noneMatch(Solution.class::isInstance)) {
            throw new InputException(((Outcome.Invalid) outcomes.get(0)).reason());
        }
    }

    private static Dataset table(Parameter swept, double[] values, Map<Integer, Outcome> outcomes, int ports) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                swept.name(),
                swept.unit(),
                Column.Role.INPUT,
                outcomes.keySet().stream().mapToDouble(i -> values[i]).toArray()));
        for (int k = 0; k < 2 * ports * ports; k++) {
            int row = k / 2 / ports;
            int column = k / 2 % ports;
            boolean real = k % 2 == 0;
            double[] part = outcomes.values().stream()
                    .mapToDouble(outcome -> outcome instanceof Solution solution
                                    && solution.impedance().ports() == ports
                            ? real
                                    ? solution.impedance().re(row, column)
                                    : solution.impedance().im(row, column)
                            : Double.NaN)
                    .toArray();
            columns.add(new Column(
                    (real ? "re_" : "im_") + NetworkMatrix.entryName("z", row, column, ports),
                    "Ω",
                    Column.Role.OUTPUT,
                    part));
        }
        return new Dataset("the sweep", columns);
    }
}
