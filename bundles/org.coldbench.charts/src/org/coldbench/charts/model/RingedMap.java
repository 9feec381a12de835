package org.coldbench.charts.model;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.coldbench.charts.Axis;
import org.coldbench.charts.Drawing;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Grid;
import org.coldbench.charts.HeatMap;
import org.coldbench.charts.Viewpoint;
import org.coldbench.charts.internal.Theme;

/** A heat map of one grid on linear axes, with a ring around one place. */
record RingedMap(HeatMap map, double x, double y) implements Figure {
    private static final double RADIUS = 6;

    @Override
    public String title() {
        return map.title();
    }

    @Override
    public List<Axis> axes() {
        return map.axes();
    }

    @Override
    public Figure relabelled(String newTitle, List<Axis> newAxes) {
        return new RingedMap((HeatMap) map.relabelled(newTitle, newAxes), x, y);
    }

    @Override
    public Drawing draw(Graphics2D g, Rectangle2D area, Viewpoint view) {
        Drawing drawing = map.draw(g, area, view);
        Grid grid = map.grids().get(0);
        double across = (share(x, map.x(), grid.x()) - view.left()) / view.width();
        double up = (share(y, map.y(), grid.y()) - view.bottom()) / view.height();
        if (Math.min(across, up) >= 0 && Math.max(across, up) <= 1) {
            for (Rectangle2D plot : drawing.plots()) {
                Shape ring = Theme.circle(
                        plot.getX() + across * plot.getWidth(), plot.getMaxY() - up * plot.getHeight(), RADIUS);
                Theme.stroke(g, ring, Color.WHITE, Theme.solid(4));
                Theme.stroke(g, ring, Theme.ACCENT, Theme.solid(2));
            }
        }
        return drawing;
    }

    private static double share(double value, Axis axis, double[] samples) {
        double low = Double.isNaN(axis.low()) ? samples[0] : axis.low();
        double high = Double.isNaN(axis.high()) ? samples[samples.length - 1] : axis.high();
        return (value - low) / (high - low);
    }
}
