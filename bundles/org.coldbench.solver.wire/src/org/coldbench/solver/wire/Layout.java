package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.coldbench.geometry.Approach;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Place;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Wire;

/** How a structure's wires meet and pass each other. It is the same at every resolution. */
final class Layout {
    /** Wires that are farther apart than this many wavelengths do not shape each other's mesh. */
    private static final double NEIGHBOURS_WITHIN = 0.05;

    private final Structure structure;
    private final List<Junction> junctions;
    private final List<Approach> approaches;
    private final Scales scales;
    private final Surroundings surroundings;
    private final List<Gap> terminals;

    /** For each wire, the junction at each of its {@link #joints}. */
    private final List<List<Junction>> joined = new ArrayList<>();

    private final List<List<Place>> joints = new ArrayList<>();
    private final int[] conductor;
    private final boolean[] inGrid;

    Layout(Structure structure, Scales scales) {
        this.structure = structure;
        this.scales = scales;
        surroundings = new Surroundings(structure);
        terminals = terminalsOf(structure);
        junctions = surroundings.junctions();
        conductor = new int[structure.wires().size()];
        for (int wire = 0; wire < conductor.length; wire++) {
            conductor[wire] = wire;
            joints.add(new ArrayList<>());
            joined.add(new ArrayList<>());
        }
        for (Junction junction : junctions) {
            for (Place place : junction.places()) {
                joined.get(place.wire()).add(junction);
                joints.get(place.wire()).add(place);
                conductor[conductorOf(place.wire())] =
                        conductorOf(junction.places().get(0).wire());
            }
        }
        inGrid = Grids.wiresOf(this);
        boolean[] plain = inGrid.clone();
        for (Gap gap : gaps()) {
            plain[gap.wire()] = false;
        }
        approaches = Approach.within(structure.wires(), NEIGHBOURS_WITHIN * scales.free(), wire -> plain[wire]);
    }

    Structure structure() {
        return structure;
    }

    Scales scales() {
        return scales;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Wire wire(int index) {
        return structure.wires().get(index);
    }

    int wireCount() {
        return conductor.length;
    }

    List<Junction> junctions() {
        return junctions;
    }

    /** Whether a wire is one of the {@link Grids}. */
    boolean isInGrid(int wire) {
        return inGrid[wire];
    }

    List<Approach> approaches() {
        return approaches;
    }

    /** The junction at exactly this place, or null. */
    Junction junctionAt(int wire, double position) {
        List<Place> places = joints.get(wire);
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).position() == position) {
                return joined.get(wire).get(i);
            }
        }
        return null;
    }

    /** The places at which a wire is joined to anything. */
    List<Place> joints(int wire) {
        return joints.get(wire);
    }

    /** The index of one wire that stands for all that are joined to this one, directly or through others. */
    int conductorOf(int wire) {
        int root = wire;
        while (conductor[root] != root) {
            conductor[root] = conductor[conductor[root]];
            root = conductor[root];
        }
        return root;
    }

    /** The distinct gaps that ports and networks are connected to, with those of the ports first. */
    List<Gap> terminals() {
        return terminals;
    }

    private static List<Gap> terminalsOf(Structure structure) {
        Set<Gap> gaps = new LinkedHashSet<>();
        structure.ports().forEach(port -> gaps.add(port.gap()));
        for (Network network : structure.networks()) {
            gaps.add(network.first());
            gaps.add(network.second());
        }
        return List.copyOf(gaps);
    }

    /** The terminals, and the gaps of lumped loads. */
    Set<Gap> gaps() {
        Set<Gap> gaps = new LinkedHashSet<>(terminals());
        for (Load load : structure.loads()) {
            if (load instanceof Load.Lumped lumped) {
                gaps.add(lumped.gap());
            }
        }
        return gaps;
    }
}
