package org.coldbench.solver.testkit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;

/** Templates and solvers with answers in closed form, for testing whatever is built on them. */
public final class StandIns {
    private StandIns() {}

    /** The template {@code rod}: one wire in free space, with a gap of 0.1 wavelengths at its middle. */
    public static Template rod(List<Parameter> parameters, Function<ParameterValues, StraightWire> wire) {
        return new Rod(List.copyOf(parameters), wire);
    }

    /** A rod along z of length {@code L}, which is 0.5 by default. It is no antenna where it is shorter than its gap. */
    public static Template dipole() {
        return rod(
                List.of(new Parameter("L", "", Parameter.WAVELENGTHS, 0.5, 0, 1)),
                values -> StraightWire.centred(Vec3.ZERO, Vec3.Z, values.get("L"), 1e-4));
    }

    /** A solver that answers from the first wire alone. */
    public static Solver solver(String id, BiFunction<StraightWire, SolverSettings, Solution> answer) {
        return new ClosedForm(id, answer);
    }

    private record Rod(List<Parameter> parameters, Function<ParameterValues, StraightWire> wire) implements Template {
        @Override
        public String id() {
            return "rod";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Structure build(ParameterValues values) {
            return Structure.inFreeSpace(List.of(wire.apply(values)), List.of(new Port("feed", new Gap(0, 0.5, 0.1))));
        }
    }

    private record ClosedForm(String id, BiFunction<StraightWire, SolverSettings, Solution> answer) implements Solver {
        @Override
        public String description() {
            return "";
        }

        @Override
        public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
            return answer.apply((StraightWire) structure.wires().get(0), settings);
        }
    }
}
