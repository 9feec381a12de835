package org.coldbench.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coldbench.charts.Grid;
import org.junit.jupiter.api.Test;

class ToolsTest {
    private static List<String> labels(double low, double high, boolean log, double room, boolean degrees) {
        return Ticks.major(new Scale(low, high, log), room, degrees).stream()
                .map(Ticks.Tick::label)
                .toList();
    }

    @Test
    void ticksAreRound() {
        assertEquals(List.of("0.1", "0.2", "0.3"), labels(0.1, 0.3, false, 3, false));
        assertEquals(List.of("−180", "−90", "0", "90", "180"), labels(-180, 180, false, 5, true));
        assertEquals(List.of("0", "5×10⁻⁷", "10⁻⁶"), labels(0, 1e-6, false, 3, false));
        assertEquals(List.of("0.2", "0.4", "0.6", "0.8"), labels(0.001, 0.999, false, 2, false));
        assertEquals(List.of("0.1", "1", "10", "100"), labels(0.1, 100, true, 5, false));
        assertEquals(List.of("10⁻¹⁰", "10⁻⁵", "1"), labels(1e-12, 10, true, 3, false));
    }

    @Test
    void aLogarithmicScaleSpansOnlyWhatItCanShow() {
        Scale scale =
                Scale.spanning(List.of(new double[] {-1, 0, Double.NaN, 10, 1000, Double.POSITIVE_INFINITY}), true);
        assertEquals(new Scale(10, 1000, true), scale);
        assertEquals(0.5, scale.fraction(100), 1e-12);
        assertTrue(Double.isNaN(scale.fraction(0)));
    }

    @Test
    void theContourOfAConeIsOneClosedCircle() {
        double[] steps = Grid.steps(-1, 1, 41);
        List<Polyline> lines = Contours.at(
                0.63, steps, steps, Grid.sample("", steps, steps, Math::hypot).z());
        assertEquals(1, lines.size());
        double[] x = lines.get(0).x();
        double[] y = lines.get(0).y();
        double length = 0;
        for (int i = 1; i < x.length; i++) {
            assertEquals(0.63, Math.hypot(x[i], y[i]), 1e-3);
            length += Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
        }
        assertEquals(2 * Math.PI * 0.63, length, 5e-3);
    }

    @Test
    void contoursAtASaddleKeepToTheirOwnQuadrants() {
        double[] ends = {-1, 1};
        for (double level : new double[] {0.25, -0.25}) {
            List<Polyline> lines = Contours.at(
                    level,
                    ends,
                    ends,
                    Grid.sample("", ends, ends, (x, y) -> x * y).z());
            assertEquals(2, lines.size());
            lines.forEach(line -> assertTrue(line.x()[0] * line.x()[1] > 0 && line.y()[0] * line.y()[1] > 0));
        }
    }

    @Test
    void thinningKeepsASpikeAndAnOutlier() {
        double[] x = Grid.steps(0, 500, 200_000);
        double[] y = new Random(1).doubles(x.length, 200, 300).toArray();
        y[77_777] = 3;
        Polyline points = new Polyline(x, y);
        assertEquals(3, points.path().getBounds2D().getMinY());
        Polyline thinned = points.thinned(new Rectangle2D.Double(0, 0, 500, 400));
        assertTrue(thinned.x().length <= 5000);
        assertEquals(3, Arrays.stream(thinned.y()).min().orElseThrow());
    }

    @Test
    void aLineDoesNotCrossAHole() {
        Shape drawn = Theme.solid(2)
                .createStrokedShape(
                        new Polyline(new double[] {0, 10, 20, 30, 40}, new double[] {5, 5, Double.NaN, 5, 5}).path());
        assertTrue(drawn.contains(5, 5) && drawn.contains(35, 5));
        assertFalse(drawn.contains(20, 5));
    }

    @Test
    void aLineToAFarPointKeepsItsSlope() {
        Shape drawn =
                Theme.solid(2).createStrokedShape(new Polyline(new double[] {0, 1e9}, new double[] {0, 2e9}).path());
        assertTrue(drawn.contains(100, 200));
        assertTrue(drawn.getBounds2D().getHeight() < 1e5);
    }
}
