package org.coldbench.solver.wire;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Environment;
import org.coldbench.geometry.HalfSpace;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.Capabilities;
import org.coldbench.solver.Capabilities.Feature;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;

/**
 * A Galerkin method of moments for any structure of thin wires, with loads and networks, in free space, in a lossy
 * medium, or over, in and through a ground. It chooses its own mesh of curved, high-order elements.
 *
 * <p>An error estimate is the change on the next finer mesh, and asking for one does not change the result. For a large
 * model it is the change from the next coarser mesh, which costs little and overstates the error. With a tolerance, the
 * mesh is refined until the change is within it, and the finer result is returned.
 */
public final class WireSolver implements Solver {
    /** From this many unknowns, a finer mesh would add seconds. */
    private static final int COARSER_ESTIMATE_FROM = 2000;

    /** No mesh has fewer unknowns than this for each radian of phase. */
    private static final double FEWEST_PER_RADIAN = 5 / Resolution.mostRadians();

    /** Up to this many unknowns a model is meshed before it is refused, so that the refusal can state its exact need. */
    private static final int QUICK_TO_MESH = 10_000;

    private static final Capabilities CAPABILITIES = Capabilities.BASIC
            .in(
                    Environment.MEDIUM_KIND,
                    HalfSpace.MININEC_KIND,
                    HalfSpace.Model.SOMMERFELD.kind(),
                    HalfSpace.Model.REFLECTION_COEFFICIENTS.kind())
            .with(Feature.INSULATION, Feature.CURRENT_SOURCES);

    @Override
    public String id() {
        return "wire";
    }

    @Override
    public String description() {
        return "Galerkin method of moments for any thin wires, loads, networks and grounds";
    }

    @Override
    public int speedRank() {
        return 10;
    }

    @Override
    public int revision() {
        return 3;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
        progress.checkCancelled();
        Layout layout = layOut(structure);
        List<String> warnings = ThinWireRules.check(layout, structure);
        Mesh mesh = new Mesh(layout, Resolution.DEFAULT);
        Parallel parallel = new Parallel(settings.threads(), progress);
        Analysis analysis = Analysis.of(mesh, settings.currents(), parallel);
        if (settings.tolerance().isPresent()) {
            return refine(layout, analysis, warnings, settings, parallel);
        }
        Solution solution = analysis.solution(warnings);
        if (!settings.estimateError()) {
            return solution;
        }
        Mesh other = mesh.unknowns() < COARSER_ESTIMATE_FROM ? new Mesh(layout, Resolution.DEFAULT.finer()) : null;
        if (other == null || !fits(other)) {
            other = new Mesh(layout, Resolution.DEFAULT.coarser());
        }
        if (!fits(other)) {
            return solution.withWarning("there is no error estimate, as a second mesh would not fit in memory");
        }
        NetworkMatrix check = Analysis.of(other, false, parallel).impedance();
        return solution.withError(ErrorEstimate.between(solution.impedance(), check));
    }

    /** A band is modelled on the default mesh, so a tolerance or an error estimate asks for single solves. */
    @Override
    public Optional<IntFunction<Outcome>> solveBand(List<Structure> band, SolverSettings settings, Progress progress) {
        if (settings.tolerance().isPresent() || settings.estimateError()) {
            return Optional.empty();
        }
        return Band.solve(
                band,
                settings.currents(),
                new Parallel(settings.threads(), progress),
                structure -> solve(structure, settings, progress.silent()));
    }

    /** Checks a structure, and refuses one that is far too large before any work that grows with its size. */
    static Layout layOut(Structure structure) {
        Optional<String> shortfall = CAPABILITIES.shortfall(structure);
        if (shortfall.isPresent()) {
            throw new InputException("the wire solver does not accept this structure: " + shortfall.get());
        }
        Scales scales = Scales.of(structure);
        double fewest = 0;
        for (Wire wire : structure.wires()) {
            fewest += Math.max(1, FEWEST_PER_RADIAN * Mesher.fewestRadians(wire, scales, structure.environment()));
        }
        if (fewest > QUICK_TO_MESH) {
            Memory.require(Math.floor(fewest), structure.ports().size(), "at least ");
        }
        Connections.check(structure);
        return new Layout(structure, scales);
    }

    private static boolean fits(Mesh mesh) {
        return Memory.fits(mesh.unknowns(), mesh.layout().terminals().size(), 1);
    }

    private static Solution refine(
            Layout layout, Analysis first, List<String> warnings, SolverSettings settings, Parallel parallel) {
        double tolerance = settings.tolerance().getAsDouble();
        Resolution resolution = Resolution.DEFAULT.finer();
        Mesh mesh = new Mesh(layout, resolution);
        Analysis coarse = first;
        while (true) {
            Analysis fine = Analysis.of(mesh, settings.currents(), parallel);
            ErrorEstimate error = ErrorEstimate.between(fine.impedance(), coarse.impedance());
            String obstacle = "this is the finest mesh";
            if (error.worst() > tolerance && !resolution.isFinest()) {
                resolution = resolution.finer();
                mesh = new Mesh(layout, resolution);
                if (fits(mesh)) {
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
