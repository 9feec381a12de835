package org.coldbench.solver.wire;

import java.util.List;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;

/**
 * A Galerkin method of moments for any structure of thin wires, with loads and networks, in free space or over perfect
 * ground. It chooses its own mesh of curved, high-order elements.
 *
 * <p>An error estimate is the change on the next finer mesh, and asking for one does not change the result. For a large
 * model it is the change from the next coarser mesh, which costs little and overstates the error. With a tolerance, the
 * mesh is refined until the change is within it, and the finer result is returned.
 */
public final class WireSolver implements Solver {
    /** From this many unknowns, a finer mesh would take ten times as long as the solution itself. */
    private static final int COARSER_ESTIMATE_FROM = 1000;

    /** No mesh has fewer unknowns than this for each radian of phase. */
    private static final double FEWEST_PER_RADIAN = 5 / Resolution.mostRadians();

    /** Up to this many unknowns a model is meshed before it is refused, so that the refusal can state its exact need. */
    private static final int QUICK_TO_MESH = 50_000;

    @Override
    public String id() {
        return "wire";
    }

    @Override
    public String description() {
        return "Galerkin method of moments for any thin wires, loads and networks";
    }

    @Override
    public int speedRank() {
        return 10;
    }

    @Override
    public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
        progress.checkCancelled();
        double fewest = structure.wires().stream()
                .mapToDouble(wire -> Math.max(1, FEWEST_PER_RADIAN * Mesher.radians(wire, structure.wavelength())))
                .sum();
        if (fewest > QUICK_TO_MESH) {
            Memory.require(Math.floor(fewest), structure.ports().size(), "at least ");
        }
        Connections.check(structure);
        Layout layout = new Layout(structure);
        List<String> warnings = ThinWireRules.check(layout);
        Mesh mesh = new Mesh(layout, Resolution.DEFAULT);
        Analysis analysis = new Analysis(layout, mesh, settings, progress);
        if (settings.tolerance().isPresent()) {
            return refine(layout, analysis, warnings, settings, progress);
        }
        Solution solution = analysis.solution(warnings);
        if (!settings.estimateError()) {
            return solution;
        }
        Mesh other = mesh.unknowns() < COARSER_ESTIMATE_FROM ? new Mesh(layout, Resolution.DEFAULT.finer()) : null;
        if (other == null || !Memory.fits(other.unknowns(), layout.terminals().size())) {
            other = new Mesh(layout, Resolution.DEFAULT.coarser());
        }
        NetworkMatrix check = new Analysis(layout, other, settings.withCurrents(false), progress).impedance();
        return solution.withError(ErrorEstimate.between(solution.impedance(), check));
    }

    private static Solution refine(
            Layout layout, Analysis first, List<String> warnings, SolverSettings settings, Progress progress) {
        double tolerance = settings.tolerance().getAsDouble();
        Resolution resolution = Resolution.DEFAULT.finer();
        Mesh mesh = new Mesh(layout, resolution);
        Analysis coarse = first;
        while (true) {
            Analysis fine = new Analysis(layout, mesh, settings, progress);
            ErrorEstimate error = ErrorEstimate.between(fine.impedance(), coarse.impedance());
            String obstacle = "this is the finest mesh";
            if (error.worst() > tolerance && !resolution.isFinest()) {
                resolution = resolution.finer();
                mesh = new Mesh(layout, resolution);
                if (Memory.fits(mesh.unknowns(), layout.terminals().size())) {
                    coarse = fine;
                    continue;
                }
                obstacle = "a finer mesh would not fit in memory";
            }
            Solution solution = fine.solution(warnings);
            if (error.worst() > tolerance) {
                solution = solution.withWarning("the estimated error " + Numbers.rounded(error.worst(), 2)
                        + " is above the tolerance " + Numbers.exact(tolerance) + ", but " + obstacle);
            }
            return settings.estimateError() ? solution.withError(error) : solution;
        }
    }
}
