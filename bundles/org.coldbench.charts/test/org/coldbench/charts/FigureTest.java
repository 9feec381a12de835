package org.coldbench.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.formula.Expr;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.WireCurrent;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final double[] RAMP = {0, 1, 2, 3, 4};

    @Test
    void aPointIsDrawnAndReadAtItsPlaceBetweenTheAxes() {
        Figure chart = new CurveChart(
                "",
                Samples.X.between(0, 4),
                Samples.Z.logarithmic().between(1, 1e4),
                List.of(Series.marks("", new double[] {1}, new double[] {1000})));
        Export.Raster raster = Export.of(chart).raster(1);
        Rectangle2D plot = raster.drawing().plots().get(0);
        double x = plot.getX() + plot.getWidth() / 4;
        double y = plot.getY() + plot.getHeight() / 4;
        Drawing.Reading reading = raster.drawing().probe().at(x + 5, y - 5).orElseThrow();
        assertEquals("C = 1 λ\n|Z₁₂| = 1000 Ω", reading.text());
        assertEquals(0, Point2D.distance(x, y, reading.x(), reading.y()), 1e-6);
        assertEquals(0xff0072b2, raster.image().getRGB((int) x, (int) y));
        assertEquals(Optional.empty(), raster.drawing().probe().at(x + 100, y + 100));
    }

    @Test
    void zoomKeepsThePlaceUnderThePointerStill() {
        Viewpoint view = Viewpoint.HOME.panned(0.1, -0.2).zoomed(2, 0.3, 0.9);
        Viewpoint closer = view.zoomed(5, 0.25, 0.75);
        assertEquals(view.left() + 0.25 * view.width(), closer.left() + 0.25 * closer.width(), 1e-12);
        assertEquals(view.bottom() + 0.75 * view.height(), closer.bottom() + 0.75 * closer.height(), 1e-12);
        assertEquals(0.1, closer.width(), 1e-12);
    }

    @Test
    void aHeatMapColoursByValueAndLeavesHolesWhite() {
        Grid grid = Grid.sample("", RAMP, RAMP, (x, y) -> x == 2 && y == 4 ? Double.NaN : x);
        Export.Raster raster = Export.of(new HeatMap("", Samples.X, Samples.Y, Samples.Z, List.of(grid)))
                .raster(1);
        Rectangle2D plot = raster.drawing().plots().get(0);
        Color painted = new Color(
                raster.image().getRGB((int) (plot.getX() + 0.8 * plot.getWidth()), (int) plot.getMaxY() - 20));
        assertEquals(0x7a, painted.getRed(), 4, "viridis is #7ad151 at 0.8");
        assertEquals(0xd1, painted.getGreen(), 4);
        assertEquals(Color.WHITE.getRGB(), raster.image().getRGB((int) plot.getCenterX() + 20, (int) plot.getY() + 20));
        assertEquals(Optional.empty(), raster.drawing().probe().at(plot.getCenterX(), plot.getY() + 5));
        assertEquals(
                "C = 4 λ\nφ = 0°\n|Z₁₂| = 4 Ω",
                raster.drawing()
                        .probe()
                        .at(plot.getMaxX() - 3, plot.getMaxY() - 3)
                        .orElseThrow()
                        .text());
    }

    @Test
    void aSmithChartHasAMatchAtItsCentreAShortAtTheLeftAndInductanceAbove() {
        Series loads = Series.marks("", new double[] {50, 0, 0, 150}, new double[] {0, 0, 50, 0});
        Map<Integer, Drawing.Reading> at = Samples.readings(Samples.draw(
                        new SmithChart("", 50, Samples.X, List.of(new SmithChart.Trace(loads, new double[4]))),
                        Viewpoint.HOME))
                .stream()
                .collect(Collectors.toMap(Drawing.Reading::index, reading -> reading));
        double radius = at.get(0).x() - at.get(1).x();
        assertEquals(360, at.get(0).x(), 1e-9);
        assertTrue(radius > 150);
        assertEquals(at.get(0).y() - radius, at.get(2).y(), 1e-9);
        assertEquals(at.get(0).x() + radius / 2, at.get(3).x(), 1e-9);
        assertTrue(at.get(3).text().endsWith("|Γ| = 0.5, VSWR = 3"), at.get(3).text());
    }

    @Test
    void polarAnglesRunFromTheZenithOrFromTheRight() {
        for (boolean fromZenith : List.of(true, false)) {
            Figure chart = new PolarChart(
                    "",
                    Samples.Y,
                    Samples.Z.between(0, 1),
                    List.of(Series.marks("", new double[] {0, 0, 90}, new double[] {-5, 1, 1})),
                    fromZenith);
            Map<Integer, Drawing.Reading> at = Samples.readings(Samples.draw(chart, Viewpoint.HOME)).stream()
                    .collect(Collectors.toMap(Drawing.Reading::index, reading -> reading));
            Drawing.Reading top = at.get(fromZenith ? 1 : 2);
            Drawing.Reading right = at.get(fromZenith ? 2 : 1);
            assertEquals(at.get(0).x(), top.x(), 1e-9);
            assertEquals(at.get(0).y(), right.y(), 1e-9);
            assertTrue(top.y() < right.y() && top.x() < right.x());
        }
    }

    @Test
    void aNearWallHidesTheFloorBehindItFromEverySide() {
        double[] steps = Grid.steps(-1, 1, 21);
        Grid tower = Grid.sample("", steps, steps, (x, y) -> Math.hypot(x, y) < 0.45 ? 1 : 0);
        Figure chart = new SurfaceChart("", Samples.X, Samples.Y, Samples.Z, List.of(tower));
        for (int turn = 0; turn < 360; turn += 75) {
            // From this high up, the middle of the tower's top is drawn where the floor behind it would be.
            Export.Raster raster =
                    Export.of(chart).from(Viewpoint.HOME.rotated(turn, 46)).raster(1);
            Rectangle2D plot = raster.drawing().plots().get(0);
            int x = (int) plot.getCenterX();
            int y = (int) plot.getCenterY() - 30;
            Color seen = new Color(raster.image().getRGB(x, y));
            assertTrue(
                    seen.getGreen() > 2 * seen.getBlue(), "the yellow top is in front at " + turn + "°, not " + seen);
            assertTrue(raster.drawing().probe().at(x, y).orElseThrow().text().endsWith("= 1 Ω"));
        }
    }

    @Test
    void theCurrentOnAWireIsTheSumOverItsSources() {
        WireCurrent uniform = new WireCurrent(
                new double[] {0, 1}, new double[][] {{0.003, 0.003}, {0, 0}}, new double[][] {{0, 0}, {0.004, 0.004}});
        Structure twoPorts = Structure.inFreeSpace(
                Samples.dipole().wires(),
                List.of(new Port("a", new Gap(0, 0.3, 0.01)), new Port("b", new Gap(0, 0.7, 0.01))));
        AntennaDrawing drawing = AntennaDrawing.of("", twoPorts).withCurrents(List.of(uniform));
        assertTrue(Samples.readings(Samples.draw(drawing, Viewpoint.HOME))
                .get(0)
                .text()
                .endsWith("current = 5 mA"));
        assertTrue(Samples.readings(Samples.draw(drawing.driving(1), Viewpoint.HOME))
                .get(0)
                .text()
                .endsWith("current = 4 mA"));
    }

    @Test
    void onlyCandidatesThatNoSimplerOneBeatsAreOnTheFront() {
        List<FitCharts.Candidate> candidates = List.of(
                new FitCharts.Candidate("c", 5, 1),
                new FitCharts.Candidate("b", 3, 9),
                new FitCharts.Candidate("a", 2, 4),
                new FitCharts.Candidate("failed", 1, Double.NaN));
        assertArrayEquals(
                new double[] {2, 5},
                FitCharts.errorAgainstSize("", Samples.Z, candidates, 0)
                        .series()
                        .get(1)
                        .x());
    }

    @Test
    void awkwardValuesSizesAndViewpointsStillGiveAPicture() {
        double nan = Double.NaN;
        List<double[]> awkward = List.of(
                new double[0],
                new double[] {5},
                new double[] {nan, nan},
                new double[] {0, 0, 0},
                new double[] {-1, Double.POSITIVE_INFINITY, 1},
                new double[] {1e-320, Double.MAX_VALUE, -Double.MAX_VALUE},
                new double[] {1e-250, 1, 1e250},
                new double[] {1, 1 + 1e-15, 1 + 1e-10});
        Random random = new Random(1);
        for (double[] values : awkward) {
            for (boolean log : List.of(false, true)) {
                for (Figure figure : Samples.charts("t", values, values, log)) {
                    Viewpoint view = Viewpoint.HOME
                            .zoomed(Math.pow(10, random.nextInt(-1, 6)), 0.5, 0.5)
                            .rotated(random.nextInt(4) * 90 + 38, random.nextInt(-3, 3) * 66);
                    Export.Raster raster = new Export(figure, 200, 150, view).raster(1);
                    assertNotNull(Samples.ink(raster.image()), figure.toString());
                    assertFalse(raster.drawing()
                            .probe()
                            .at(100, 75)
                            .map(Drawing.Reading::text)
                            .orElse("")
                            .contains("NaN"));
                    assertEquals(
                            3, new Export(figure, 3, 2, view).raster(1).image().getWidth());
                }
            }
        }
    }

    @Test
    void aFractionStandsTallerThanAProductAndALongSumBreaksToFit() {
        Function<String, Rectangle2D> ink = text -> Samples.ink(Export.of(new FormulaFigure(Expr.parse(text)))
                .sized(300, 120)
                .raster(1)
                .image());
        assertTrue(ink.apply("(a+b)/(c+d)").getHeight()
                > 1.7 * ink.apply("(a+b)*(c+d)").getHeight());
        Rectangle2D sum = ink.apply("a*sin(phi) + ".repeat(10) + "1");
        assertTrue(sum.getHeight() > 40 && new Rectangle2D.Double(3, 3, 294, 114).contains(sum), sum.toString());
    }

    @Test
    void labelsAreWrittenAsInAPaper() {
        assertEquals("|Z₁₂|", Labels.of("abs(z12)"));
        assertEquals("∠Z₂₂", Labels.of("deg(arg(z22))"));
        assertEquals("|S₁,₁₀|", Labels.of("db(s1_10)"));
        assertEquals("1e5·sin(φ)", Labels.of("1e5*sin(rad(phi))"));
        assertEquals("C·db(S₁₁)", Labels.of("C*db(s11)"));
        assertEquals("Ω", Labels.of("Omega"));
        assertEquals("73.13 + j42.54", Labels.complex(new Complex(73.1296, 42.5445), 4));
        assertEquals("0.02 − j3246", Labels.complex(new Complex(0.02004, -3246.4), 4));
    }

    @Test
    void aSliderStepsInRoundValuesAndTakesTypedOnes() {
        Slider skew = Slider.of(new Parameter("L", "", "λ", 0.5, 0.1, 1));
        assertEquals(0.3, skew.stops()[skew.position(0.3001)]);
        assertEquals(0.125, skew.parse("1/8"));
        assertThrows(InputException.class, () -> skew.parse("1/0"));
        Slider radius = Slider.of(new Parameter("radius", "", "λ", 1e-5, 1e-6, 1e-2));
        assertEquals(1e-4, radius.stops()[radius.stops().length / 2], 1e-5);
        assertEquals(10, new Slider("n", "", "", new double[] {1, 5, 10}, false).parse("8"));
    }
}
