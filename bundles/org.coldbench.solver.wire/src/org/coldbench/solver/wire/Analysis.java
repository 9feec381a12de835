package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;

/** A structure solved on one mesh. One factorisation serves every port and network. */
final class Analysis {
    /** Threads cost more than they save on fewer unknowns than this. */
    private static final int PARALLEL_FROM = 150;

    /** A loop's inductance is k² h L times the largest entry. Below this, rounding takes more than 0.1% of it. */
    private static final double LEAST_ELECTRICAL_AREA = 1e-13;

    private final Layout layout;
    private final Mesh mesh;
    private final List<Gap> terminals;
    private final Circuit circuit;
    private Backend backend;

    /** The basis functions' amplitudes for one volt at each terminal in turn. */
    private final double[][] amplitudes;

    Analysis(Layout layout, Mesh mesh, int threads, Progress progress) {
        this.layout = layout;
        this.mesh = mesh;
        terminals = layout.terminals();
        Parallel parallel = new Parallel(mesh.unknowns() < PARALLEL_FROM ? 1 : threads, progress);
        List<Map<Integer, Double>> gaps =
                terminals.stream().map(mesh::meansOver).toList();
        amplitudes = Memory.withRoom(mesh.unknowns(), terminals.size(), progress, () -> {
            TiledMatrix matrix = Fill.matrix(layout.structure(), mesh, parallel);
            progress.report(BlockLdl.TASK, 0, 1);
            backend = Backend.forSize(mesh.unknowns());
            return new BlockLdl(matrix, backend.algebra(), parallel).solve(gaps);
        });
        circuit = new Circuit(layout.structure(), terminals, wireAdmittance(gaps));
    }

    NetworkMatrix impedance() {
        return circuit.impedance();
    }

    Solution solution(boolean withCurrents, List<String> layoutWarnings) {
        List<String> warnings = new ArrayList<>(layoutWarnings);
        backend.warning().ifPresent(warnings::add);
        if (isTooSmallForDoubles()) {
            warnings.add("the structure is so small in wavelengths that rounding may spoil the impedance of a loop");
        }
        return new Solution(
                impedance(),
                Optional.empty(),
                withCurrents
                        ? new CurrentSampler(layout, mesh, amplitudes, circuit.terminalVoltages()).currents()
                        : List.of(),
                warnings,
                mesh.unknowns() + " unknowns on " + mesh.elements().size() + " elements, factorised by "
                        + backend.algebra().name());
    }

    private NetworkMatrix wireAdmittance(List<Map<Integer, Double>> gaps) {
        int count = gaps.size();
        double[] entries = new double[2 * count * count];
        for (int i = 0; i < count; i++) {
            for (Map.Entry<Integer, Double> mean : gaps.get(i).entrySet()) {
                for (int j = 0; j < count; j++) {
                    entries[2 * (i * count + j)] += mean.getValue() * amplitudes[j][2 * mean.getKey()];
                    entries[2 * (i * count + j) + 1] += mean.getValue() * amplitudes[j][2 * mean.getKey() + 1];
                }
            }
        }
        return NetworkMatrix.of(count, entries);
    }

    private boolean isTooSmallForDoubles() {
        double wavenumber = 2 * Math.PI / layout.structure().wavelength();
        double shortest =
                mesh.elements().stream().mapToDouble(Element::length).min().orElseThrow();
        double total = mesh.elements().stream().mapToDouble(Element::length).sum();
        return wavenumber * wavenumber * shortest * total < LEAST_ELECTRICAL_AREA;
    }
}
