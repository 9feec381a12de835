package org.coldbench.charts.internal;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.coldbench.geometry.Vec3;

/** The three far walls of a 3D chart, with their grid, ticks and captions. */
public final class AxisBox {
    /** The box runs from −1 to 1 in x and y, and is this far from its middle to its top. */
    public static final double HALF_HEIGHT = 0.72;

    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z.times(HALF_HEIGHT));

    private final Camera camera;
    private final List<Plots.Ruler> rulers;

    /** For each axis, the offset from the middle to the wall that is farther from the camera. */
    private final List<Vec3> far;

    /** A box with rulers for x, y and z. */
    public AxisBox(Camera camera, List<Plots.Ruler> rulers) {
        this.camera = camera;
        this.rulers = rulers;
        far = AXES.stream()
                .map(axis -> camera.nearness(axis) >= 0 ? axis.times(-1) : axis)
                .toList();
    }

    /** The point at a fraction of each scale. */
    public static Vec3 point(double x, double y, double z) {
        return new Vec3(2 * x - 1, 2 * y - 1, (2 * z - 1) * HALF_HEIGHT);
    }

    /** Draws the walls and their grid, which lie behind the data. */
    public void drawWalls(Graphics2D g) {
        Path2D grid = new Path2D.Double();
        Path2D edges = new Path2D.Double();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 u = far.get((axis + 1) % 3);
            Vec3 v = far.get((axis + 2) % 3);
            Vec3 wall = far.get(axis);
            Shape outline = camera.polygon(
                    wall.plus(u).plus(v),
                    wall.plus(u).minus(v),
                    wall.minus(u).minus(v),
                    wall.minus(u).plus(v));
            Theme.fill(g, outline, Theme.PANE);
            edges.append(outline, false);
            for (Ticks.Tick tick : ticks(axis)) {
                Vec3 at = along(axis, tick);
                grid.append(
                        camera.line(
                                at.plus(u).minus(v),
                                at.plus(u).plus(v),
                                at.minus(u).plus(v)),
                        false);
            }
        }
        Theme.stroke(g, grid, Theme.GRID, Theme.solid(1));
        Theme.stroke(g, edges, Theme.RULE, Theme.solid(0.8));
    }

    /** Draws x and y along the near edges of the floor, and z up the leftmost edge of the walls. */
    public void drawRulers(Graphics2D g) {
        drawRuler(g, 0, far.get(2).minus(far.get(1)), far.get(1).times(-1));
        drawRuler(g, 1, far.get(2).minus(far.get(0)), far.get(0).times(-1));
        Vec3 corner = far.get(0).minus(far.get(1));
        if (Math.cos(camera.angle(corner)) > 0) {
            corner = corner.times(-1);
        }
        drawRuler(g, 2, corner, corner);
    }

    private void drawRuler(Graphics2D g, int axis, Vec3 middle, Vec3 outwards) {
        if (length(axis) < 30) {
            return;
        }
        Vec3 half = AXES.get(axis);
        double slope = Math.atan(Math.tan(camera.angle(half)));
        // The normal to the edge on the page, on the side away from the box.
        double side = Math.sin(camera.angle(middle) - slope) < 0 ? -1 : 1;
        double nx = -side * Math.sin(slope);
        double ny = side * Math.cos(slope);
        Path2D marks = camera.line(middle.minus(half), middle.plus(half));
        double reach = 0;
        for (Ticks.Tick tick : ticks(axis)) {
            Vec3 at = middle.plus(along(axis, tick));
            Point2D place = camera.project(at);
            marks.append(new Line2D.Double(place, camera.beside(at, outwards, 4)), false);
            double depth = Math.abs(nx) * Pen.TICK.width(tick.label()) + Math.abs(ny) * 9;
            reach = Math.max(reach, depth);
            // A label leans the way its mark points, which parts the two that meet at the near corner.
            Point2D lean = camera.beside(at, outwards, 7);
            Pen.TICK.write(
                    g, tick.label(), lean.getX() + nx * (2 + depth / 2), lean.getY() + ny * (2 + depth / 2), 0.5, 0.5);
        }
        Theme.stroke(g, marks, Theme.MUTED, Theme.solid(1));
        Point2D centre = camera.project(middle);
        Pen.LABEL.writeTurned(
                g,
                Pen.LABEL.shortened(rulers.get(axis).caption(), length(axis) + 90),
                centre.getX() + nx * (reach + 21),
                centre.getY() + ny * (reach + 21),
                axis == 2 ? -Math.PI / 2 : slope);
    }

    private List<Ticks.Tick> ticks(int axis) {
        Plots.Ruler ruler = rulers.get(axis);
        return Ticks.major(
                ruler.scale(),
                Math.min(7, length(axis) / (axis == 2 ? 18 : 24)),
                ruler.caption().endsWith("(°)"));
    }

    private double length(int axis) {
        return 2 * camera.project(AXES.get(axis)).distance(camera.project(Vec3.ZERO));
    }

    private Vec3 along(int axis, Ticks.Tick tick) {
        return AXES.get(axis).times(2 * rulers.get(axis).scale().fraction(tick.value()) - 1);
    }
}
