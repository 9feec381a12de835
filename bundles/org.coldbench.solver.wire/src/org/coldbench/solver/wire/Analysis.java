package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;

/** A structure solved on one mesh. One factorisation serves every port and network. */
final class Analysis {
    /** A loop's inductance is k² h L times the largest entry. Below this, rounding takes more than 0.1% of it. */
    private static final double LEAST_ELECTRICAL_AREA = 1e-13;

    private static final String[] MIRRORS = {
        "", " with a plane of symmetry", " with 2 planes of symmetry", " with 3 planes of symmetry"
    };

    private final Structure structure;
    private final Mesh mesh;
    private final Circuit circuit;

    /** The basis functions' amplitudes for one volt at each terminal in turn, if currents were asked for. */
    private final double[][] amplitudes;

    /** Connects the networks to the wires' response. */
    Analysis(Structure structure, Mesh mesh, BlockLdl.Solved solved) {
        this.structure = structure;
        this.mesh = mesh;
        amplitudes = solved.solutions();
        circuit = new Circuit(structure, mesh.layout().terminals(), solved.reactions());
    }

    /** Fills and solves the system of the mesh's own structure. */
    static Analysis of(Mesh mesh, boolean withCurrents, Parallel threads) {
        Structure structure = mesh.layout().structure();
        Parallel parallel = threads.forSize(mesh.unknowns());
        BlockLdl.Solved solved =
                Memory.withRoom(mesh.unknowns(), mesh.layout().terminals().size(), 1, parallel.progress(), () -> {
                    Backend.preload(mesh.unknowns());
                    TiledMatrix matrix = new Fill(mesh).matrix(structure, parallel);
                    for (Loading loading : Loading.allOf(mesh)) {
                        loading.addTo(matrix, structure);
                    }
                    parallel.progress().report(BlockLdl.TASK, 0, 1);
                    return new BlockLdl(matrix, Backend.forSize(mesh.unknowns()).algebra(), parallel)
                            .solve(mesh.sources(), withCurrents);
                });
        return new Analysis(structure, mesh, solved);
    }

    NetworkMatrix impedance() {
        return circuit.impedance();
    }

    Solution solution(List<String> layoutWarnings) {
        Backend backend = Backend.forSize(mesh.unknowns());
        List<String> warnings = new ArrayList<>(layoutWarnings);
        if (backend.warning().isPresent()) {
            warnings.add(backend.warning().get());
        }
        double wavenumber = 2 * Math.PI / structure.wavelength();
        if (wavenumber * wavenumber * mesh.shortestTimesTotal() < LEAST_ELECTRICAL_AREA) {
            warnings.add("the structure is so small in wavelengths that rounding may spoil the impedance of a loop");
        }
        return new Solution(
                impedance(),
                Optional.empty(),
                amplitudes.length > 0
                        ? new CurrentSampler(mesh, amplitudes, circuit.terminalVoltages()).currents()
                        : List.of(),
                warnings,
                mesh.unknowns() + " unknowns on " + mesh.elements().size() + " elements"
                        + MIRRORS[mesh.basis().mirrors()] + ", factorised by "
                        + backend.algebra().name());
    }
}
