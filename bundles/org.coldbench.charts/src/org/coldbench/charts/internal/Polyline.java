package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Points on a page, which may be far more than can be seen. A point with a NaN is a hole. */
public record Polyline(double[] x, double[] y) {
    /** Points are held this close to the page, since a dashed line to one far outside takes for ever. */
    private static final double FAR = 2e4;

    /** A cloud is thinned until it has at most this many marks. */
    private static final int MOST_MARKS = 5000;

    private static final double REACH = 24;

    /** The places of values on a plot. */
    public static Polyline of(double[] x, double[] y, Scale xScale, Scale yScale, Rectangle2D plot) {
        double[] px = xScale.fractions(x);
        double[] py = yScale.fractions(y);
        for (int i = 0; i < px.length; i++) {
            px[i] = plot.getX() + px[i] * plot.getWidth();
            py[i] = plot.getMaxY() - py[i] * plot.getHeight();
        }
        return new Polyline(px, py);
    }

    /**
     * The line through the points. Of each run of points within half a pixel's width it keeps the first, the lowest, the
     * highest and the last, so no peak is lost. A point between two holes is a dot.
     */
    public Path2D path() {
        Path2D path = new Path2D.Double();
        int previous = -1;
        for (int first = 0; first < x.length; first++) {
            if (isHole(first)) {
                previous = -1;
                continue;
            }
            int last = first;
            int lowest = first;
            int highest = first;
            while (last + 1 < x.length && !isHole(last + 1) && Math.abs(x[last + 1] - x[first]) < 0.5) {
                last++;
                lowest = y[last] < y[lowest] ? last : lowest;
                highest = y[last] > y[highest] ? last : highest;
            }
            boolean steep = last - first < 8 || y[highest] - y[lowest] > 2;
            for (int i : new int[] {
                first, steep ? Math.min(lowest, highest) : first, steep ? Math.max(lowest, highest) : first, last
            }) {
                if (i != previous) {
                    extend(path, previous, i);
                    previous = i;
                }
            }
            first = last;
        }
        return path;
    }

    private void extend(Path2D path, int from, int to) {
        if (from >= 0 && isNear(from) && isNear(to)) {
            path.lineTo(x[to], y[to]);
        } else if (from >= 0) {
            addClipped(path, from, to);
        } else if (isNear(to)) {
            path.moveTo(x[to], y[to]);
            if (to + 1 == x.length || isHole(to + 1)) {
                path.lineTo(x[to], y[to]);
            }
        }
    }

    /** Adds the part of a segment that is near the page, by Liang and Barsky's method. */
    private void addClipped(Path2D path, int from, int to) {
        double enter = 0;
        double leave = 1;
        for (double[] along : List.of(x, y)) {
            double low = (-FAR - along[from]) / (along[to] - along[from]);
            double high = (FAR - along[from]) / (along[to] - along[from]);
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        if (enter <= leave) {
            path.moveTo(x[from] + enter * (x[to] - x[from]), y[from] + enter * (y[to] - y[from]));
            path.lineTo(x[from] + leave * (x[to] - x[from]), y[from] + leave * (y[to] - y[from]));
        }
    }

    /** The points within an area, less those that nearly cover another. Outliers are always kept. */
    public Polyline thinned(Rectangle2D area) {
        Polyline kept = onePerCell(area, 1);
        for (double cell = 2; kept.x.length > MOST_MARKS; cell *= 1.25) {
            kept = kept.onePerCell(area, cell);
        }
        return kept;
    }

    private Polyline onePerCell(Rectangle2D area, double cell) {
        double left = area.getX();
        double top = area.getY();
        double width = area.getWidth();
        double height = area.getHeight();
        double perPixel = 1 / cell;
        int columns = (int) (width * perPixel) + 1;
        BitSet taken = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < x.length; i++) {
            double dx = x[i] - left;
            double dy = y[i] - top;
            if (dx >= 0 && dx <= width && dy >= 0 && dy <= height) {
                int index = (int) (dy * perPixel) * columns + (int) (dx * perPixel);
                if (!taken.get(index)) {
                    taken.set(index);
                    kept.add(i);
                }
            }
        }
        int[] rows = kept.build().toArray();
        return new Polyline(
                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
    }

    /** Draws a dot at each point. In a file they are one path of round-capped strokes, a tenth the size of circles. */
    public void drawDots(Graphics2D g, double diameter, Color colour) {
        if (Theme.isVector(g)) {
            Path2D dots = new Path2D.Double();
            for (int i = 0; i < x.length; i++) {
                dots.moveTo(x[i], y[i]);
                dots.lineTo(x[i], y[i]);
            }
            Theme.stroke(g, dots, colour, Theme.solid(diameter));
            return;
        }
        for (int i = 0; i < x.length; i++) {
            Theme.fill(g, Theme.circle(x[i], y[i], diameter / 2), colour);
        }
    }

    /** A point of one of several lines. */
    public record Hit(int line, int index, double x, double y) {}

    /** The point that is nearest to a pointer, if any is within reach. */
    public static Optional<Hit> nearest(List<Polyline> lines, double px, double py) {
        Hit best = null;
        double least = REACH * REACH;
        for (int line = 0; line < lines.size(); line++) {
            double[] xs = lines.get(line).x;
            double[] ys = lines.get(line).y;
            for (int i = 0; i < xs.length; i++) {
                double distance = Point2D.distanceSq(px, py, xs[i], ys[i]);
                if (distance < least) {
                    least = distance;
                    best = new Hit(line, i, xs[i], ys[i]);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isHole(int i) {
        return !Double.isFinite(x[i] + y[i]);
    }

    private boolean isNear(int i) {
        return Math.abs(x[i]) < FAR && Math.abs(y[i]) < FAR;
    }
}
