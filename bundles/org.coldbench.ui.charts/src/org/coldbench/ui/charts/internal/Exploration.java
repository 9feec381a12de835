package org.coldbench.ui.charts.internal;

import java.util.Optional;
import java.util.function.Function;
import org.coldbench.charts.live.Solved;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Settings;

/**
 * What the Explorer's tabs show.
 *
 * @param solverId as the user chose it, or nothing for the fastest
 * @param port the driven port, or {@link Solved#ALL_PORTS}
 */
record Exploration(
        Template template,
        ParameterValues point,
        Optional<String> solverId,
        Solved solved,
        int port,
        double referenceOhms) {
    /** Picks the solver with an id, or else the fastest that accepts a structure. */
    static Function<Structure, Solver> solver(Optional<String> id) {
        Catalog catalog = Bench.catalog();
        return structure -> catalog.solverFor(structure, id);
    }

    static SolverSettings settings() {
        return SolverSettings.DEFAULT.withThreads(Settings.threads());
    }
}
