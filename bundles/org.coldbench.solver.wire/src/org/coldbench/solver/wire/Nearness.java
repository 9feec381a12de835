package org.coldbench.solver.wire;

/** Says whether two elements are too near for their own rules and the thin form of the kernel. */
final class Nearness {
    private Nearness() {}

    static boolean holds(Element test, Element source) {
        double distanceSquared = test.centre.distanceSquared(source.centre);
        double thin = Kernel.THIN_BEYOND * (test.radius + source.radius) / 2;
        return reaches(test, thin, source, distanceSquared) || reaches(source, thin, test, distanceSquared);
    }

    /** Whether the other enters an element's ellipse, widened to hold all that is within some distance of the element. */
    private static boolean reaches(Element element, double within, Element other, double betweenCentresSquared) {
        double thick = element.length / 2 + within;
        double reach = element.reach > thick ? element.reach : thick;
        double farthest = reach + other.length / 2;
        if (betweenCentresSquared >= farthest * farthest) {
            return false;
        }
        return element.curvature != 0
                || other.curvature != 0
                || shortestDetour(element.centre, other.centre) < 2 * reach;
    }

    /**
     * The shortest way from one end of a straight element to its other end through a point of a second. Turned about the
     * second's line to opposite sides of it, the two ends are joined by a straight line.
     */
    private static double shortestDetour(Point element, Point other) {
        double dx = element.x - other.x;
        double dy = element.y - other.y;
        double dz = element.z - other.z;
        double half = Math.sqrt(other.alignment(other));
        double along = (dx * other.stepX + dy * other.stepY + dz * other.stepZ) / half;
        double spread = element.alignment(other) / half;
        double mean = dx * dx + dy * dy + dz * dz + element.alignment(element);
        double difference = 2 * (dx * element.stepX + dy * element.stepY + dz * element.stepZ);
        double first = along - spread;
        double second = along + spread;
        double firstOff = Math.sqrt(Math.abs(mean - difference - first * first));
        double secondOff = Math.sqrt(Math.abs(mean + difference - second * second));
        double crossing = firstOff + secondOff > 0 ? first + 2 * spread * firstOff / (firstOff + secondOff) : along;
        double at = crossing < -half ? -half : crossing > half ? half : crossing;
        return Math.sqrt((at - first) * (at - first) + firstOff * firstOff)
                + Math.sqrt((at - second) * (at - second) + secondOff * secondOff);
    }
}
