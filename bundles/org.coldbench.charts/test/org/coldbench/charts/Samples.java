package org.coldbench.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;

/** One figure of each kind, and ways to look at what is drawn. */
final class Samples {
    static final Axis X = Axis.of("C", "λ");
    static final Axis Y = Axis.of("φ", "°");
    static final Axis Z = Axis.of("|Z₁₂|", "Ω");

    private Samples() {}

    /** A dipole along z, half a wavelength long. */
    static Structure dipole() {
        return Structure.inFreeSpace(
                List.of(StraightWire.centred(Vec3.ZERO, Vec3.Z, 0.5, 1e-4)),
                List.of(new Port("feed", new Gap(0, 0.5, 0.01))));
    }

    /** Every kind of figure that shows values, over these. */
    static List<Figure> charts(String title, double[] x, double[] y, boolean log) {
        Grid grid = Grid.sample(
                "",
                Grid.steps(0, 3, x.length),
                Grid.steps(1, 2, 3),
                (u, v) -> y[(int) Math.round(u / 3 * (x.length - 1))] * v);
        Axis z = Z.logarithmic(log);
        List<Series> series = List.of(Series.dashed("a", x, y), Series.marks("b", x, y));
        return List.of(
                new CurveChart(title, X.logarithmic(log), z, series),
                new HeatMap(title, X.logarithmic(log), Y, z, List.of(grid, grid)),
                new SurfaceChart(title, X.logarithmic(log), Y, z, List.of(grid)),
                new SmithChart(title, 50, X, List.of(new SmithChart.Trace(series.get(0), x))),
                new PolarChart(title, Y, z, series, true),
                new PatternChart(title, z, grid),
                FitCharts.predictedAgainstSolved(title, z, x, y),
                FitCharts.residuals(title, X, z, x, x, y));
    }

    static List<Figure> all(String title) {
        double[] x = Grid.steps(1, 4, 9);
        List<Figure> all =
                new ArrayList<>(charts(title, x, Arrays.stream(x).map(Math::exp).toArray(), false));
        all.add(AntennaDrawing.of(title, dipole()));
        return all;
    }

    static Drawing draw(Figure figure, Viewpoint view) {
        return Export.of(figure).from(view).raster(1).drawing();
    }

    /** Every value that a pointer can read. */
    static List<Drawing.Reading> readings(Drawing drawing) {
        return IntStream.range(0, 90 * 55)
                .mapToObj(k -> drawing.probe().at(k % 90 * 8, k / 90 * 8))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** The smallest box round the pixels that are not white. */
    static Rectangle2D ink(BufferedImage image) {
        Rectangle2D box = null;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) != Color.WHITE.getRGB()) {
                    box = box == null ? new Rectangle2D.Double(x, y, 0, 0) : box;
                    box.add(x, y);
                }
            }
        }
        return box;
    }
}
