package org.coldbench.solver.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Elements over one half of the dipole, from its centre to its tip, and the current's basis on them: a hat at every
 * node but the tip, and on each element the bubbles Pₘ − Pₘ₋₂ up to the degree. The current is not smooth at the tip or
 * at the gap's edge, so the elements shrink geometrically towards both, and convergence is exponential.
 */
final class DipoleMesh {
    /** The longest element, in wavelengths. */
    private static final double LONGEST = 0.15;

    /** An element may be this many times as long as it is far from a singular point. */
    private static final double GRADING = 4;

    /** A stretch shorter than this share of the dipole is rounding error, and gets no element. */
    private static final double NEGLIGIBLE = 1e-9;

    private final double[] nodes;
    private final int degree;

    /** A point at which the current is not smooth, and the element size that is small enough beside it. */
    record Feature(double position, double size) {}

    private DipoleMesh(double[] nodes, int degree) {
        this.nodes = nodes;
        this.degree = degree;
    }

    /** A mesh whose elements are no longer than {@code longest}, graded towards the tip, the gap and {@code more}. */
    static DipoleMesh of(ColdShape.Dipole dipole, Resolution resolution, double longest, List<Feature> more) {
        double half = dipole.length() / 2;
        double edge = dipole.gap() / 2;
        List<Feature> features = new ArrayList<>();
        features.add(new Feature(half, resolution.tipShare() * Math.min(dipole.length(), 1.0 / 3)));
        features.add(new Feature(
                edge, resolution.gapEdgeShare() * Math.min(dipole.gap(), 8 * dipole.radius() + dipole.gap() / 2)));
        features.addAll(more);

        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, half));
        for (Feature feature : features) {
            double position = feature.position();
            double room = feature.position() == edge ? NEGLIGIBLE * half : feature.size() / 2;
            if (position < half && position - cuts.floor(position) > room && cuts.ceiling(position) - position > room) {
                cuts.add(position);
            }
        }
        List<Double> nodes = new ArrayList<>(List.of(0.0));
        for (double cut : cuts.tailSet(0.0, false)) {
            divide(nodes.get(nodes.size() - 1), cut, features, Math.min(longest, LONGEST), nodes);
        }
        return new DipoleMesh(nodes.stream().mapToDouble(x -> x).toArray(), resolution.degree());
    }

    /** Appends the nodes after {@code from}, up to and including {@code to}. */
    private static void divide(double from, double to, List<Feature> features, double longest, List<Double> nodes) {
        double length = to - from;
        for (Feature feature : features) {
            double distance = Math.max(0, Math.max(from - feature.position(), feature.position() - to));
            if (length > feature.size() && length > GRADING * distance * (1 + NEGLIGIBLE)) {
                double near = Math.max((length + distance) / (GRADING + 1) - distance, length / (4 * GRADING));
                double cut = feature.position() < (from + to) / 2 ? from + near : to - near;
                divide(from, cut, features, longest, nodes);
                divide(cut, to, features, longest, nodes);
                return;
            }
        }
        int parts = (int) Math.ceil(length / longest);
        for (int i = 1; i < parts; i++) {
            nodes.add(from + length * i / parts);
        }
        nodes.add(to);
    }

    /** The same mesh with the part beyond {@code edge} stretched to end at {@code half}, so that it is smooth in that. */
    DipoleMesh stretched(double edge, double half) {
        double factor = (half - edge) / (nodes[nodes.length - 1] - edge);
        double[] moved = nodes.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] = nodes[i] <= edge ? nodes[i] : edge + (nodes[i] - edge) * factor;
        }
        return new DipoleMesh(moved, degree);
    }

    int degree() {
        return degree;
    }

    int elements() {
        return nodes.length - 1;
    }

    double start(int element) {
        return nodes[element];
    }

    double length(int element) {
        return nodes[element + 1] - nodes[element];
    }

    double halfLength() {
        return nodes[nodes.length - 1];
    }

    int unknowns(Parity parity) {
        return elements() * degree - parity.ordinal();
    }

    /**
     * The unknown that a shape function belongs to, or −1 where the current is zero: at the tip, and at the centre if it
     * is odd. Shape 0 is the hat at the element's start, shape {@code degree} the one at its end, and bubbles lie between.
     */
    int unknown(int element, int shape, Parity parity) {
        int index = element * degree + shape;
        return index == elements() * degree ? -1 : index - parity.ordinal();
    }

    /** The value of a shape function, given any linear functional's values on the Legendre polynomials. */
    double shape(int shape, double[] legendre) {
        if (shape == 0 || shape == degree) {
            return (legendre[0] + (shape == 0 ? -legendre[1] : legendre[1])) / 2;
        }
        return legendre[shape + 1] - legendre[shape - 1];
    }

    /** The derivative of a shape function along the wire, likewise. */
    double slope(int element, int shape, double[] legendre) {
        if (shape == 0 || shape == degree) {
            return (shape == 0 ? -legendre[0] : legendre[0]) / length(element);
        }
        return 2 * (2 * shape + 1) * legendre[shape] / length(element);
    }
}
