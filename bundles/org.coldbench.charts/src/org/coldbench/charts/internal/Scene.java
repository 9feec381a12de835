package org.coldbench.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coldbench.geometry.Vec3;

/** Things in space, drawn from the farthest to the nearest. */
public final class Scene {
    public static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private static final Pen AXIS_NAME = new Pen(13, Font.ITALIC, Theme.INK);
    private static final Stroke EDGE = new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    private static final Stroke SEAM = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    private final List<Item> items = new ArrayList<>();

    private record Item(double nearness, Consumer<Graphics2D> painter) {}

    /** Adds something to draw. */
    public void add(double nearness, Consumer<Graphics2D> painter) {
        items.add(new Item(nearness, painter));
    }

    /**
     * Adds a face of a mesh.
     *
     * @param edge the colour of its outline, if it has one
     */
    public void addFace(double nearness, Shape outline, Color colour, Optional<Color> edge) {
        add(nearness, g -> {
            // Smoothed fills leave hairlines between neighbours: on pixels the fill is hard, and in a file it is
            // outlined.
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            Theme.fill(g, outline, colour);
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            if (edge.isPresent() || Theme.isVector(g)) {
                Theme.stroke(
                        g, outline, edge.orElse(colour), edge.orElse(colour).equals(colour) ? SEAM : EDGE);
            }
        });
    }

    /** Draws everything that was added. */
    public void draw(Graphics2D g) {
        items.sort(Comparator.comparingDouble(Item::nearness));
        items.forEach(item -> item.painter.accept(g));
    }

    /** Draws one of the axes x, y and z as a named arrow, unless it is seen end on. */
    public static void drawAxis(Graphics2D g, Camera camera, Vec3 axis, Vec3 from, Vec3 tip) {
        if (Math.abs(axis.dot(camera.towards())) > 0.995) {
            return;
        }
        Theme.stroke(g, camera.line(from, tip), Theme.MUTED, Theme.solid(0.9));
        Path2D head = new Path2D.Double();
        head.moveTo(1, 0);
        head.lineTo(-7, 2.8);
        head.lineTo(-7, -2.8);
        head.closePath();
        head.transform(AffineTransform.getRotateInstance(camera.angle(axis)));
        head.transform(AffineTransform.getTranslateInstance(
                camera.project(tip).getX(), camera.project(tip).getY()));
        Theme.fill(g, head, Theme.MUTED);
        Point2D label = camera.beside(tip, axis, 10);
        AXIS_NAME.write(g, List.of("x", "y", "z").get(AXES.indexOf(axis)), label.getX(), label.getY(), 0.5, 0.6);
    }
}
