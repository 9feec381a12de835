package org.coldbench.charts.internal;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;

/** The unit circle on a page, with y upwards. */
public record Disc(double x, double y, double radius) {
    /** The largest that fits in an area. */
    public static Disc within(Rectangle2D area) {
        return new Disc(area.getCenterX(), area.getCenterY(), Math.min(area.getWidth(), area.getHeight()) / 2);
    }

    /** Where a point is on the page. */
    public Point2D place(double u, double v) {
        return new Point2D.Double(x + radius * u, y - radius * v);
    }

    /** Where points are on the page. */
    public Polyline places(int count, IntFunction<Point2D> point) {
        Polyline places = new Polyline(new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            Point2D unit = point.apply(i);
            places.x()[i] = x + radius * unit.getX();
            places.y()[i] = y - radius * unit.getY();
        }
        return places;
    }

    /** A circle, given in the disc's own units. */
    public Shape circle(double u, double v, double size) {
        return Theme.circle(x + radius * u, y - radius * v, radius * size);
    }

    /** Writes a label just outside the rim, in the direction of a unit vector. */
    public void labelRim(Graphics2D g, String label, double u, double v) {
        Pen.TICK.write(g, label, x + (radius + 6) * u, y - (radius + 6) * v, 0.5 - u / 2, 0.5 + v / 2);
    }
}
