package org.coldbench.templates;

import static org.coldbench.geometry.Parameter.DEGREES;
import static org.coldbench.geometry.Parameter.WAVELENGTHS;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Annotation;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * A row of COLD pairs along x, centred on the origin, whose dipoles lean.
 *
 * <p>The loops lie in the x-y plane with their gaps on +x. Every dipole leans by {@code skew} from z, and that of pair n,
 * counted from 0, leans towards the azimuth {@code beta + n beta_step}. A step of 0 is a common error, as from a tilted
 * jig, and 180 makes neighbours lean apart. The ports are dipole 1, loop 1, dipole 2, loop 2 and so on.
 */
public final class ColdArray implements Template {
    /** A result has four columns for each pair of pairs, which is 131,072 of them here. */
    private static final int MOST_PAIRS = 128;

    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("pairs", "number of pairs", "", 4, 1, 8),
            new Parameter("spacing", "distance between neighbouring pairs", WAVELENGTHS, 0.5, 0.35, 1),
            new Parameter("C", "circumference of each loop", WAVELENGTHS, 1.03, 0.1, 1.5),
            new Parameter("L", "length of each dipole", WAVELENGTHS, 0.48, 0.1, 1),
            new Parameter("skew", "lean of each dipole from its loop's axis", DEGREES, 2, 0, 20),
            new Parameter("beta", "azimuth towards which the first dipole leans", DEGREES, 90, 0, 180),
            new Parameter("beta_step", "change in that azimuth from one pair to the next", DEGREES, 0, 0, 180),
            new Parameter("radius", "radius of the wires", WAVELENGTHS, 2e-4, 1e-6, 1e-3),
            new Parameter("dipole_gap", "width of each dipole's feed gap", WAVELENGTHS, 0.02, 0.002, 0.05),
            new Parameter("loop_gap", "angle of each loop's feed gap", DEGREES, 7, 0.1, 10));

    @Override
    public String id() {
        return "cold-array";
    }

    @Override
    public String description() {
        return "Linear array of COLD pairs with skew errors";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Structure build(ParameterValues values) {
        double radius = values.get("radius");
        double circumference = values.get("C");
        List<Wire> wires = new ArrayList<>();
        List<Port> ports = new ArrayList<>();
        for (int pair = 0; pair < pairs(values); pair++) {
            Vec3 centre = centre(values, pair);
            ports.add(new Port("dipole " + (pair + 1), new Gap(wires.size(), 0.5, values.get("dipole_gap"))));
            wires.add(StraightWire.centred(centre, axis(values, pair), values.get("L"), radius));
            double loopGap = circumference * values.get("loop_gap") / 360;
            ports.add(new Port("loop " + (pair + 1), new Gap(wires.size(), 0.5, loopGap)));
            wires.add(Arc.loop(centre, Vec3.X, Vec3.Y, circumference, radius));
        }
        return Structure.inFreeSpace(wires, ports);
    }

    @Override
    public List<Annotation> annotations(ParameterValues values) {
        Vec3 first = centre(values, 0);
        double half = values.get("L") / 2;
        List<Annotation> marks = new ArrayList<>(List.of(
                new Annotation.Line("", first, first.plus(Vec3.Z.times(half))),
                new Annotation.Angle("skew", first, Vec3.Z, axis(values, 0), 0.8 * half)));
        if (pairs(values) > 1) {
            marks.add(new Annotation.Line("spacing", first, centre(values, 1)));
        }
        return marks;
    }

    private static int pairs(ParameterValues values) {
        double pairs = values.get("pairs");
        if (!(pairs >= 1 && pairs <= MOST_PAIRS) || pairs != Math.rint(pairs)) {
            throw new InputException(
                    "pairs must be a whole number from 1 to " + MOST_PAIRS + ", but is " + Numbers.rounded(pairs, 6));
        }
        return (int) pairs;
    }

    private static Vec3 centre(ParameterValues values, int pair) {
        return Vec3.X.times((pair - (pairs(values) - 1) / 2.0) * values.get("spacing"));
    }

    private static Vec3 axis(ParameterValues values, int pair) {
        return Vec3.direction(values.get("skew"), values.get("beta") + pair * values.get("beta_step"));
    }
}
