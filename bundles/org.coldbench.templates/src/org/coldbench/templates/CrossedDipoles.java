package org.coldbench.templates;

import static org.coldbench.geometry.Parameter.DEGREES;
import static org.coldbench.geometry.Parameter.WAVELENGTHS;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Annotation;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;

/**
 * Two equal dipoles, one above the other and nearly at right angles.
 *
 * <p>The first lies along x at z = 0. The second is at z = separation, along (sin skew, cos skew, 0). Its source lags by
 * 90°, so that with both on the pair sends a right-hand wave upwards, as a turnstile does.
 */
public final class CrossedDipoles implements Template {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("length", "length of each dipole", WAVELENGTHS, 0.48, 0.1, 1),
            new Parameter("separation", "distance between the dipoles' centres", WAVELENGTHS, 0.02, 0.002, 0.5),
            new Parameter("skew", "departure from a right angle", DEGREES, 5, 0, 45),
            new Parameter("radius", "radius of the wires", WAVELENGTHS, 5e-4, 1e-6, 1e-3),
            new Parameter("gap", "width of the feed gaps", WAVELENGTHS, 0.01, 0.002, 0.05));

    @Override
    public String id() {
        return "crossed-dipoles";
    }

    @Override
    public String description() {
        return "Two crossed dipoles, skewed from a right angle";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Structure build(ParameterValues values) {
        double length = values.get("length");
        double radius = values.get("radius");
        return Structure.inFreeSpace(
                List.of(
                        StraightWire.centred(Vec3.ZERO, Vec3.X, length, radius),
                        StraightWire.centred(upperCentre(values), upperAxis(values), length, radius)),
                List.of(
                        new Port("lower", new Gap(0, 0.5, values.get("gap"))),
                        new Port("upper", new Gap(1, 0.5, values.get("gap")), new Complex(0, -1))));
    }

    @Override
    public List<Annotation> annotations(ParameterValues values) {
        Vec3 centre = upperCentre(values);
        double half = values.get("length") / 2;
        return List.of(
                new Annotation.Line("separation", Vec3.ZERO, centre),
                new Annotation.Line("", centre, centre.plus(Vec3.Y.times(half))),
                new Annotation.Angle("skew", centre, Vec3.Y, upperAxis(values), 0.8 * half));
    }

    private static Vec3 upperCentre(ParameterValues values) {
        return Vec3.Z.times(values.get("separation"));
    }

    private static Vec3 upperAxis(ParameterValues values) {
        double skew = Math.toRadians(values.get("skew"));
        return new Vec3(Math.sin(skew), Math.cos(skew), 0);
    }
}
