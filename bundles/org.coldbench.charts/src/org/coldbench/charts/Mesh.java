package org.coldbench.charts;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coldbench.charts.internal.Camera;
import org.coldbench.charts.internal.Polyline;
import org.coldbench.charts.internal.Scene;
import org.coldbench.charts.internal.Theme;
import org.coldbench.geometry.Vec3;

/** A grid's samples as points in space, joined into coloured faces. */
final class Mesh {
    /** More faces than this cannot be told apart, and would make turning slow and files large. */
    private static final int MOST_FACES = 6000;

    private static final int MOST_EDGED_FACES = 1700;

    /** The cosine below which a face is seen nearly edge on. */
    private static final double GRAZING = 0.16;

    private final Grid grid;
    private final int[] columns;
    private final int[] rows;
    private final List<Vec3> points = new ArrayList<>();

    /** A mesh in which the sample with an index in {@code grid.z()} lies at {@code place}, or is a hole if that has a NaN. */
    Mesh(Grid grid, IntFunction<Vec3> place) {
        this.grid = grid;
        int side = (int) Math.sqrt(MOST_FACES);
        int width = grid.x().length;
        int height = grid.y().length;
        columns = evenly(width, Math.max(side, MOST_FACES / Math.max(1, height)));
        rows = evenly(height, Math.max(side, MOST_FACES / Math.max(1, width)));
        for (int k = 0; k < columns.length * rows.length; k++) {
            points.add(place.apply(sample(k)));
        }
    }

    /**
     * Adds the faces that have at least three corners.
     *
     * @param shades the fraction of the colour map for each sample
     * @param closed whether the surface encloses the origin, and is not a sheet of heights over the floor
     */
    void addTo(Scene scene, Camera camera, double[] shades, ColourMap colours, boolean closed) {
        int width = columns.length;
        Vec3[] corners = new Vec3[4];
        for (int k = 0; k + width + 1 < points.size(); k++) {
            int count = 0;
            Vec3 sum = Vec3.ZERO;
            double shade = 0;
            for (int corner : new int[] {k, k + 1, k + width + 1, k + width}) {
                Vec3 point = points.get(corner);
                if (Double.isFinite(point.dot(point))) {
                    corners[count++] = point;
                    sum = sum.plus(point);
                    shade += shades[sample(corner)];
                }
            }
            if (k % width < width - 1 && count >= 3) {
                addFace(
                        scene,
                        camera,
                        Arrays.copyOf(corners, count),
                        sum.times(1.0 / count),
                        colours.at(shade / count),
                        closed);
            }
        }
    }

    private void addFace(Scene scene, Camera camera, Vec3[] face, Vec3 centre, Color colour, boolean closed) {
        Vec3 normal = face[2].minus(face[0])
                .cross(face[face.length - 1].minus(face[1]))
                .unit();
        double facing = camera.nearness(normal) * (normal.dot(centre) < 0 ? -1 : 1);
        if (closed && !(facing > -GRAZING)) {
            return;
        }
        Color lit = camera.shade(colour, normal);
        // A fine mesh is outlined only where it turns away, which smooths its silhouette.
        Optional<Color> edge = points.size() <= MOST_EDGED_FACES
                ? Optional.of(Theme.mix(lit, Color.BLACK, 0.3))
                : Optional.of(lit).filter(same -> Math.abs(facing) < GRAZING);
        // A face can hide only those whose footprints are farther away: on the floor, or on a sphere about the origin.
        Vec3 footprint = closed ? centre.unit() : new Vec3(centre.x(), centre.y(), 0);
        scene.addFace(camera.nearness(footprint), camera.polygon(face), lit, edge);
    }

    /** Reads the sample under a pointer. Of several, it takes the one nearest to the camera, which hides the rest. */
    Drawing.Probe probe(Camera camera, int series, IntFunction<String> describe) {
        return (x, y) -> {
            Polyline places = camera.project(points);
            return Polyline.nearest(List.of(places), x, y).map(hit -> {
                double reach = Point2D.distance(x, y, hit.x(), hit.y()) + 3;
                int k = IntStream.range(0, points.size())
                        .filter(i -> Point2D.distance(x, y, places.x()[i], places.y()[i]) <= reach)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> camera.nearness(points.get(i))))
                        .orElseThrow();
                return new Drawing.Reading(places.x()[k], places.y()[k], describe.apply(sample(k)), series, sample(k));
            });
        };
    }

    private int sample(int point) {
        return rows[point / columns.length] * grid.x().length + columns[point % columns.length];
    }

    private static int[] evenly(int count, int most) {
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, most)
                        .map(i -> (int) Math.round(i * (count - 1.0) / (most - 1)))
                        .toArray();
    }
}
