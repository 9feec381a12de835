package org.coldbench.nec.internal.export;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * The length that a segment should have at each place. NEC's source is only right between segments of its own length,
 * so the length equals a gap's beside it, and changes gradually from there.
 */
final class Spacing {
    private static final double LONGEST_IN_WAVELENGTHS = 1.0 / 60;

    /** NEC's extended kernel holds down to about this length. */
    static final double SHORTEST_IN_RADII = 2;

    /** Away from gaps, segments stay long enough for its plain kernel, which it falls back on at bends. */
    private static final double USUAL_SHORTEST_IN_RADII = 4;

    /** A polygon that turns by 4° at each corner is 0.02% shorter than its circle. */
    private static final double SHARPEST_TURN = Math.toRadians(4);

    /** Each segment is at most this much longer, or shorter, than its neighbour. */
    private static final double GROWTH = 0.12;

    /** The distance from a gap's middle, in its widths, over which segments have its length. */
    private static final double PLATEAU = 1.5;

    /** However small a conductor is, its charge must be resolved. */
    private static final int FEWEST_PER_CONDUCTOR = 60;

    private final Map<Wire, Double> longest = new IdentityHashMap<>();
    private final List<Feed> feeds = new ArrayList<>();

    private record Feed(Vec3 middle, double width) {}

    Spacing(Structure structure, List<Junction> junctions) {
        List<Wire> wires = structure.wires();
        int[] parents = IntStream.range(0, wires.size()).toArray();
        for (Junction junction : junctions) {
            int first = conductor(parents, junction.places().get(0).wire());
            junction.places().forEach(place -> parents[conductor(parents, place.wire())] = first);
        }
        double[] lengths = new double[wires.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[conductor(parents, i)] += wires.get(i).length();
        }
        for (int i = 0; i < lengths.length; i++) {
            double share = lengths[conductor(parents, i)] / FEWEST_PER_CONDUCTOR;
            longest.put(wires.get(i), Math.min(LONGEST_IN_WAVELENGTHS * structure.wavelength(), share));
        }
    }

    /** The wire that stands for all that are joined to this one. */
    private static int conductor(int[] parents, int wire) {
        int root = wire;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    void addGap(Wire wire, double place, double width) {
        feeds.add(new Feed(wire.pointAt(place), width));
    }

    double at(Wire wire, double place) {
        Vec3 point = wire.pointAt(place);
        double length = Math.max(longest.get(wire), USUAL_SHORTEST_IN_RADII * wire.radius());
        double finest = SHARPEST_TURN / wire.curvature();
        for (Feed feed : feeds) {
            double beyond = GROWTH * Math.max(0, point.distanceTo(feed.middle) - PLATEAU * feed.width);
            finest = Math.min(finest, feed.width + beyond);
            length = Math.max(length, feed.width - beyond);
        }
        return Math.max(Math.min(length, finest), SHORTEST_IN_RADII * wire.radius());
    }
}
