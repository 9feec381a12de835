package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.geometry.Environment;
import org.coldbench.geometry.HalfSpace;
import org.coldbench.geometry.Junction;
import org.coldbench.geometry.Place;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.wire.internal.sommerfeld.Sides;

/**
 * Where a structure's wires lie in its environment, and the terms of the Green's function that act on them there.
 *
 * <p>A junction on the surface from which every wire rises is a <em>contact</em>, whose current passes into the ground:
 * see {@link Contacts}. Any other junction on the surface is an ordinary one, which joins wires to buried wires.
 */
final class Surroundings {
    /** A curved wire is sampled at this angle for the places where it passes through the surface. */
    private static final double SAMPLE_RADIANS = 0.05;

    private static final int BISECTIONS = 50;

    /** A wire that leaves the surface at a smaller slope than this lies in it. */
    private static final double LEAST_SLOPE = 1e-6;

    /** A wire that ends within this many wavelengths of the middle of a screen is joined to its hub. */
    private static final double HUB_WAVELENGTHS = 1e-4;

    private final Structure structure;
    private final boolean admitsBuried;
    private final List<Junction> drawnJunctions;
    private final List<Vec3> contacts = new ArrayList<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<List<Double>> crossings = new ArrayList<>();
    private boolean anyBuried;

    Surroundings(Structure structure) {
        this.structure = structure;
        admitsBuried =
                structure.environment().hasSurface() && structure.environment().admitsWiresBelowZero();
        drawnJunctions = Junction.allOf(structure);
        for (Junction junction : drawnJunctions) {
            if (!junction.grounded()) {
                junctions.add(junction);
            } else if (!admitsBuried || isContact(junction)) {
                junctions.add(junction);
                contacts.add(junction.places().get(0).pointOn(structure.wires()));
            } else if (junction.places().size() > 1) {
                junctions.add(new Junction(junction.places(), false));
            }
        }
        for (int wire = 0; admitsBuried && wire < structure.wires().size(); wire++) {
            crossings.add(findCrossings(structure.wires().get(wire)));
        }
    }

    /** The structure's junctions as its geometry gives them. */
    List<Junction> drawnJunctions() {
        return drawnJunctions;
    }

    /** The structure's junctions, of which only the contacts are grounded. */
    List<Junction> junctions() {
        return junctions;
    }

    List<Vec3> contacts() {
        return contacts;
    }

    /** Whether wires may be in the soil. */
    boolean admitsBuried() {
        return admitsBuried;
    }

    /** Whether a point is in the soil. The field is continuous along the surface, which counts as soil. */
    boolean isBuried(Vec3 point) {
        return admitsBuried && point.z() <= 0;
    }

    /** The fractions of a wire's length at which it passes through the surface. */
    List<Double> crossings(int wire) {
        return admitsBuried ? crossings.get(wire) : List.of();
    }

    /**
     * The model that acts on the currents. Reflection coefficients leave the charge of a contact uncancelled, except at
     * the hub of a screen, where they are 1. So Sommerfeld's integrals stand in for them.
     */
    HalfSpace.Model model(HalfSpace ground) {
        if (ground.model() == HalfSpace.Model.REFLECTION_COEFFICIENTS) {
            for (Vec3 contact : contacts) {
                if (ground.screen().isEmpty() || contact.length() > HUB_WAVELENGTHS * structure.wavelength()) {
                    return HalfSpace.Model.SOMMERFELD;
                }
            }
        }
        return ground.model();
    }

    /** New terms, for one thread, at the frequency of a structure with these wires. */
    List<Green> terms(Structure tuned, Resolution resolution) {
        Environment environment = tuned.environment();
        double wavelength = tuned.wavelength();
        List<Green> terms = new ArrayList<>();
        terms.add(new SphericalWave(environment.surrounding(), wavelength, false, false));
        if (!(environment instanceof HalfSpace ground)) {
            return terms;
        }
        terms.add(new SphericalWave(environment.surrounding(), wavelength, false, true));
        if (model(ground) == HalfSpace.Model.REFLECTION_COEFFICIENTS) {
            terms.add(new SpecularWave(ground, wavelength));
        } else if (model(ground) == HalfSpace.Model.SOMMERFELD) {
            terms.add(new SommerfeldWave(ground.soil(), wavelength, Sides.ABOVE, resolution));
        }
        if (anyBuried) {
            terms.add(new SphericalWave(ground.soil(), wavelength, true, false));
            terms.add(new SphericalWave(ground.soil(), wavelength, true, true));
            terms.add(new SommerfeldWave(ground.soil(), wavelength, Sides.BELOW, resolution));
            terms.add(new SommerfeldWave(ground.soil(), wavelength, Sides.ACROSS, resolution));
        }
        return terms;
    }

    private boolean isContact(Junction junction) {
        for (Place place : junction.places()) {
            double slope = structure
                    .wires()
                    .get(place.wire())
                    .tangentAt(place.position())
                    .z();
            if (!place.isEnd() || (place.position() == 0 ? slope : -slope) < LEAST_SLOPE) {
                return false;
            }
        }
        return true;
    }

    private List<Double> findCrossings(Wire wire) {
        List<Double> found = new ArrayList<>();
        int steps = 2 + (int) (wire.length() * wire.curvature() / SAMPLE_RADIANS);
        for (int step = 0; step < steps; step++) {
            double from = (double) step / steps;
            double to = (step + 1.0) / steps;
            boolean startsBuried = isBuried(wire.pointAt(from));
            anyBuried |=
                    wire.pointAt(from).z() < 0 || wire.pointAt(to).z() < 0 || isBuried(wire.pointAt((from + to) / 2));
            if (startsBuried != isBuried(wire.pointAt(to))) {
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (from + to) / 2;
                    if (isBuried(wire.pointAt(middle)) == startsBuried) {
                        from = middle;
                    } else {
                        to = middle;
                    }
                }
                found.add((from + to) / 2);
            }
        }
        return found;
    }
}
