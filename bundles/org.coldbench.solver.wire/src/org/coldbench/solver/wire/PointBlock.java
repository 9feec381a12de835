package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.geometry.Vec3;

/** The quadrature points of a run of elements, one array for each coordinate, few enough to stay in the nearest cache. */
final class PointBlock {
    static final int CAPACITY = 256;

    final double[] x = new double[CAPACITY];
    final double[] y = new double[CAPACITY];
    final double[] z = new double[CAPACITY];
    final double[] stepX = new double[CAPACITY];
    final double[] stepY = new double[CAPACITY];
    final double[] stepZ = new double[CAPACITY];
    final double[] radiusSquared = new double[CAPACITY];

    /** The mesh's index of the first element. */
    final int firstElement;

    final List<Element> elements = new ArrayList<>();
    int size;

    private PointBlock(int firstElement) {
        this.firstElement = firstElement;
    }

    static List<PointBlock> of(List<Element> elements) {
        List<PointBlock> blocks = new ArrayList<>(List.of(new PointBlock(0)));
        for (int e = 0; e < elements.size(); e++) {
            if (blocks.get(blocks.size() - 1).size + elements.get(e).rule().count() > CAPACITY) {
                blocks.add(new PointBlock(e));
            }
            blocks.get(blocks.size() - 1).add(elements.get(e));
        }
        return blocks;
    }

    private void add(Element element) {
        elements.add(element);
        for (double u : element.rule().points()) {
            Vec3 point = element.pointAt(u);
            Vec3 step = element.stepAt(u);
            x[size] = point.x();
            y[size] = point.y();
            z[size] = point.z();
            stepX[size] = step.x();
            stepY[size] = step.y();
            stepZ[size] = step.z();
            radiusSquared[size] = element.radius() * element.radius();
            size++;
        }
    }
}
