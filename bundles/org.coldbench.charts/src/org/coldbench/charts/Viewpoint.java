package org.coldbench.charts;

import java.awt.geom.Rectangle2D;

/**
 * How a figure is looked at. The window is in fractions of the whole plot, from its lower left corner, so it means the
 * same for every kind of figure and at every size.
 *
 * @param turn degrees by which the camera has moved round the vertical axis from the figure's own choice
 * @param tilt degrees by which it has risen
 */
public record Viewpoint(double turn, double tilt, double left, double bottom, double width, double height) {
    /** The whole figure, as it chooses to show itself. */
    public static final Viewpoint HOME = new Viewpoint(0, 0, 0, 0, 1, 1);

    /** The camera starts at this elevation in degrees, and moves between the zenith and the nadir. */
    static final double HOME_ELEVATION = 24;

    private static final double SMALLEST_WINDOW = 1e-4;
    private static final double LARGEST_WINDOW = 4;

    /** Magnified by {@code factor} about a place that stays still, given in fractions of what is visible. */
    public Viewpoint zoomed(double factor, double x, double y) {
        double scale = Math.min(
                Math.max(1 / factor, SMALLEST_WINDOW / Math.min(width, height)),
                LARGEST_WINDOW / Math.max(width, height));
        return cropped(x * (1 - scale), y * (1 - scale), scale, scale);
    }

    /** With the picture dragged right and up by fractions of what is visible. */
    public Viewpoint panned(double dx, double dy) {
        return cropped(-dx, -dy, 1, 1);
    }

    /** Showing only a box, given in fractions of what is visible. */
    public Viewpoint cropped(double x, double y, double boxWidth, double boxHeight) {
        return new Viewpoint(
                turn,
                tilt,
                left + x * width,
                bottom + y * height,
                Math.max(SMALLEST_WINDOW, boxWidth * width),
                Math.max(SMALLEST_WINDOW, boxHeight * height));
    }

    /** With the camera moved by these angles, in degrees. */
    public Viewpoint rotated(double moreTurn, double moreTilt) {
        double limited = Math.max(-90 - HOME_ELEVATION, Math.min(90 - HOME_ELEVATION, tilt + moreTilt));
        return new Viewpoint((turn + moreTurn) % 360, limited, left, bottom, width, height);
    }

    /** Where the whole plot lies when the window fills {@code area}, for figures that must keep their proportions. */
    Rectangle2D magnify(Rectangle2D area) {
        double scale = 1 / Math.max(width, height);
        double w = area.getWidth() * scale;
        double h = area.getHeight() * scale;
        return new Rectangle2D.Double(
                area.getCenterX() - (left + width / 2) * w, area.getCenterY() - (1 - bottom - height / 2) * h, w, h);
    }
}
