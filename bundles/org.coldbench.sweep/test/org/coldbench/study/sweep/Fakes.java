package org.coldbench.study.sweep;

import java.util.List;
import org.coldbench.core.InputException;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.StandIns;
import org.coldbench.study.catalog.Catalog;

/** A rod from the origin to (a, b, 1), and a solver that answers a + jb, so that every row can be checked by eye. */
final class Fakes {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("a", "", "λ", 1, 0, 1),
            new Parameter("b", "", "", 2, 0, 1),
            new Parameter("r", "", "", 0.5, 0, 1));

    final Catalog catalog = Catalog.of(StandIns.rod(PARAMETERS, Fakes::rod), StandIns.solver("echo", Fakes::echo));

    Sweep sweep(Points... points) {
        return Sweep.of(catalog, catalog.source("rod"), List.of(points));
    }

    private static StraightWire rod(ParameterValues values) {
        return new StraightWire(Vec3.ZERO, new Vec3(values.get("a"), values.get("b"), 1), values.get("r"));
    }

    private static Solution echo(StraightWire rod, SolverSettings settings) {
        Vec3 tip = rod.pointAt(1);
        if (tip.x() == -1) {
            throw new InputException("the wires touch");
        }
        if (tip.x() == -2) {
            throw new ArithmeticException("a bug");
        }
        return Solution.of(NetworkMatrix.of(1, tip.x() == -3 ? Double.NaN : tip.x(), tip.y()));
    }
}
