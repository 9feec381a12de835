package org.coldbench.fitting.discovery;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.evaluator.Bands;
import org.coldbench.fitting.Region;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;

/**
 * Finds the units of an antenna's inputs, so that no formula takes the sine of a length, or finds π in a wave number
 * per metre. A deck's symbol has no unit. It is an angle if it moves the wires and a further 360 puts them back.
 */
final class AntennaUnits {
    /** The speed of light, in metres times MHz. */
    private static final double LIGHT = 299.792458;

    /** A deck at 300 MHz is meant to be in wavelengths. */
    private static final double ONE_METRE = 1e-3;

    private static final double FULL_TURN = 360;

    /** In wavelengths: far above rounding, and far below any movement. */
    private static final double SAME_PLACE = 1e-9;

    private AntennaUnits() {}

    /** For a region of a template, with the values of its other parameters. */
    static InputUnits of(Template template, ParameterValues held, Region region) {
        ParameterValues centre = held;
        for (Region.Side side : region.sides()) {
            centre = centre.with(side.name(), side.at(0.5));
        }
        Set<String> frequencies = region.names().contains(Bands.FREQUENCY) ? Set.of(Bands.FREQUENCY) : Set.of();
        return new InputUnits(
                angles(template, centre, region), frequencies, 2 * Math.PI / wavelength(template, held, region));
    }

    /** In the unit of the antenna's lengths, and at 1 MHz if the frequency is an input. */
    private static double wavelength(Template template, ParameterValues held, Region region) {
        List<Parameter> parameters = template.parameters();
        Double megahertz = held.asMap().get(Bands.FREQUENCY);
        if (megahertz == null
                || parameters.stream().anyMatch(other -> other.unit().equals(Parameter.WAVELENGTHS))) {
            return 1;
        }
        double metres = region.names().contains(Bands.FREQUENCY) ? LIGHT : LIGHT / megahertz;
        return Math.abs(metres - 1) < ONE_METRE ? 1 : metres;
    }

    private static Set<String> angles(Template template, ParameterValues centre, Region region) {
        List<Parameter> parameters = template.parameters();
        return region.sides().stream()
                .filter(side -> {
                    String unit = parameters
                            .get(ParameterValues.indexOf(parameters, side.name()))
                            .unit();
                    return unit.isEmpty() ? turns(template, centre, side) : unit.equals(Parameter.DEGREES);
                })
                .map(Region.Side::name)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean turns(Template template, ParameterValues centre, Region.Side side) {
        try {
            List<Vec3> here = ends(template, centre);
            return !coincide(here, ends(template, centre.with(side.name(), side.at(0.6))))
                    && coincide(here, ends(template, centre.with(side.name(), side.at(0.5) + FULL_TURN)));
        } catch (InputException e) {
            // A length that is 360 greater often makes no antenna at all.
            return false;
        }
    }

    private static List<Vec3> ends(Template template, ParameterValues values) {
        return template.build(values).wires().stream()
                .flatMap(wire -> List.of(wire.pointAt(0), wire.pointAt(1)).stream())
                .toList();
    }

    private static boolean coincide(List<Vec3> some, List<Vec3> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i).distanceTo(others.get(i)) < SAME_PLACE);
    }
}
