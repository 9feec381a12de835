package org.coldbench.templates;

import static org.coldbench.geometry.Parameter.DEGREES;
import static org.coldbench.geometry.Parameter.WAVELENGTHS;

import java.util.ArrayList;
import java.util.List;
import org.coldbench.geometry.Annotation;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * Two concentric loops at right angles, each fed anywhere on its circle.
 *
 * <p>The first lies in the x-z plane and the second in the y-z plane. A feed's angle is from +z, towards +x or +y, and the
 * current runs the same way. The loops differ in size so that they pass each other on the z axis.
 */
public final class CrossedLoops implements Template {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("C", "circumference of the first loop", WAVELENGTHS, 1.05, 0.1, 3),
            new Parameter("ratio", "circumference of the second loop over the first's", "", 0.95, 0.5, 0.99),
            new Parameter("feed1", "angle of the first loop's feed from the z axis", DEGREES, 30, 0, 180),
            new Parameter("feed2", "angle of the second loop's feed from the z axis", DEGREES, 30, 0, 180),
            new Parameter("radius", "radius of the wires", WAVELENGTHS, 2e-4, 1e-6, 1e-3),
            new Parameter("gap", "angle of the feed gaps", DEGREES, 4, 0.1, 10));

    @Override
    public String id() {
        return "crossed-loops";
    }

    @Override
    public String description() {
        return "Two orthogonal loops with movable feeds";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Structure build(ParameterValues values) {
        Arc first = loop(Vec3.X, values.get("C"), values.get("feed1"), values.get("radius"));
        Arc second = loop(Vec3.Y, values.get("C") * values.get("ratio"), values.get("feed2"), values.get("radius"));
        double share = values.get("gap") / 360;
        return Structure.inFreeSpace(
                List.of(first, second),
                List.of(
                        new Port("x-z loop", new Gap(0, 0.5, share * first.length())),
                        new Port("y-z loop", new Gap(1, 0.5, share * second.length()))));
    }

    @Override
    public List<Annotation> annotations(ParameterValues values) {
        List<Wire> loops = build(values).wires();
        List<Annotation> marks = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            Vec3 feed = loops.get(i).pointAt(0.5);
            marks.add(new Annotation.Line("", Vec3.ZERO, feed));
            marks.add(new Annotation.Angle(
                    "feed" + (i + 1), Vec3.ZERO, Vec3.Z, feed.unit(), (0.4 + 0.3 * i) * feed.length()));
        }
        return marks;
    }

    private static Arc loop(Vec3 across, double circumference, double feedDegrees, double radius) {
        double feed = Math.toRadians(feedDegrees);
        Vec3 outwards = Vec3.Z.times(Math.cos(feed)).plus(across.times(Math.sin(feed)));
        Vec3 along = across.times(Math.cos(feed)).minus(Vec3.Z.times(Math.sin(feed)));
        return Arc.loop(Vec3.ZERO, outwards, along, circumference, radius);
    }
}
