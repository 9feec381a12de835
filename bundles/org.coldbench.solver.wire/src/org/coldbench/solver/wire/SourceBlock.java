package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coldbench.geometry.Vec3;

/**
 * Elements of one degree, laid out so that a loop runs across the elements and does the same for each. A block is small
 * enough for that loop's arrays to stay in the nearest caches.
 */
final class SourceBlock {
    static final int CAPACITY = 256;

    /** One coordinate to an array, indexed by element. */
    record Vectors(double[] x, double[] y, double[] z) {
        Vectors(int size) {
            this(new double[size], new double[size], new double[size]);
        }

        void set(int element, Vec3 vector) {
            x[element] = vector.x();
            y[element] = vector.y();
            z[element] = vector.z();
        }
    }

    final Element[] elements;

    /** The elements' indices in the mesh, which rise. */
    final int[] indices;

    final double[] radiusSquared;

    /** For each Gauss point: the places, their derivatives by u, and the shapes times the weight. */
    final Vectors[] points;

    final Vectors[] steps;
    final Shapes[] weighted;

    private SourceBlock(List<Element> all, List<Integer> chosen) {
        elements = new Element[chosen.size()];
        indices = new int[chosen.size()];
        radiusSquared = new double[chosen.size()];
        for (int i = 0; i < elements.length; i++) {
            indices[i] = chosen.get(i);
            elements[i] = all.get(indices[i]);
            radiusSquared[i] = elements[i].radius() * elements[i].radius();
        }
        weighted = elements[0].weightedShapes();
        double[] nodes = elements[0].rule().points();
        points = new Vectors[nodes.length];
        steps = new Vectors[nodes.length];
        for (int q = 0; q < nodes.length; q++) {
            points[q] = new Vectors(elements.length);
            steps[q] = new Vectors(elements.length);
            for (int i = 0; i < elements.length; i++) {
                points[q].set(i, elements[i].pointAt(nodes[q]));
                steps[q].set(i, elements[i].stepAt(nodes[q]));
            }
        }
    }

    static List<SourceBlock> of(List<Element> elements) {
        Map<Integer, List<Integer>> byDegree = new TreeMap<>();
        for (int e = 0; e < elements.size(); e++) {
            byDegree.computeIfAbsent(elements.get(e).degree(), degree -> new ArrayList<>())
                    .add(e);
        }
        List<SourceBlock> blocks = new ArrayList<>();
        for (List<Integer> group : byDegree.values()) {
            for (int from = 0; from < group.size(); from += CAPACITY) {
                blocks.add(new SourceBlock(elements, group.subList(from, Math.min(from + CAPACITY, group.size()))));
            }
        }
        return blocks;
    }

    /** How many of these elements are not after the mesh's element {@code index}. */
    int countUpTo(int index) {
        int found = Arrays.binarySearch(indices, index);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
