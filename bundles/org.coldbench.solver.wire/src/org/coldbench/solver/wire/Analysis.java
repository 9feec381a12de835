package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;

/** A structure solved on one mesh. One factorisation serves every port and network. */
final class Analysis {
    /** Threads cost more than they save on fewer unknowns than this. */
    private static final int PARALLEL_FROM = 150;

    /** A loop's inductance is k² h L times the largest entry. Below this, rounding takes more than 0.1% of it. */
    private static final double LEAST_ELECTRICAL_AREA = 1e-13;

    private final Layout layout;
    private final Mesh mesh;
    private final Circuit circuit;
    private final Backend backend;

    /** The basis functions' amplitudes for one volt at each terminal in turn, if currents were asked for. */
    private final double[][] amplitudes;

    Analysis(Layout layout, Mesh mesh, SolverSettings settings, Progress progress) {
        this.layout = layout;
        this.mesh = mesh;
        List<Gap> terminals = layout.terminals();
        Parallel parallel = new Parallel(mesh.unknowns() < PARALLEL_FROM ? 1 : settings.threads(), progress);
        List<Map<Integer, Double>> gaps =
                terminals.stream().map(mesh::meansOver).toList();
        BlockLdl.Solved solved = Memory.withRoom(mesh.unknowns(), terminals.size(), progress, () -> {
            Backend.preload(mesh.unknowns());
            TiledMatrix matrix = Fill.matrix(layout.structure(), mesh, parallel);
            progress.report(BlockLdl.TASK, 0, 1);
            return new BlockLdl(matrix, Backend.forSize(mesh.unknowns()).algebra(), parallel)
                    .solve(gaps, settings.currents());
        });
        backend = Backend.forSize(mesh.unknowns());
        amplitudes = solved.solutions();
        circuit = new Circuit(layout.structure(), terminals, solved.reactions());
    }

    NetworkMatrix impedance() {
        return circuit.impedance();
    }

    Solution solution(List<String> layoutWarnings) {
        List<String> warnings = new ArrayList<>(layoutWarnings);
        backend.warning().ifPresent(warnings::add);
        if (isTooSmallForDoubles()) {
            warnings.add("the structure is so small in wavelengths that rounding may spoil the impedance of a loop");
        }
        return new Solution(
                impedance(),
                Optional.empty(),
                amplitudes.length > 0
                        ? new CurrentSampler(layout, mesh, amplitudes, circuit.terminalVoltages()).currents()
                        : List.of(),
                warnings,
                mesh.unknowns() + " unknowns on " + mesh.elements().size() + " elements, factorised by "
                        + backend.algebra().name());
    }

    private boolean isTooSmallForDoubles() {
        double wavenumber = 2 * Math.PI / layout.structure().wavelength();
        double shortest =
                mesh.elements().stream().mapToDouble(Element::length).min().orElseThrow();
        double total = mesh.elements().stream().mapToDouble(Element::length).sum();
        return wavenumber * wavenumber * shortest * total < LEAST_ELECTRICAL_AREA;
    }
}
