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
        for (int k = 0; k < points.size(); k++) {
            int[] face = face(k);
            double shade = 0;
            for (int corner : face) {
                shade += shades[sample(corner)] / face.length;
            }
            if (face.length > 0) {
                addFace(scene, camera, corners(face), centre(face), colours.at(shade), closed);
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
        // A fine or closed mesh is outlined only where it turns away, which smooths its silhouette.
        Optional<Color> edge = !closed && points.size() <= MOST_EDGED_FACES
                ? Optional.of(Theme.mix(lit, Color.BLACK, 0.25))
                : Optional.of(lit).filter(same -> Math.abs(facing) < GRAZING);
        // A face can hide only those whose footprints are farther away: on the floor, or on a sphere about the origin.
        Vec3 footprint = closed ? centre.unit() : new Vec3(centre.x(), centre.y(), 0);
        scene.addFace(camera.nearness(footprint), camera.polygon(face), lit, edge);
    }

    /** Reads the nearest corner of the foremost face under a pointer. */
    Drawing.Probe probe(Camera camera, int series, IntFunction<String> describe) {
        return (x, y) -> IntStream.range(0, points.size())
                .mapToObj(this::face)
                .filter(face -> face.length > 0 && camera.polygon(corners(face)).contains(x, y))
                .max(Comparator.comparingDouble(face -> camera.nearness(centre(face))))
                .flatMap(face -> Arrays.stream(face)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> camera.project(points.get(k)).distance(x, y))))
                .map(k -> {
                    Point2D place = camera.project(points.get(k));
                    return new Drawing.Reading(
                            place.getX(), place.getY(), describe.apply(sample(k)), series, sample(k));
                });
    }

    /** The points round the face that starts at one, or none if fewer than three are there. */
    private int[] face(int first) {
        int width = columns.length;
        int[] face = new int[4];
        int count = 0;
        if (first % width < width - 1 && first + width < points.size()) {
            for (int corner : new int[] {first, first + 1, first + width + 1, first + width}) {
                if (Double.isFinite(points.get(corner).length())) {
                    face[count++] = corner;
                }
            }
        }
        return Arrays.copyOf(face, count < 3 ? 0 : count);
    }

    private Vec3[] corners(int[] face) {
        Vec3[] corners = new Vec3[face.length];
        Arrays.setAll(corners, i -> points.get(face[i]));
        return corners;
    }

    private Vec3 centre(int[] face) {
        Vec3 sum = Vec3.ZERO;
        for (int corner : face) {
            sum = sum.plus(points.get(corner));
        }
        return sum.times(1.0 / face.length);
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
