package org.coldbench.fitting.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.coldbench.fitting.Region;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.junit.jupiter.api.Test;

class AntennaUnitsTest {
    /** A sloping wire whose parameters, like a deck's symbols, have no units. One of them moves nothing. */
    private static final Template SLOPER = new Template() {
        @Override
        public String id() {
            return "sloper";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    new Parameter("a", "", "", 20, 0, 60),
                    new Parameter("b", "", "", 20, 0, 60),
                    new Parameter("c", "", "", 20, 0, 60),
                    new Parameter("frequency_mhz", "", "MHz", 14.9896229, 10, 60));
        }

        @Override
        public Structure build(ParameterValues values) {
            double length = values.get("a") * values.get("frequency_mhz") / 299.792458;
            double slope = Math.toRadians(values.get("b"));
            Vec3 tip = new Vec3(length * Math.cos(slope), 0, length * Math.sin(slope));
            return Structure.inFreeSpace(
                    List.of(new StraightWire(new Vec3(0, 0, 0), tip, 1e-4)),
                    List.of(new Port("feed", new Gap(0, 0.5, 0.01))));
        }
    };

    private static InputUnits units(ParameterValues held, String... inputs) {
        return AntennaUnits.of(
                SLOPER,
                held,
                new Region(List.of(inputs).stream()
                        .map(name -> new Region.Side(name, 10, 60))
                        .toList()));
    }

    @Test
    void anAngleIsKnownByItsPeriodAndNotByItsRange() {
        assertEquals(
                Set.of("b"),
                units(SLOPER.defaults(), "a", "b", "c", "frequency_mhz").angles());
    }

    @Test
    void theWaveNumberIsInTheUnitsOfTheInputs() {
        assertEquals(2 * Math.PI / 20, units(SLOPER.defaults(), "a").waveNumber(), 1e-9);
        assertEquals(0.0209585, units(SLOPER.defaults(), "a", "frequency_mhz").waveNumber(), 1e-7);
        assertTrue(units(SLOPER.defaults().with("frequency_mhz", 300), "a").inWavelengths());
    }
}
