package org.coldbench.solver.spectral;

import static org.coldbench.solver.testkit.ColdReference.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solution settles as it is refined, and the solver's claims about its error are true of that limit. */
class ConvergenceTest {
    private final SpectralSolver solver = new SpectralSolver();

    static Stream<Structure> hardCases() {
        return Stream.of(
                pair(1.5, 0.48, 45, 90),
                pair(3.5, 0.97, 45, 30),
                pair(0.05, 3, 60, 45),
                pair(10, 3, 80, 10),
                pair(1, 0.9, 89, 70),
                pair(1, 0.31, 90, 70),
                pair(1.5, 0.021, 30, 45),
                pair(1.5, 0.02, 30, 45),
                pair(2.5, 1, 30, 45, 5e-3, 1e-3, 0.01),
                pair(0.5, 0.5, 30, 45, 1e-7, 0.3, 120));
    }

    /** A dipole that is meshed directly, which shares neither the condensation nor the interpolation of the default. */
    private static NetworkMatrix limit(Structure structure) {
        return new Engine(new Resolution(3), true, Progress.NONE)
                .solve(ColdPair.of(structure))
                .impedance();
    }

    @ParameterizedTest
    @MethodSource("hardCases")
    void theDefaultIsConvergedAndItsEstimateIsHonest(Structure structure) {
        Solution solution = solver.solve(structure, SolverSettings.DEFAULT.withErrorEstimate(true), Progress.NONE);
        double error =
                ErrorEstimate.between(solution.impedance(), limit(structure)).worst();
        double estimate = solution.error().orElseThrow().worst();
        assertTrue(error < 1e-3, "error " + error);
        // Errors of opposite sign can cancel from one level to the next, so an estimate is good to a factor of two.
        assertTrue(error <= 2 * estimate && estimate < 10 * error, "error " + error + ", estimate " + estimate);
    }

    @Test
    void aToleranceIsMet() {
        Structure structure = pair(1.5, 0.48, 45, 90);
        NetworkMatrix limit = new Engine(new Resolution(6), true, Progress.NONE)
                .solve(ColdPair.of(structure))
                .impedance();
        for (double tolerance : new double[] {1e-3, 1e-4, 1e-5}) {
            Solution solution = solver.solve(structure, SolverSettings.DEFAULT.withTolerance(tolerance), Progress.NONE);
            assertEquals(List.of(), solution.warnings());
            assertTrue(solution.error().orElseThrow().worst() <= tolerance);
            assertTrue(ErrorEstimate.between(solution.impedance(), limit).worst() <= tolerance);
        }
    }

    @Test
    void aToleranceOutOfReachIsOwnedUpTo() {
        Solution solution =
                solver.solve(pair(1, 0.03, 5, 90), SolverSettings.DEFAULT.withTolerance(1e-15), Progress.NONE);
        assertTrue(solution.warnings().get(0).contains("was not met"));
    }

    /** The integral that stands for the loop's high modes, against simply adding up a million of them. */
    @ParameterizedTest
    @CsvSource({"1.5, 1e-5, 0.125", "0.05, 1e-4, 0.5", "8.5, 1e-3, 10", "1.5, 1e-5, 12", "2.5, 1e-6, 200"})
    void theLoopsTailEqualsItsSum(double circumference, double radius, double gapDegrees) {
        ColdShape.Loop loop = new ColdShape.Loop(circumference / (2 * Math.PI), radius, Math.toRadians(gapDegrees));
        LoopModes modes = new LoopModes(loop, Resolution.DEFAULT);
        double sum = 0;
        for (int n = 1_000_000; n >= 0; n--) {
            sum += modes.drive(n) * modes.drive(n) * modes.admittanceIm(n);
        }
        assertEquals(sum, modes.inputAdmittanceIm(), 2e-5 * Math.hypot(sum, modes.inputAdmittanceRe()));
    }

    /** Expected values are scipy.special.i0e(x) * k0e(x). */
    @ParameterizedTest
    @CsvSource({
        "0.0001, 9.32627193677",
        "0.5, 0.983104309847",
        "3, 0.169556315445",
        "8.9, 0.0562704679248",
        "9.1, 0.055029808556",
        "100, 0.00500006251055"
    })
    void besselProductMatchesItsTable(double x, double expected) {
        assertEquals(expected, LoopKernel.besselProduct(x), 1e-7 * expected);
    }
}
