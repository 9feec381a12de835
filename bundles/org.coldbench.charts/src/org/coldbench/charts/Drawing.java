package org.coldbench.charts;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where a figure put things when it was drawn, so that a pointer can zoom it and read values from it.
 *
 * @param plots the rectangles that a {@link Viewpoint}'s window fills, one for each panel
 */
public record Drawing(List<Rectangle2D> plots, Probe probe) {
    /** A drawing with nothing to zoom or read. */
    public static final Drawing INERT = new Drawing(List.of(), (x, y) -> Optional.empty());

    public Drawing {
        plots = List.copyOf(plots);
    }

    /** Finds the value under a pointer. */
    @FunctionalInterface
    public interface Probe {
        /** The value at or near a place on the drawing. */
        Optional<Reading> at(double x, double y);
    }

    /**
     * A value, and the place at which it is drawn.
     *
     * @param text one or more lines for a person
     * @param series the index of the series, grid or wire that it belongs to
     * @param index the index of the point in that
     */
    public record Reading(double x, double y, String text, int series, int index) {}

    /** The panel that is nearest to a place. */
    public Optional<Rectangle2D> plotNear(double x, double y) {
        return plots.stream()
                .min(Comparator.comparingDouble(plot -> Point2D.distance(x, y, plot.getCenterX(), plot.getCenterY())));
    }

    /** Panels that stand side by side, as one drawing. */
    static Drawing of(List<Drawing> panels) {
        return new Drawing(
                panels.stream().flatMap(panel -> panel.plots.stream()).toList(),
                (x, y) -> panels.stream()
                        .flatMap(panel -> panel.probe.at(x, y).stream())
                        .findFirst());
    }
}
