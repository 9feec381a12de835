package org.coldbench.charts.internal;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.coldbench.geometry.Vec3;

/** An orthographic view of a space in which z is up, so that equal lengths look equal at any depth. */
public final class Camera {
    private final Vec3 target;
    private final Vec3 right;
    private final Vec3 up;
    private final Vec3 towards;
    private final Vec3 light;
    private final double pixelsPerUnit;
    private final double centreX;
    private final double centreY;

    /**
     * A camera whose picture of an upright cylinder just fills {@code area}. Its scale does not change as it goes round.
     *
     * @param azimuth degrees from +x to the camera
     * @param elevation degrees from the horizon up to the camera
     */
    public Camera(Rectangle2D area, Vec3 target, double radius, double halfHeight, double azimuth, double elevation) {
        this.target = target;
        towards = Vec3.direction(90 - elevation, azimuth);
        right = Vec3.direction(90, azimuth + 90);
        up = towards.cross(right);
        light = towards.plus(up.times(0.7)).minus(right.times(0.4)).unit();
        double tall = radius * Math.abs(towards.z()) + halfHeight * Math.abs(up.z());
        pixelsPerUnit = Math.min(area.getWidth() / radius, area.getHeight() / Math.max(tall, radius / 4)) / 2;
        centreX = area.getCenterX();
        centreY = area.getCenterY();
    }

    /** Where a point is on the page. */
    public Point2D project(Vec3 point) {
        Vec3 offset = point.minus(target);
        return new Point2D.Double(
                centreX + pixelsPerUnit * offset.dot(right), centreY - pixelsPerUnit * offset.dot(up));
    }

    /** Where points are on the page. */
    public Polyline project(List<Vec3> points) {
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        for (int i = 0; i < x.length; i++) {
            Point2D place = project(points.get(i));
            x[i] = place.getX();
            y[i] = place.getY();
        }
        return new Polyline(x, y);
    }

    /** The straight lines through some points. */
    public Path2D line(Vec3... points) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length + 1);
        for (int i = 0; i < points.length; i++) {
            Point2D place = project(points[i]);
            if (i == 0) {
                path.moveTo(place.getX(), place.getY());
            } else {
                path.lineTo(place.getX(), place.getY());
            }
        }
        return path;
    }

    /** The polygon with these corners. */
    public Path2D polygon(Vec3... corners) {
        Path2D path = line(corners);
        path.closePath();
        return path;
    }

    /** The place on the page that is some pixels from a point, in the way that a direction appears to run. */
    public Point2D beside(Vec3 point, Vec3 direction, double pixels) {
        Point2D place = project(point);
        double angle = angle(direction);
        return new Point2D.Double(place.getX() + pixels * Math.cos(angle), place.getY() + pixels * Math.sin(angle));
    }

    /** The angle in radians, clockwise from the right, at which a direction appears to run. */
    public double angle(Vec3 direction) {
        return Math.atan2(-direction.dot(up), direction.dot(right));
    }

    /** Larger for points that are nearer. */
    public double nearness(Vec3 point) {
        return point.dot(towards);
    }

    /** The unit vector from the scene to the camera. */
    public Vec3 towards() {
        return towards;
    }

    public double pixelsPerUnit() {
        return pixelsPerUnit;
    }

    /** A colour as it looks on a face with this normal, lit gently from over the viewer's left shoulder. */
    public Color shade(Color colour, Vec3 normal) {
        double facing = Math.abs(normal.dot(light)) / normal.length();
        return facing >= 0 ? Theme.mix(colour, Color.BLACK, 0.28 * (1 - Math.min(1, facing))) : colour;
    }
}
