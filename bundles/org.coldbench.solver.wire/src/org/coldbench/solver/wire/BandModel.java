package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;

/**
 * Solves one mesh at many frequencies for the cost of a few.
 *
 * <p>An impedance has sharp poles, but the matrix has none. So k Z(k) is filled at a few rows and interpolated by a
 * polynomial, and the loads are added exactly: Z = Σ cₜ(row) Aₜ. That system is solved in a {@link ReducedBasis} of full
 * solutions. Each new one is taken at the row with the largest residual, until it is small at <em>every</em> row. A
 * resonance that the basis lacks leaves its drive in the residual at all frequencies, so it is found however narrow it is.
 *
 * <p>The model is accepted when one more fill changes no row's impedances by more than a tolerance.
 */
final class BandModel {
    static final String TASK = "Modelling the band";

    /** A band that needs more is halved, which also bounds the memory. */
    static final int MOST_FILLS = 12;

    /** The change in |ΔZ| / (|Z| + 1 Ω) from the last fill. What is left after it is several times less. */
    private static final double TOLERANCE = 5e-4;

    /** The error in the phase factor between the farthest wires with which the search for enough fills starts. */
    private static final double FIRST_GUESS = 3e-3;

    /** The vector potential's part of k Z is a parabola. */
    private static final int FEWEST_FILLS = 3;

    /** The basis grows on one row in this many, and meets them all only once it serves those. */
    private static final int SCREENING_STRIDE = 10;

    /** Rows that one task solves. */
    private static final int CHUNK = 512;

    private final Mesh mesh;
    private final List<Structure> rows;
    private final double[] frequencies;
    private final ReducedBasis basis;

    /** The loads, in groups whose ohms are equal at every row, as those of one metal and radius are. */
    private final List<List<Loading>> loads = new ArrayList<>();

    /** The rows at which the matrix has been filled. */
    private final List<Integer> nodes = new ArrayList<>();

    private BandModel(Mesh mesh, List<Structure> rows) {
        this.mesh = mesh;
        this.rows = rows;
        frequencies = new double[rows.size()];
        Arrays.setAll(frequencies, row -> 1 / rows.get(row).wavelength());
        basis = new ReducedBasis(mesh.unknowns(), mesh.sources());
    }

    /** A model of these rows, which have the mesh's wires, or nothing if none passes its checks or fits in memory. */
    static Optional<BandModel> of(Mesh mesh, List<Structure> rows, Parallel parallel) {
        int terminals = mesh.layout().terminals().size();
        int most = Math.min(MOST_FILLS, rows.size());
        while (most > 0 && !Memory.fits(mesh.unknowns(), terminals, most + 1)) {
            most--;
        }
        if (most <= expectedFills(rows)) {
            return Optional.empty();
        }
        int fills = most;
        BandModel model = new BandModel(mesh, rows);
        boolean passed = Memory.withRoom(
                mesh.unknowns(),
                terminals,
                fills + 1,
                parallel.progress(),
                () -> model.new Builder(parallel).build(fills));
        return passed ? Optional.of(model) : Optional.empty();
    }

    /** A polynomial through n points follows exp(jx) for |x| ≤ X to about 2 (X/2)ⁿ / n!. */
    static int expectedFills(List<Structure> rows) {
        Structure lowest = rows.get(0);
        double spread = Math.PI * (1 / rows.get(rows.size() - 1).wavelength() - 1 / lowest.wavelength());
        double phase = spread
                * diameter(lowest)
                * Math.sqrt(lowest.environment().surrounding().permittivity());
        int fills = 0;
        for (double error = 2; (error > FIRST_GUESS || fills < FEWEST_FILLS) && fills < MOST_FILLS; ) {
            error *= phase / 2 / ++fills;
        }
        return fills;
    }

    /** Roughly the greatest distance between two wires, or a wire and an image. */
    private static double diameter(Structure structure) {
        Vec3 farthest = structure.wires().get(0).pointAt(0);
        double diameter = 0;
        for (int pass = 0; pass < 2; pass++) {
            Vec3 from = structure.environment().hasSurface()
                    ? new Vec3(farthest.x(), farthest.y(), -farthest.z())
                    : farthest;
            diameter = 0;
            for (Wire wire : structure.wires()) {
                for (double t = 0; t <= 1; t += 0.5) {
                    if (wire.pointAt(t).distanceTo(from) > diameter) {
                        farthest = wire.pointAt(t);
                        diameter = farthest.distanceTo(from);
                    }
                }
            }
        }
        return diameter;
    }

    BlockLdl.Solved solve(int row, boolean withSolutions) {
        return basis.solve(coefficients(row)).solved(withSolutions);
    }

    /** The factor on each term at a row, as real and imaginary parts: first the loads, and then the fills. */
    private double[] coefficients(int row) {
        double[] coefficients = new double[2 * (loads.size() + nodes.size())];
        for (int group = 0; group < loads.size(); group++) {
            Complex ohms = loads.get(group).get(0).ohms(rows.get(row));
            coefficients[2 * group] = ohms.getReal();
            coefficients[2 * group + 1] = ohms.getImaginary();
        }
        for (int j = 0; j < nodes.size(); j++) {
            int node = nodes.get(j);
            coefficients[2 * (loads.size() + j)] =
                    nodal(row, node) / nodal(node, node) * frequencies[node] / frequencies[row];
        }
        return coefficients;
    }

    /** The polynomial that is zero at every node but one, scaled so that it can neither overflow nor underflow. */
    private double nodal(int row, int except) {
        double width = frequencies[frequencies.length - 1] - frequencies[0];
        double product = 1;
        for (int j = 0; j < nodes.size(); j++) {
            int node = nodes.get(j);
            product *= node == except ? 1 : (frequencies[row] - frequencies[node]) / width;
        }
        return product;
    }

    /** What is needed only while the model is made: above all, the full matrices. */
    private final class Builder {
        private final Fill fill = new Fill(mesh);
        private final Parallel parallel;
        private final int expected = expectedFills(rows);
        private int steps;
        private final List<TiledMatrix> fills = new ArrayList<>();
        private final List<ReducedBasis.Operator> terms = new ArrayList<>();

        Builder(Parallel parallel) {
            this.parallel = parallel;
        }

        boolean build(int mostFills) {
            Backend.preload(mesh.unknowns());
            groupLoads();
            addFills(expected);
            NetworkMatrix[] before = addSolution(rows.size() / 2) ? converge() : null;
            while (before != null && nodes.size() < mostFills) {
                addFills(1);
                NetworkMatrix[] after = converge();
                if (after != null && agree(before, after)) {
                    return true;
                }
                before = after;
            }
            return false;
        }

        private void groupLoads() {
            for (Loading load : Loading.allOf(mesh)) {
                int group = 0;
                while (group < loads.size()
                        && !haveEqualOhms(load, loads.get(group).get(0))) {
                    group++;
                }
                if (group == loads.size()) {
                    List<Loading> members = new ArrayList<>();
                    loads.add(members);
                    terms.add((vector, sum) -> members.forEach(member -> member.addProduct(vector, sum)));
                }
                loads.get(group).add(load);
            }
        }

        private boolean haveEqualOhms(Loading a, Loading b) {
            for (Structure row : rows) {
                if (!a.ohms(row).equals(b.ohms(row))) {
                    return false;
                }
            }
            return true;
        }

        /** Counts a fill or a solution, of which there are about as many as expected, and a few more. */
        private synchronized void report() {
            steps++;
            parallel.progress().report(TASK, steps, Math.max(steps + 1, expected + Band.OVERHEAD_SOLVES));
        }

        /** Fills at Leja's points: each is the row that is farthest, by the product of distances, from those before. */
        private void addFills(int count) {
            int first = nodes.size();
            while (nodes.size() < first + count) {
                int best = 0;
                for (int row = 1; row < rows.size(); row++) {
                    best = Math.abs(nodal(row, -1)) > Math.abs(nodal(best, -1)) ? row : best;
                }
                nodes.add(best);
            }
            TiledMatrix[] filled = new TiledMatrix[count];
            Parallel within = parallel.silent().forSize(mesh.unknowns());
            parallel.forEach(count, i -> {
                filled[i] = fill.matrix(rows.get(nodes.get(first + i)), within);
                report();
            });
            for (TiledMatrix matrix : filled) {
                fills.add(matrix);
                terms.add(matrix::addProduct);
            }
        }

        /** Grows the basis until it serves every row, and returns their impedances, or null if it cannot. */
        private NetworkMatrix[] converge() {
            ReducedBasis.Response[] responses = new ReducedBasis.Response[rows.size()];
            while (true) {
                basis.project(terms, parallel.forSize(mesh.unknowns()));
                int worst = worstRow(responses, SCREENING_STRIDE);
                if (responses[worst].misfit() <= 1) {
                    worst = worstRow(responses, 1);
                }
                if (responses[worst].misfit() <= 1) {
                    return impedances(responses);
                }
                if (!addSolution(worst)) {
                    return null;
                }
            }
        }

        /** Solves the rows at some stride in the basis, and returns the one that it serves least well. */
        private int worstRow(ReducedBasis.Response[] responses, int stride) {
            int chunk = CHUNK * stride;
            parallel.forEach((responses.length + chunk - 1) / chunk, task -> {
                for (int row = task * chunk; row < Math.min(responses.length, (task + 1) * chunk); row += stride) {
                    responses[row] = basis.solve(coefficients(row));
                }
            });
            int worst = 0;
            for (int row = 0; row < responses.length; row += stride) {
                worst = responses[row].misfit() <= responses[worst].misfit() ? worst : row;
            }
            return worst;
        }

        private NetworkMatrix[] impedances(ReducedBasis.Response[] responses) {
            NetworkMatrix[] impedances = new NetworkMatrix[rows.size()];
            for (int row = 0; row < impedances.length; row++) {
                impedances[row] = new Analysis(rows.get(row), mesh, responses[row].solved(false)).impedance();
            }
            return impedances;
        }

        /** Solves the full system at a row and adds it to the basis. False if that added nothing, or too much. */
        private boolean addSolution(int row) {
            double[] coefficients = coefficients(row);
            TiledMatrix matrix = new TiledMatrix(mesh.unknowns());
            for (int j = 0; j < fills.size(); j++) {
                matrix.addScaled(coefficients[2 * (loads.size() + j)], fills.get(j));
            }
            for (List<Loading> group : loads) {
                for (Loading load : group) {
                    load.addTo(matrix, rows.get(row));
                }
            }
            BlockLdl factors = new BlockLdl(
                    matrix,
                    Backend.forSize(mesh.unknowns()).algebra(),
                    parallel.silent().forSize(mesh.unknowns()));
            report();
            return basis.extend(factors.solve(mesh.sources(), true).solutions());
        }

        private boolean agree(NetworkMatrix[] before, NetworkMatrix[] after) {
            for (int row = 0; row < after.length; row++) {
                if (!(ErrorEstimate.between(after[row], before[row]).worst() <= TOLERANCE)) {
                    return false;
                }
            }
            return true;
        }
    }
}
