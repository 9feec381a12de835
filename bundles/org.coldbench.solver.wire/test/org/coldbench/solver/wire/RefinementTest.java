package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Antennas.assertNear;
import static org.coldbench.solver.wire.Antennas.centre;
import static org.coldbench.solver.wire.Antennas.dipoleAt;
import static org.coldbench.solver.wire.Antennas.fed;
import static org.coldbench.solver.wire.Antennas.input;
import static org.coldbench.solver.wire.Antennas.line;
import static org.coldbench.solver.wire.Antennas.ports;
import static org.coldbench.solver.wire.Antennas.row;
import static org.coldbench.solver.wire.Antennas.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Error estimates, tolerances, and large systems. */
class RefinementTest {
    /** Thick, with a step in radius, a corner and a close crossing: everything that converges slowly. */
    private final Structure awkward = fed(
            new StraightWire(new Vec3(0, 0, -0.15), new Vec3(0, 0, 0.15), 0.004),
            line(0, 0, 0.15, 0.1, 0, 0.15),
            line(0.05, -0.2, 0.155, 0.05, 0.25, 0.155));

    @Test
    void theEstimateIsCloseToTheTrueErrorAndLeavesTheResultAlone() {
        Solution plain = solve(awkward, SolverSettings.DEFAULT.withErrorEstimate(true));
        Solution converged =
                solve(awkward, SolverSettings.DEFAULT.withTolerance(5e-5).withErrorEstimate(true));
        assertTrue(converged.error().orElseThrow().worst() <= 5e-5);
        double truth =
                ErrorEstimate.between(plain.impedance(), converged.impedance()).worst();
        assertTrue(truth < 0.01, "the error is " + truth);
        assertEquals(truth, plain.error().orElseThrow().worst(), 0.3 * truth);
        assertEquals(solve(awkward).impedance(), plain.impedance());
    }

    /** A wave's error of phase adds up over the 40 wavelengths to the far end and back. */
    @Test
    void aLongWireIsAsAccurateAsAShortOne() {
        Structure wire =
                Structure.inFreeSpace(List.of(line(0, 0, 0, 40.1, 0, 0)), ports(new Gap(0, 0.004, Antennas.GAP)));
        Solution solution = solve(wire, SolverSettings.DEFAULT.withErrorEstimate(true));
        assertEquals(0, solution.error().orElseThrow().worst(), 3e-3);
    }

    /** The corners of a meander are far closer to each other than a wavelength would suggest. */
    @Test
    void aMeanderIsGradedAtItsCorners() {
        List<Wire> wires = new ArrayList<>(List.of(new StraightWire(new Vec3(0, 0, -0.1), Vec3.ZERO, 1e-4)));
        Vec3 end = Vec3.ZERO;
        for (int i = 0; i < 12; i++) {
            Vec3 next = end.plus(i % 2 == 1 ? Vec3.Z.times(0.007) : Vec3.X.times(i % 4 == 0 ? 0.07 : -0.07));
            wires.add(new StraightWire(end, next, 1e-4));
            end = next;
        }
        Solution solution = solve(fed(wires.toArray(Wire[]::new)), SolverSettings.DEFAULT.withErrorEstimate(true));
        assertEquals(0, solution.error().orElseThrow().worst(), 3e-3);
    }

    @Test
    void aToleranceThatCannotBeMetIsReported() {
        Solution solution = solve(fed(dipoleAt(0)), SolverSettings.DEFAULT.withTolerance(1e-14));
        assertTrue(solution.warnings().get(0).contains("above the tolerance"), solution.warnings()::toString);
    }

    /** These dipoles make several tiles, and listing them backwards changes every tile. */
    @Test
    void severalTilesGiveOneAnswerInAnyOrderAndOnAnyThreads() {
        Structure forwards = row(110);
        List<Wire> reversed = new ArrayList<>(forwards.wires());
        Collections.reverse(reversed);
        NetworkMatrix one =
                solve(forwards, SolverSettings.DEFAULT.withThreads(1)).impedance();
        Solution seven = solve(forwards, SolverSettings.DEFAULT.withThreads(7));
        assertEquals(one, seven.impedance());
        assertFalse(seven.resolution().endsWith("plain Java"), seven.resolution());
        assertNear(one.get(0, 0), input(Structure.inFreeSpace(reversed, ports(centre(109)))), 1e-8);
    }

    @Test
    void cancellingStopsTheFill() {
        AtomicBoolean begun = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public void report(String task, long done, long total) {
                assertEquals(Fill.TASK, task);
                begun.set(done > 0);
            }

            @Override
            public boolean isCancelled() {
                return begun.get();
            }
        };
        assertThrows(
                CancellationException.class, () -> new WireSolver().solve(row(40), SolverSettings.DEFAULT, impatient));
    }

    @Test
    void aBrokenAlgebraFallsBackOnEjmlWithAWarning(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(TileAlgebra.class.getName()), "no.such.Algebra");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Backend backend = Backend.load(loader);
            assertEquals("EJML", backend.algebra().name());
            assertTrue(backend.warning().orElseThrow().contains("no.such.Algebra"));
        }
    }
}
