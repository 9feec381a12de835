package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;

/**
 * The Gauss points of consecutive elements, with one coordinate to an array so that a loop can run across them. A block
 * is small enough for that loop's arrays to stay in the nearest caches.
 */
final class SourceBlock {
    static final int CAPACITY = 256;

    /** The place of its first element among them all. */
    final int first;

    final Element[] elements;

    /** Where each element's points start, and where the last one's end. */
    final int[] starts;

    final double[] x;
    final double[] y;
    final double[] z;
    final double[] stepX;
    final double[] stepY;
    final double[] stepZ;
    final double[] radiusSquared;

    private SourceBlock(List<Element> all, int first, int end, int points) {
        this.first = first;
        elements = all.subList(first, end).toArray(new Element[0]);
        starts = new int[elements.length + 1];
        x = new double[points];
        y = new double[points];
        z = new double[points];
        stepX = new double[points];
        stepY = new double[points];
        stepZ = new double[points];
        radiusSquared = new double[points];
        Point point = new Point();
        int j = 0;
        for (int i = 0; i < elements.length; i++) {
            for (double u : elements[i].rule().points()) {
                elements[i].locate(u, point);
                x[j] = point.x;
                y[j] = point.y;
                z[j] = point.z;
                stepX[j] = point.stepX;
                stepY[j] = point.stepY;
                stepZ[j] = point.stepZ;
                radiusSquared[j++] = elements[i].radius * elements[i].radius;
            }
            starts[i + 1] = j;
        }
    }

    static List<SourceBlock> of(List<Element> elements) {
        List<SourceBlock> blocks = new ArrayList<>();
        int first = 0;
        int points = 0;
        for (int e = 0; e < elements.size(); e++) {
            if (points + elements.get(e).points > CAPACITY) {
                blocks.add(new SourceBlock(elements, first, e, points));
                first = e;
                points = 0;
            }
            points += elements.get(e).points;
        }
        blocks.add(new SourceBlock(elements, first, elements.size(), points));
        return blocks;
    }

    void locate(int j, Point point) {
        point.x = x[j];
        point.y = y[j];
        point.z = z[j];
        point.stepX = stepX[j];
        point.stepY = stepY[j];
        point.stepZ = stepZ[j];
    }
}
