package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final float SCRIPT = 0.75f;
    private static final Pattern RUN = Pattern.compile("([₀-₉]+)|([⁰¹²³⁴-⁹⁻]+)|∠|[^₀-₉⁰¹²³⁴-⁹⁻∠]+");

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

    /** One font that has every character of the text. */
    public Font font(String text) {
        return (SANS.canDisplayUpTo(text) < 0 ? SANS : new Font(Font.SANS_SERIF, Font.PLAIN, 1))
                .deriveFont(style, size);
    }

    public double width(String text) {
        return runs(text).stream().mapToDouble(Run::width).sum();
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
        g.setColor(colour);
        double left = box.getX();
        for (Run run : runs(text)) {
            g.setFont(run.font);
            // SVG drops a space at either end of a text, but not a non-breaking one.
            g.drawString(run.text.replaceAll("^ | $", "\u00a0"), (float) left, (float) (box.getMaxY() + run.drop));
            left += run.width();
        }
    }

    /** Text in one font, {@code drop} below the baseline. */
    private record Run(String text, Font font, double drop) {
        double width() {
            return font.getStringBounds(text, METRICS).getWidth();
        }
    }

    /** Few fonts have lowered and raised digits or the angle sign, so those are set apart from the rest. */
    private List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        for (Matcher run = RUN.matcher(text); run.find(); ) {
            if (run.group(1) == null && run.group(2) == null) {
                runs.add(new Run(run.group(), font(run.group()), 0));
            } else {
                String digits = Normalizer.normalize(run.group(), Normalizer.Form.NFKC);
                runs.add(new Run(
                        digits, font(digits).deriveFont(SCRIPT * size), size * (run.group(1) == null ? -0.36 : 0.2)));
            }
        }
        return runs;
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
