package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.coldbench.geometry.Approach;
import org.coldbench.geometry.Environment;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Place;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * Cuts wires into elements. Where the current is a smooth wave, they are long and of high degree. The charge changes
 * quickly only at a few foci (tips, the edges of gaps, corners, crossings and the surface), and towards those the elements shrink
 * geometrically, on neighbouring wires too.
 */
final class Mesher {
    /** The greatest ratio between neighbouring elements in a graded run. */
    private static final double GROWTH = 8;

    /** A run is graded if it reaches this many times as far as its smallest element. */
    private static final double LEAST_GRADED = 2.02;

    /** A ratio of two rungs may be a power of the growth, and rounding must not add a layer then. */
    private static final double ROUNDING = 1 + 1e-9;

    /** A tip's element is this share of its conductor's length or of half a wavelength, whichever is less. */
    private static final double TIP_SHARE = 0.001;

    /** The same share at a corner or a branch. The short wires of a grid then need no grading. */
    private static final double CORNER_SHARE = 0.06;

    /** The element at a corner is at most this share of the distance to the next corner, or to another wire. */
    private static final double CLOSE_SHARE = 0.5;

    /** The tip's share where a thick wire meets a thin one, which is nearly a tip for the thick one. */
    private static final double STEP_SHARE = 0.004;

    /** The element beside a gap is this many times the gap's width. */
    private static final double GAP_SHARE = 0.5;

    /** At a distance d from a focus, an element may be this many times d long. */
    private static final double SIZE_PER_DISTANCE = 3;

    /** Two wires that meet at less than about 25° continue each other. */
    private static final double STRAIGHT_COSINE = 0.9;

    /** Ratios of radii: up to the first they count as equal, and from the second as a step. */
    private static final double SAME_RADIUS = 1.1;

    private static final double STEP_RADIUS = 1.8;
    private static final double PARALLEL_COSINE = 0.99;

    /** An edge that is within this share of its gap's width from another node uses that node. */
    private static final double SNAP_SHARE = 1e-3;

    /** Beyond the reach of the soil's own wave, a bare or insulated wire's current is at most this much slower than light. */
    private static final double SLOWEST_GUIDED = 8;

    /** A radian of bend needs as much polynomial as this many radians of phase. */
    private static final double PHASE_PER_BEND = 2;

    private record Focus(Vec3 point, double size) {
        double sizeAt(Vec3 other) {
            return Math.max(size, SIZE_PER_DISTANCE * point.distanceTo(other));
        }
    }

    private final Layout layout;
    private final Resolution resolution;
    private final Scales scales;
    private final Rules rules;
    private final double[] conductorLength;

    /** For each wire, the length over which its current changes. */
    private final double[] scale;

    private final List<Cuts> nodes = new ArrayList<>();
    private final List<List<Focus>> foci = new ArrayList<>();
    private final List<Set<Integer>> neighbours = new ArrayList<>();

    private Mesher(Layout layout, Resolution resolution) {
        this.layout = layout;
        this.resolution = resolution;
        this.scales = layout.scales();
        this.rules = Rules.of(layout);
        this.scale = new double[layout.wireCount()];
        this.conductorLength = new double[layout.wireCount()];
        for (int wire = 0; wire < layout.wireCount(); wire++) {
            conductorLength[layout.conductorOf(wire)] += layout.wire(wire).length();
            nodes.add(new Cuts());
            foci.add(new ArrayList<>());
            neighbours.add(new TreeSet<>());
        }
        for (int wire = 0; wire < layout.wireCount(); wire++) {
            scale[wire] = Math.min(conductorLength[layout.conductorOf(wire)], wavelength(layout.wire(wire), 0, 1) / 2);
        }
    }

    /** The elements, in the order of the wires and along each. */
    static List<Element> mesh(Layout layout, Resolution resolution) {
        Mesher mesher = new Mesher(layout, resolution);
        mesher.markTipsAndJunctions();
        mesher.markGapsAndLoads();
        mesher.markSurface();
        mesher.markApproaches();
        List<Element> elements = new ArrayList<>();
        for (int wire = 0; wire < layout.wireCount(); wire++) {
            mesher.refine(wire);
            mesher.cut(wire, elements);
        }
        return elements;
    }

    /** A lower bound on the phase for which a wire is meshed. */
    static double fewestRadians(Wire wire, Scales scales, Environment environment) {
        if (Double.isFinite(scales.dead())) {
            return radians(wire, scales.vacuum());
        }
        boolean buried = environment.hasSurface()
                && Math.max(wire.pointAt(0).z(), wire.pointAt(1).z()) < 0;
        return radians(wire, buried ? scales.soil() : scales.free());
    }

    /** The phase, with an allowance for bending, that the current goes through along a whole wire. */
    private static double radians(Wire wire, double wavelength) {
        return wire.length() * (2 * Math.PI / wavelength + PHASE_PER_BEND * wire.curvature());
    }

    private void markTipsAndJunctions() {
        for (int wire = 0; wire < layout.wireCount(); wire++) {
            for (Place end : List.of(new Place(wire, 0), new Place(wire, 1))) {
                if (layout.junctionAt(wire, end.position()) == null) {
                    addFocus(end, TIP_SHARE * scale[wire]);
                }
            }
        }
        for (Junction junction : layout.junctions()) {
            double share = share(junction);
            double most = share < 1 ? CLOSE_SHARE * shortestWire(junction) : Double.POSITIVE_INFINITY;
            for (Place place : junction.places()) {
                nodes.get(place.wire()).add(place.position(), 0);
                if (!layout.isInGrid(place.wire())) {
                    addFocus(place, Math.min(most, share * scale[place.wire()]));
                }
            }
        }
    }

    /** A short wire at a corner leads to another corner, as in a fold or a meander, and the charge changes between them. */
    private double shortestWire(Junction junction) {
        double shortest = Double.POSITIVE_INFINITY;
        for (Place place : junction.places()) {
            shortest = Math.min(shortest, layout.wire(place.wire()).length());
        }
        return shortest;
    }

    private double share(Junction junction) {
        double thinnest = Double.POSITIVE_INFINITY;
        double thickest = 0;
        for (Place place : junction.places()) {
            thinnest = Math.min(thinnest, layout.wire(place.wire()).radius());
            thickest = Math.max(thickest, layout.wire(place.wire()).radius());
        }
        double ratio = thickest / thinnest;
        if (ratio > STEP_RADIUS) {
            return STEP_SHARE;
        }
        return ratio < SAME_RADIUS && isStraight(junction) ? 1 : CORNER_SHARE;
    }

    private boolean isStraight(Junction junction) {
        List<Place> places = junction.places();
        if (junction.grounded()) {
            return places.size() == 1 && outwards(places.get(0)).z() > STRAIGHT_COSINE;
        }
        return places.size() == 2
                && places.get(0).isEnd()
                && places.get(1).isEnd()
                && outwards(places.get(0)).dot(outwards(places.get(1))) < -STRAIGHT_COSINE;
    }

    private Vec3 outwards(Place end) {
        return layout.wire(end.wire()).tangentAt(end.position()).times(end.position() == 0 ? 1 : -1);
    }

    private void markGapsAndLoads() {
        for (Gap gap : layout.gaps()) {
            for (Span span : Span.of(gap, layout.wire(gap.wire()))) {
                for (double edge : new double[] {span.from(), span.to()}) {
                    addNode(gap.wire(), edge, SNAP_SHARE * gap.width());
                    addFocus(new Place(gap.wire(), edge), GAP_SHARE * gap.width());
                }
            }
        }
        for (Load load : layout.structure().loads()) {
            if (load instanceof Load.Distributed spread) {
                markEnds(Span.of(spread), 1);
            } else if (load instanceof Load.Insulation jacket) {
                markEnds(Span.of(jacket), CORNER_SHARE);
            }
        }
    }

    /** Adds nodes at the ends of a span, and foci of a share of the scale where those are within the wire. */
    private void markEnds(Span span, double share) {
        double snap = SNAP_SHARE * layout.wire(span.wire()).length() * (span.to() - span.from());
        for (double end : new double[] {span.from(), span.to()}) {
            if (addNode(span.wire(), end, snap) && share < 1) {
                addFocus(new Place(span.wire(), end), share * scale[span.wire()]);
            }
        }
    }

    /** The charge on a wire jumps by the soil's permittivity at the surface, which is nearly a tip for the part in the air. */
    private void markSurface() {
        for (int wire = 0; wire < layout.wireCount(); wire++) {
            for (double position : layout.surroundings().crossings(wire)) {
                addNode(wire, position, layout.wire(wire).radius() / 2);
                addFocus(new Place(wire, position), STEP_SHARE * scale[wire]);
            }
        }
    }

    private void markApproaches() {
        for (Approach approach : layout.approaches()) {
            Place a = approach.first();
            Place b = approach.second();
            if (isPlainGrid(a.wire()) && isPlainGrid(b.wire())) {
                continue;
            }
            neighbours.get(a.wire()).add(b.wire());
            neighbours.get(b.wire()).add(a.wire());
            Wire first = layout.wire(a.wire());
            Wire second = layout.wire(b.wire());
            double cosine = first.tangentAt(a.position()).dot(second.tangentAt(b.position()));
            if (!a.isEnd() && !b.isEnd() && Math.abs(cosine) < PARALLEL_COSINE) {
                double size = Math.max(approach.distance(), first.radius() + second.radius());
                addFocus(a, size);
                addFocus(b, size);
            } else if (approach.distance() > first.radius() + second.radius()) {
                markCornerNear(a, approach.distance());
                markCornerNear(b, approach.distance());
            }
        }
    }

    private boolean isPlainGrid(int wire) {
        return layout.isInGrid(wire) && foci.get(wire).isEmpty();
    }

    /** The charge at a corner changes over the distance to a wire that passes close by. */
    private void markCornerNear(Place place, double distance) {
        if (place.isEnd()
                && !layout.isInGrid(place.wire())
                && CLOSE_SHARE * distance < CORNER_SHARE * scale[place.wire()]) {
            Junction junction = layout.junctionAt(place.wire(), place.position());
            if (junction != null && !isStraight(junction)) {
                addFocus(place, CLOSE_SHARE * distance);
            }
        }
    }

    /** Adds the nodes that the foci on a wire and its neighbours ask for, and graded runs towards them. */
    private void refine(int index) {
        Wire wire = layout.wire(index);
        double length = wire.length();
        List<Focus> felt = new ArrayList<>(foci.get(index));
        for (int other : neighbours.get(index)) {
            felt.addAll(foci.get(other));
        }
        if (felt.isEmpty()) {
            return;
        }
        for (Focus focus : felt) {
            double position = wire.nearestTo(focus.point());
            double size = focus.sizeAt(wire.pointAt(position));
            if (size < scale[index] / GROWTH) {
                addNode(index, position, size);
            }
        }
        Cuts cuts = nodes.get(index);
        double[] places = cuts.toArray();
        for (int i = 0; places[i] < 1; i++) {
            double from = places[i];
            double to = places[i + 1];
            double reach = Math.min((to - from) * length / 2, wavelength(wire, from, to) / 4);
            grade(cuts, from, 1 / length, reach, sizeAt(wire.pointAt(from), felt));
            grade(cuts, to, -1 / length, reach, sizeAt(wire.pointAt(to), felt));
        }
    }

    private void cut(int index, List<Element> elements) {
        Wire wire = layout.wire(index);
        double[] cuts = nodes.get(index).toArray();
        if (layout.isInGrid(index) && cuts.length == 2) {
            add(new Span(index, 0, 1), resolution.gridDegree(), radians(wire, wavelength(wire, 0, 1)), elements);
            return;
        }
        double dead = scales.dead() / wire.length();
        for (int i = 0; cuts[i] < 1; i++) {
            double from = cuts[i];
            double to = cuts[i + 1];
            double wavelength = wavelength(wire, from, to);
            if (to - from > 3 * dead && wavelength == scales.soil()) {
                divide(new Span(index, from, from + dead), wavelength, elements);
                divide(
                        new Span(index, from + dead, to - dead),
                        Math.max(wavelength, scales.vacuum() / SLOWEST_GUIDED),
                        elements);
                divide(new Span(index, to - dead, to), wavelength, elements);
            } else {
                divide(new Span(index, from, to), wavelength, elements);
            }
        }
    }

    /** Cuts a span into as few equal elements as a wave allows. */
    private void divide(Span span, double wavelength, List<Element> elements) {
        double width = span.to() - span.from();
        double radians = radians(layout.wire(span.wire()), wavelength) * width;
        int count = (int) Math.ceil(radians / Resolution.mostRadians());
        int degree = resolution.degree(radians, count);
        for (int i = 0; i < count; i++) {
            double end = i + 1 == count ? span.to() : span.from() + width * (i + 1) / count;
            add(new Span(span.wire(), span.from() + width * i / count, end), degree, radians / count, elements);
        }
    }

    private void add(Span span, int degree, double radians, List<Element> elements) {
        Wire wire = layout.wire(span.wire());
        boolean buried = layout.surroundings().isBuried(wire.pointAt((span.from() + span.to()) / 2));
        elements.add(new Element(span, wire, degree, rules.points(span, wire, degree, radians), radians, buried));
    }

    /** The wavelength on a wire, halfway between two positions. */
    private double wavelength(Wire wire, double from, double to) {
        if (scales.soil() == scales.free()) {
            return scales.free();
        }
        Vec3 middle = wire.pointAt((from + to) / 2);
        return layout.surroundings().isBuried(middle) ? scales.soil() : scales.along(middle.z(), wire.radius());
    }

    /** The size that the foci allow at a point. */
    private static double sizeAt(Vec3 point, List<Focus> felt) {
        double size = Double.POSITIVE_INFINITY;
        for (Focus focus : felt) {
            size = Math.min(size, focus.sizeAt(point));
        }
        return size;
    }

    /**
     * Adds cuts in geometric progression, from {@code size} away from a node to short of {@code reach} away. Both are taken
     * from the ladder of {@link Scales}, so that wires of nearly the same length share their small elements' integrals.
     *
     * @param perLength the change of position in a unit of length, away from the node
     */
    private void grade(Cuts cuts, double node, double perLength, double reach, double size) {
        if (reach < LEAST_GRADED * size) {
            return;
        }
        double farthest = scales.onLadder(reach);
        double ratio = farthest / scales.onLadder(size);
        int layers = (int) Math.ceil(Math.log(ratio / ROUNDING) / Math.log(GROWTH));
        for (int i = 1; i <= layers; i++) {
            cuts.add(node + perLength * farthest * Math.pow(ratio, -(double) i / layers), 0);
        }
    }

    private void addFocus(Place place, double size) {
        foci.get(place.wire()).add(new Focus(place.pointOn(layout.structure().wires()), size * resolution.shrink()));
    }

    /** Adds a node unless there is one within a distance, and says whether it did. */
    private boolean addNode(int wire, double position, double distance) {
        return nodes.get(wire).add(position, distance / layout.wire(wire).length());
    }
}
