package org.coldbench.charts.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Grid;
import org.coldbench.charts.PolarChart;
import org.coldbench.charts.Series;
import org.coldbench.charts.slice.ChartData;
import org.coldbench.charts.slice.ChartSettings;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Template;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.WireCurrent;
import org.coldbench.solver.testkit.StandIns;
import org.junit.jupiter.api.Test;

class ExplorationTest {
    private static final Template DIPOLE = StandIns.dipole();

    /** Gives a sinusoidal current, and a resistance of {@code ohms} for each half wavelength. */
    private static Solver textbook(String id, double ohms) {
        return StandIns.solver(id, (wire, settings) -> {
            double resistance = 2 * ohms * wire.length();
            double[] t = Grid.steps(0, 1, 101);
            double[] current = Arrays.stream(t)
                    .map(place -> Math.sin(Math.PI * place) / resistance)
                    .toArray();
            Solution solution = new Solution(
                    NetworkMatrix.of(1, resistance, 0),
                    Optional.empty(),
                    List.of(new WireCurrent(t, new double[][] {current}, new double[1][t.length])),
                    List.of(),
                    "");
            return settings.estimateError()
                    ? solution.withError(
                            ErrorEstimate.between(solution.impedance(), NetworkMatrix.of(1, resistance, 0.2)))
                    : solution;
        });
    }

    private static List<Solved> solve(double ohms, boolean slow) {
        List<Solved> results = new ArrayList<>();
        Solved.solve(
                DIPOLE,
                DIPOLE.defaults(),
                structure -> textbook("book", ohms),
                SolverSettings.DEFAULT,
                slow,
                Progress.NONE,
                results::add);
        return results;
    }

    @Test
    void aSlowSolverGivesItsMatricesBeforeTheirError() {
        assertEquals(
                List.of("150 + j0", "150 + j0  ± 0.2"),
                solve(150, true).stream()
                        .map(solved -> solved.impedanceCells()[0][0])
                        .toList());
        assertEquals(1, solve(150, false).size());
        assertEquals("−6.02 dB  ∠0.0°", solve(150, false).get(0).scatteringCells(50)[0][0]);
    }

    @Test
    void aHalfWaveDipoleHasItsTextbookPattern() {
        Solved solved = solve(73.08, false).get(0);
        PolarChart cut = Patterns.polar(solved, 0, Patterns.Cut.ELEVATION, 0);
        assertEquals("φ = 0°, peak 2.15 dBi", cut.title());
        double field = Math.cos(Math.PI / 2 * Math.cos(Math.PI / 6)) / Math.sin(Math.PI / 6);
        assertEquals(-30, cut.series().get(0).x()[150], 1e-9);
        assertEquals(2.15 + 20 * Math.log10(field), cut.series().get(0).y()[150], 0.01);
        assertEquals(
                "peak 2.15 dBi",
                Patterns.spatial(solved, Solved.ALL_PORTS, Progress.NONE).title());
    }

    @Test
    @SuppressWarnings("deprecation")
    void aSweepOverlaysTwoSolversAndHasHolesWhereThereIsNoAntenna() {
        AtomicReference<List<ChartData>> finest = new AtomicReference<>();
        new LineSweep(
                        DIPOLE,
                        DIPOLE.defaults(),
                        "L",
                        List.of(structure -> textbook("one", 50), structure -> textbook("two", 60)),
                        SolverSettings.DEFAULT)
                .run(Progress.NONE, finest::set);
        List<Series> series = ((CurveChart) LineSweep.chart(finest.get(), ChartSettings.NONE, 0.5)).series();
        assertEquals(
                List.of("one", "two", ""), series.stream().map(Series::name).toList());
        for (int s = 0; s < 2; s++) {
            double[] lengths = series.get(s).x();
            for (int i = 0; i < lengths.length; i++) {
                assertEquals(
                        lengths[i] < 0.1 ? Double.NaN : (100 + 20 * s) * lengths[i],
                        series.get(s).y()[i],
                        1e-9);
            }
        }
    }
}
