package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Locale;

/** Writes text in one size and colour. Anchors are fractions of the text's box: 0 is its left or top, 0.5 its middle. */
public record Pen(float size, int style, Color colour) {
    public static final Pen TITLE = new Pen(14, Font.BOLD, Theme.INK);
    public static final Pen LABEL = new Pen(13, Font.PLAIN, Theme.INK);
    public static final Pen TICK = new Pen(11.5f, Font.PLAIN, Theme.INK);
    public static final Pen NOTE = new Pen(11, Font.PLAIN, Theme.MUTED);

    /** Unhinted metrics, which are the same on a screen and in a file. */
    public static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** These have equal widths, so an SVG file is laid out correctly on a machine that has any of them. */
    private static final Font SANS = firstInstalled(Font.SANS_SERIF, "Liberation Sans", "Arial", "Helvetica");

    /** The height of a capital, as a share of the size. */
    private static final double CAPITAL = 0.72;

    private static final double TITLE_HEIGHT = 28;

    /** The first of these families that is installed, or else the logical one. */
    public static Font firstInstalled(String logical, String... families) {
        for (String family : families) {
            Font font = new Font(family, Font.PLAIN, 1);
            if (font.getFamily(Locale.ROOT).equals(family)) {
                return font;
            }
        }
        return new Font(logical, Font.PLAIN, 1);
    }

    /** Writes a heading, if there is one, and returns the area below it. */
    public static Rectangle2D heading(Graphics2D g, Rectangle2D area, String title, Pen pen) {
        if (title.isEmpty()) {
            return area;
        }
        double height = TITLE_HEIGHT * pen.size / TITLE.size;
        pen.write(
                g,
                pen.shortened(title, area.getWidth() - 12),
                area.getCenterX(),
                area.getY() + height * 0.55,
                0.5,
                0.5);
        return Theme.inset(area, height, 0, 0, 0);
    }

    /** This pen in another colour. */
    public Pen in(Color other) {
        return new Pen(size, style, other);
    }

    /** A font that has every character of the text. */
    public Font font(String text) {
        return (SANS.canDisplayUpTo(text) < 0 ? SANS : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
                .deriveFont(style, size);
    }

    public double width(String text) {
        return font(text).getStringBounds(text, METRICS).getWidth();
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    public String shortened(String text, double room) {
        String shown = text;
        for (int length = Math.min(text.length(), (int) room); length > 1 && width(shown) > room; length--) {
            if (!Character.isHighSurrogate(text.charAt(length - 2))) {
                shown = text.substring(0, length - 1) + "…";
            }
        }
        return shown;
    }

    /** The box that {@link #write} would fill. */
    public Rectangle2D box(String text, double x, double y, double anchorX, double anchorY) {
        double width = width(text);
        return new Rectangle2D.Double(x - anchorX * width, y - anchorY * CAPITAL * size, width, CAPITAL * size);
    }

    public void write(Graphics2D g, String text, double x, double y, double anchorX, double anchorY) {
        Rectangle2D box = box(text, x, y, anchorX, anchorY);
        g.setFont(font(text));
        g.setColor(colour);
        g.drawString(text, (float) box.getX(), (float) box.getMaxY());
    }

    /** Writes centred text on a pale patch, so that it can be read over lines. */
    public void writeOnPatch(Graphics2D g, String text, double x, double y) {
        Rectangle2D box = box(text, x, y, 0.5, 0.5);
        Theme.fill(
                g,
                new RoundRectangle2D.Double(
                        box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 5, 5, 5),
                Theme.translucent(Color.WHITE, 0.8));
        write(g, text, x, y, 0.5, 0.5);
    }

    /** Writes centred text that is turned clockwise by an angle in radians. */
    public void writeTurned(Graphics2D g, String text, double x, double y, double angle) {
        AffineTransform before = g.getTransform();
        g.rotate(angle, x, y);
        write(g, text, x, y, 0.5, 0.5);
        g.setTransform(before);
    }
}
