package org.coldbench.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.charts.internal.Contours;
import org.coldbench.charts.internal.Pen;
import org.coldbench.charts.internal.Polyline;
import org.coldbench.charts.internal.Scale;
import org.coldbench.charts.internal.Theme;
import org.coldbench.charts.internal.Ticks;

/** Paints one grid, whose coordinates and values are fractions of their scales, as colours and contours. */
final class HeatPainter {
    /** A file holds the colours as an image of at most this many pixels a side, which its viewer smooths. */
    private static final int LARGEST_EMBEDDED = 400;

    /** Noise makes contours without end, and they would hide the colours. */
    private static final int MOST_LINES_AT_A_LEVEL = 60;

    private static final double SHORTEST_LABELLED = 70;
    private static final Scale UNIT = new Scale(0, 1, false);
    private static final Pen CONTOUR = new Pen(10, Font.PLAIN, Theme.INK);

    private final Grid grid;
    private final ColourMap colours;

    HeatPainter(Grid fractions, ColourMap colours) {
        this.grid = fractions;
        this.colours = colours;
    }

    /** The index of the sample that is nearest to a place, or −1 outside the grid. */
    int sampleAt(double x, double y) {
        double i = position(grid.x(), x);
        double j = position(grid.y(), y);
        return Double.isNaN(i + j) ? -1 : (int) (Math.round(j) * grid.x().length + Math.round(i));
    }

    /** Paints the colours, interpolated between the samples. */
    void drawColours(Graphics2D g, Rectangle2D plot) {
        double scale = Theme.isVector(g)
                ? Math.min(1, LARGEST_EMBEDDED / Math.max(plot.getWidth(), plot.getHeight()))
                : g.getTransform().getScaleX();
        int width = Math.max(1, (int) Math.round(plot.getWidth() * scale));
        int height = Math.max(1, (int) Math.round(plot.getHeight() * scale));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, Color.WHITE.getRGB());
        double[] columns = new double[width];
        Arrays.setAll(columns, i -> position(grid.x(), (i + 0.5) / width));
        double[] row = new double[grid.x().length];
        for (int line = 0; line < height; line++) {
            double j = position(grid.y(), 1 - (line + 0.5) / height);
            if (Double.isNaN(j)) {
                continue;
            }
            for (int i = 0; i < row.length; i++) {
                row[i] = blend(grid.at(i, (int) j), grid.at(i, (int) Math.ceil(j)), j - (int) j);
            }
            for (int pixel = 0; pixel < width; pixel++) {
                int i = (int) columns[pixel];
                double value = blend(row[i], row[Math.min(i + 1, row.length - 1)], columns[pixel] - i);
                if (!Double.isNaN(value + columns[pixel])) {
                    pixels[line * width + pixel] = colours.argb(value);
                }
            }
        }
        g.drawImage(
                image,
                (int) Math.round(plot.getX()),
                (int) Math.round(plot.getY()),
                (int) Math.round(plot.getWidth()),
                (int) Math.round(plot.getHeight()),
                null);
    }

    /** Draws a contour at each level, and labels those that have room. */
    void drawContours(Graphics2D g, Rectangle2D plot, Scale values, List<Ticks.Tick> levels) {
        Map<Point2D, String> labels = new LinkedHashMap<>();
        for (Ticks.Tick level : levels) {
            double fraction = values.fraction(level.value());
            List<Polyline> lines = Contours.at(fraction, grid.x(), grid.y(), grid.z());
            if (fraction < 0.01 || fraction > 0.99 || lines.size() > MOST_LINES_AT_A_LEVEL) {
                continue;
            }
            Path2D path = new Path2D.Double();
            for (Polyline line : lines) {
                Polyline places = Polyline.of(line.x(), line.y(), UNIT, UNIT, plot);
                path.append(places.path(), false);
                labelPlace(places, plot, labels.keySet()).ifPresent(place -> labels.put(place, level.label()));
            }
            boolean pale = colours.at(fraction).getGreen() > 150;
            Theme.stroke(
                    g,
                    path,
                    pale ? Theme.translucent(Theme.INK, 0.55) : Theme.translucent(Color.WHITE, 0.75),
                    Theme.solid(0.9));
        }
        labels.forEach((place, label) -> CONTOUR.writeOnPatch(g, label, place.getX(), place.getY()));
    }

    /** The point nearest to the middle of a line that is clear of the frame and of other labels. */
    private static Optional<Point2D> labelPlace(Polyline line, Rectangle2D plot, Set<Point2D> taken) {
        Rectangle2D bounds = line.path().getBounds2D();
        if (Math.hypot(bounds.getWidth(), bounds.getHeight()) < SHORTEST_LABELLED) {
            return Optional.empty();
        }
        Rectangle2D inside = Theme.inset(plot, 10, 20, 10, 20);
        int count = line.x().length;
        return IntStream.range(0, count)
                .map(step -> count / 2 + (step % 2 == 0 ? step / 2 : -step / 2 - 1))
                .<Point2D>mapToObj(i -> new Point2D.Double(line.x()[i], line.y()[i]))
                .filter(place -> inside.contains(place) && taken.stream().allMatch(other -> other.distance(place) > 42))
                .findFirst();
    }

    /** Interpolates, except that a hole reaches halfway to its neighbour. */
    private static double blend(double from, double to, double t) {
        double value = from + t * (to - from);
        if (Double.isNaN(value)) {
            return t < 0.5 ? from : to;
        }
        return value;
    }

    /** The fractional index of a value among rising ones, or NaN outside them. A lone sample covers everything. */
    private static double position(double[] samples, double value) {
        if (samples.length == 1) {
            return 0;
        }
        // Samples that a logarithmic scale cannot show are NaN, and come first.
        int first = 0;
        while (first < samples.length && Double.isNaN(samples[first])) {
            first++;
        }
        int found = Arrays.binarySearch(samples, first, samples.length, value);
        if (found >= 0) {
            return found;
        }
        int above = -found - 1;
        return above == first || above == samples.length
                ? Double.NaN
                : above - (samples[above] - value) / (samples[above] - samples[above - 1]);
    }
}
