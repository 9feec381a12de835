package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;

/** The key to a colour map, at the right of a figure. */
public record ColourBar(String caption, Scale scale, DoubleFunction<Color> colours) {
    private static final double THICKNESS = 12;
    private static final double GAP = 10;
    private static final int STRIPES = 64;

    /** The room that it needs, with its labels. */
    public double width() {
        return GAP + THICKNESS + 7 + labelWidth() + 24;
    }

    /** Draws it at the right of a picture that has no frame to line up with. */
    public void drawBeside(Graphics2D g, Rectangle2D picture) {
        double half = Math.min(130, 0.38 * picture.getHeight());
        draw(g, picture.getMaxX(), picture.getCenterY() - half, picture.getCenterY() + half);
    }

    /** Draws it from {@code left}, between two heights. */
    public void draw(Graphics2D g, double left, double top, double bottom) {
        double x = Math.round(left + GAP);
        double height = bottom - top;
        for (int i = 0; i < STRIPES; i++) {
            // Each stripe runs on under the next, so that no seam shows.
            double share = Math.min(2, STRIPES - i) / (double) STRIPES;
            Theme.fill(
                    g,
                    new Rectangle2D.Double(x, top + height * i / STRIPES, THICKNESS, height * share),
                    colours.apply(1 - (i + 0.5) / STRIPES));
        }
        for (Ticks.Tick tick : ticks(height / 40)) {
            double y = bottom - scale.fraction(tick.value()) * height;
            Theme.stroke(g, new Line2D.Double(x + THICKNESS, y, x + THICKNESS + 3, y), Theme.MUTED, Theme.solid(1));
            Pen.TICK.write(g, tick.label(), x + THICKNESS + 6, y, 0, 0.5);
        }
        Pen.LABEL.writeTurned(
                g, Pen.LABEL.shortened(caption, height + 40), left + width() - 13, (top + bottom) / 2, -Math.PI / 2);
    }

    private List<Ticks.Tick> ticks(double room) {
        return Ticks.major(scale, Math.min(8, room), caption.endsWith("(°)"));
    }

    private double labelWidth() {
        return ticks(8).stream()
                .mapToDouble(tick -> Pen.TICK.width(tick.label()))
                .max()
                .orElse(0);
    }
}
