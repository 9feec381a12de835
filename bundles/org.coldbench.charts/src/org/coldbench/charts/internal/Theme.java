package org.coldbench.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;

/** The colours, strokes and rendering hints that all figures share. */
public final class Theme {
    public static final Color INK = new Color(0x22262b);
    public static final Color GUIDE = new Color(0x464c54);
    public static final Color MUTED = new Color(0x666d75);
    public static final Color RULE = new Color(0xb4bac1);
    public static final Color GRID = new Color(0xe3e6ea);
    public static final Color PANE = new Color(0xf7f8fa);
    public static final Color ACCENT = new Color(0xd55e00);

    /** Set on a surface that records shapes, where few elements matter more than few pixels. */
    private static final RenderingHints.Key VECTOR = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Boolean;
        }
    };

    private Theme() {}

    /** Sets a surface up for smooth shapes, and for text that is as wide at every scale. */
    public static void prepare(Graphics2D g, boolean vector) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(VECTOR, vector);
    }

    /** Whether the surface records shapes, as SVG and PDF do. */
    public static boolean isVector(Graphics2D g) {
        return Boolean.TRUE.equals(g.getRenderingHint(VECTOR));
    }

    /** A solid line with round ends. */
    public static BasicStroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** A dashed line. */
    public static BasicStroke dashed(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
    }

    /** Draws an outline. */
    public static void stroke(Graphics2D g, Shape shape, Color colour, Stroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(shape);
    }

    /** Fills a shape. */
    public static void fill(Graphics2D g, Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    /** A circle about a point. */
    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** The colour that lies a fraction of the way from one to another. */
    public static Color mix(Color from, Color to, double fraction) {
        return new Color(
                (int) Math.round(from.getRed() + fraction * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + fraction * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + fraction * (to.getBlue() - from.getBlue())));
    }

    /** A colour with an opacity between 0 and 1. */
    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** A rectangle with a margin taken from each side. It never turns inside out. */
    public static Rectangle2D inset(Rectangle2D area, double top, double right, double bottom, double left) {
        return new Rectangle2D.Double(
                area.getX() + left,
                area.getY() + top,
                Math.max(1, area.getWidth() - left - right),
                Math.max(1, area.getHeight() - top - bottom));
    }

    /** One of {@code count} equal panels, which stand side by side, or one above another in a tall area. */
    public static Rectangle2D panel(Rectangle2D area, int index, int count) {
        double width = area.getWidth() / count;
        double height = area.getHeight() / count;
        return area.getWidth() >= area.getHeight()
                ? new Rectangle2D.Double(area.getX() + index * width, area.getY(), width, area.getHeight())
                : new Rectangle2D.Double(area.getX(), area.getY() + index * height, area.getWidth(), height);
    }
}
