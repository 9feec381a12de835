package org.coldbench.cold;

import static org.coldbench.geometry.Parameter.DEGREES;
import static org.coldbench.geometry.Parameter.WAVELENGTHS;

import java.util.List;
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

/**
 * A dipole through the centre of a circular loop, skewed from the loop's axis.
 *
 * <p>The loop lies in the x-y plane, with its gap on +x and its current anticlockwise seen from +z. The dipole's current
 * runs along (sin φ cos β, sin φ sin β, cos φ). Port 1 is the dipole's centre, and port 2 is the loop's gap.
 */
public final class ColdTemplate implements Template {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("C", "circumference of the loop", WAVELENGTHS, 1.5, 1, 4),
            new Parameter("L", "length of the dipole", WAVELENGTHS, 0.5, 0.1, 1),
            new Parameter("phi", "skew of the dipole from the loop's axis", DEGREES, 30, 0, 45),
            new Parameter("beta", "azimuth of the dipole from the loop's gap", DEGREES, 45, 0, 90),
            new Parameter("radius", "radius of both wires", WAVELENGTHS, 1e-5, 1e-6, 1e-3),
            new Parameter("dipole_gap", "width of the dipole's feed gap", WAVELENGTHS, 0.02, 0.002, 0.05),
            new Parameter("loop_gap", "angle of the loop's feed gap", DEGREES, 0.125, 0.05, 5));

    @Override
    public String id() {
        return "cold";
    }

    @Override
    public String description() {
        return "Co-centred dipole and loop, skewed";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Structure build(ParameterValues values) {
        double circumference = values.get("C");
        double radius = values.get("radius");
        Vec3 axis = Vec3.direction(values.get("phi"), values.get("beta"));
        return Structure.inFreeSpace(
                List.of(
                        StraightWire.centred(Vec3.ZERO, axis, values.get("L"), radius),
                        Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, circumference, radius)),
                List.of(
                        new Port("dipole", new Gap(0, 0.5, values.get("dipole_gap"))),
                        new Port("loop", new Gap(1, 0.5, circumference * values.get("loop_gap") / 360))));
    }

    @Override
    public List<Annotation> annotations(ParameterValues values) {
        double half = values.get("L") / 2;
        double loopRadius = values.get("C") / (2 * Math.PI);
        Vec3 axis = Vec3.direction(values.get("phi"), values.get("beta"));
        Vec3 azimuth = Vec3.direction(90, values.get("beta"));
        Vec3 tip = axis.times(half);
        return List.of(
                new Annotation.Angle("φ", Vec3.ZERO, Vec3.Z, axis, 0.7 * half),
                new Annotation.Angle("β", Vec3.ZERO, Vec3.X, azimuth, 0.6 * loopRadius),
                new Annotation.Line("", Vec3.ZERO, azimuth.times(loopRadius)),
                new Annotation.Line("", tip, new Vec3(tip.x(), tip.y(), 0)));
    }
}
