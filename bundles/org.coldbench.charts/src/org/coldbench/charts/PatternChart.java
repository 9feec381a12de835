package org.coldbench.charts;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coldbench.charts.internal.Camera;
import org.coldbench.charts.internal.ColourBar;
import org.coldbench.charts.internal.Pen;
import org.coldbench.charts.internal.Scale;
import org.coldbench.charts.internal.Scene;
import org.coldbench.charts.internal.Theme;
import org.coldbench.geometry.Vec3;

/**
 * A radiation pattern in three dimensions: in each direction, distance and colour both show the level. Levels below the
 * range of {@code level} are drawn at the centre.
 *
 * @param pattern x is the azimuth φ from +x and y is the angle θ from +z, both in degrees
 */
public record PatternChart(String title, Axis level, Grid pattern) implements Figure {
    private static final double AXIS_LENGTH = 1.25;

    @Override
    public boolean rotates() {
        return true;
    }

    @Override
    public Drawing draw(Graphics2D g, Rectangle2D area, Viewpoint view) {
        Scale scale = level.scale(List.of(pattern.z()), 0);
        ColourBar bar = new ColourBar(level.caption(), scale, ColourMap.VIRIDIS::at);
        Rectangle2D body = Theme.inset(Pen.heading(g, area, title, Pen.TITLE), 0, bar.width(), 0, 0);
        Rectangle2D plot = Theme.inset(body, 14, 14, 6, 14);
        Camera camera = new Camera(
                view.magnify(plot),
                Vec3.Z.times(0.08),
                AXIS_LENGTH,
                0.65,
                AntennaDrawing.HOME_AZIMUTH + view.turn(),
                Viewpoint.HOME_ELEVATION + view.tilt());
        double[] radii = scale.fractions(Arrays.stream(pattern.z())
                .map(value -> Math.max(scale.low(), value))
                .toArray());
        int width = pattern.x().length;
        Mesh mesh = new Mesh(
                pattern,
                k -> Vec3.direction(pattern.y()[k / width], pattern.x()[k % width])
                        .times(radii[k]));
        Scene scene = new Scene();
        // Seen from its centre the surface never folds, so the faces whose directions lean most to the camera are in
        // front.
        mesh.addTo(
                scene,
                camera,
                radii,
                ColourMap.VIRIDIS,
                centre -> centre.length() == 0 ? -1 : camera.nearness(centre.unit()));
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Shape outside = camera.line(axis.times(reach(axis, radii)), axis.times(AXIS_LENGTH));
            scene.add(
                    camera.nearness(axis) + 0.1,
                    surface -> Theme.stroke(surface, outside, Theme.MUTED, Theme.solid(0.9)));
        }
        Graphics2D clipped = (Graphics2D) g.create();
        clipped.clip(body);
        Scene.drawAxes(clipped, camera, Vec3.ZERO, new Vec3(1, 1, 1).times(AXIS_LENGTH));
        scene.draw(clipped);
        clipped.dispose();
        bar.drawBeside(g, body);
        return new Drawing(
                List.of(plot),
                mesh.probe(camera, 0, k -> pattern.describe(k, Axis.of("φ", "°"), Axis.of("θ", "°"), level)));
    }

    /** How far the surface is from the centre in the sampled direction that is nearest to an axis. */
    private double reach(Vec3 axis, double[] radii) {
        int width = pattern.x().length;
        return IntStream.range(0, radii.length)
                .filter(k -> !Double.isNaN(radii[k]))
                .boxed()
                .max(Comparator.comparingDouble(k -> Vec3.direction(pattern.y()[k / width], pattern.x()[k % width])
                        .dot(axis)))
                .map(k -> radii[k])
                .orElse(0.0);
    }
}
