package org.coldbench.solver.wire.lapack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.FarField;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.wire.WireSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LapackAlgebraTest {
    @Test
    void subtractsAProductWithoutConjugating() {
        double[] c = {1, 1, 0, 0};
        new LapackAlgebra()
                .subtractProduct(1, 2, 2, new double[] {1, 2, 0, 1}, new double[] {3, 4, 1, 0, 0, 1, 2, 0}, c);
        // (1 + 2j)(3 + 4j) + j = -5 + 11j, and (1 + 2j) j + 2j = -2 + 3j.
        assertArrayEquals(new double[] {6, -10, 2, -3}, c);
    }

    @Test
    void dividesByAMatrixThatNeedsPivoting() {
        double[] b = {1, 0, 0, 2};
        new LapackAlgebra().factorise(2, new double[] {0, 0, 0, 1, 0, 1, 0, 0}).divide(1, b);
        assertArrayEquals(new double[] {2, 0, 0, -1}, b, 1e-15);
    }

    @Test
    void aSingularMatrixGivesNoFiniteAnswer() {
        double[] b = {1, 0};
        new LapackAlgebra().factorise(1, new double[2]).divide(1, b);
        assertFalse(Double.isFinite(b[0]));
    }

    @Test
    void aLargeModelUsesLapackAndGivesTheSameBitsOnAnyThreads() {
        Random random = new Random(5);
        List<Wire> wires = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            Vec3 axis = Vec3.direction(180 * random.nextDouble(), 360 * random.nextDouble());
            wires.add(StraightWire.centred(new Vec3(0.6 * (i % 8), 0.6 * (i / 8), 0), axis, 0.47, 5e-4));
        }
        Structure array = Structure.inFreeSpace(wires, List.of(new Port("feed", new Gap(27, 0.5, 0.02))));
        SolverSettings settings = SolverSettings.DEFAULT.withCurrents(true);
        Solution one = new WireSolver().solve(array, settings.withThreads(1), Progress.NONE);
        Solution five = new WireSolver().solve(array, settings.withThreads(5), Progress.NONE);
        assertTrue(one.resolution().endsWith("LAPACK"), one.resolution() + one.warnings());
        assertEquals(one.impedance(), five.impedance());
        assertEquals(0, FarField.of(array, one).driven().power().imbalance(), 1e-3);
    }

    @Test
    void aDamagedCopyOfTheLibraryIsReplaced(@TempDir Path home) throws IOException {
        Path library = Natives.unpack(home);
        long size = Files.size(library);
        Files.write(library, new byte[10]);
        assertEquals(size, Files.size(Natives.unpack(home)));
    }

    @Test
    void anUnusableHomeFallsBackOnATemporaryFolder(@TempDir Path folder) throws IOException {
        Path library = Natives.unpack(Files.createFile(folder.resolve("a file")));
        assertTrue(Files.isRegularFile(library));
        assertFalse(library.startsWith(folder));
    }
}
