package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.coldbench.geometry.Vec3;

/** Things in space, drawn from the farthest to the nearest. */
public final class Scene {
    private final List<Item> items = new ArrayList<>();

    private record Item(double nearness, Consumer<Graphics2D> painter) {}

    /** Adds something to draw. */
    public void add(double nearness, Consumer<Graphics2D> painter) {
        items.add(new Item(nearness, painter));
    }

    /**
     * Adds a face of a mesh.
     *
     * @param edged whether its edges are drawn darker, which suits a coarse mesh
     */
    public void addFace(double nearness, Shape outline, Color colour, boolean edged) {
        add(nearness, g -> {
            // Smoothed fills leave hairlines between neighbours: on pixels the fill is hard, and in a file it is
            // outlined.
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            Theme.fill(g, outline, colour);
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            if (edged || Theme.isVector(g)) {
                Theme.stroke(g, outline, edged ? Theme.mix(colour, Color.BLACK, 0.3) : colour, Theme.EDGE);
            }
        });
    }

    /** Draws everything that was added. */
    public void draw(Graphics2D g) {
        items.sort(Comparator.comparingDouble(Item::nearness));
        items.forEach(item -> item.painter.accept(g));
    }

    /** Draws x, y and z as arrows from a point. */
    public static void drawAxes(Graphics2D g, Camera camera, Vec3 origin, Vec3 lengths) {
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            Vec3 axis = axes.get(i);
            Vec3 tip = origin.plus(axis.times(lengths.dot(axis)));
            if (Math.abs(axis.dot(camera.towards())) < 0.995) {
                Theme.stroke(g, camera.line(origin, tip), Theme.MUTED, Theme.solid(0.9));
                drawArrowhead(g, camera.project(tip), camera.angle(axis), Theme.MUTED);
                Point2D label = camera.beside(tip, axis, 10);
                new Pen(13, Font.ITALIC, Theme.MUTED)
                        .write(g, "xyz".substring(i, i + 1), label.getX(), label.getY(), 0.5, 0.6);
            }
        }
    }

    /** Draws an arrowhead that points at an angle in radians, clockwise from the right. */
    public static void drawArrowhead(Graphics2D g, Point2D tip, double angle, Color colour) {
        Path2D head = new Path2D.Double();
        head.moveTo(1, 0);
        head.lineTo(-7, 2.8);
        head.lineTo(-7, -2.8);
        head.closePath();
        head.transform(AffineTransform.getRotateInstance(angle));
        head.transform(AffineTransform.getTranslateInstance(tip.getX(), tip.getY()));
        Theme.fill(g, head, colour);
    }
}
