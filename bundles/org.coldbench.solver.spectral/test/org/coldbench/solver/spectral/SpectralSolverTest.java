package org.coldbench.solver.spectral;

import static org.coldbench.solver.testkit.ColdReference.pair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.coldbench.core.InputException;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.FarField;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralSolverTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new SpectralSolver();
    }

    /** The reference itself is good to 0.1%. */
    @Override
    protected double accuracy() {
        return 1e-3;
    }

    @Test
    void theZerosOfSymmetryAreExact() {
        assertEquals(0, impedance(pair(1.5, 1, 0, 30)).get(0, 1).abs());
        assertEquals(0, impedance(pair(1.5, 1, 30, 0)).get(0, 1).abs());
    }

    @Test
    void isPassiveEverywhere() {
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            double circumference = 0.05 * Math.pow(200, random.nextDouble());
            Structure structure = pair(
                    circumference, 0.03 + 3 * random.nextDouble(), 85 * random.nextDouble(), 360 * random.nextDouble());
            NetworkMatrix z = impedance(structure);
            assertTrue(z.re(0, 0) > 0 && z.re(0, 0) * z.re(1, 1) >= z.re(0, 1) * z.re(0, 1), structure::toString);
        }
    }

    /** Reversing the dipole, or mirroring it in the plane of the gap, changes only the sign of the coupling. */
    @ParameterizedTest
    @CsvSource({"150, 220, -1", "30, -40, -1", "150, 40, 1", "-30, 220, 1", "390, 400, 1"})
    void anglesBeyondTheFirstOctantFollowFromSymmetry(double skew, double azimuth, int sign) {
        NetworkMatrix z = impedance(pair(1.3, 0.8, 30, 40));
        double re = sign * z.re(0, 1);
        double im = sign * z.im(0, 1);
        NetworkMatrix expected = NetworkMatrix.of(2, z.re(0, 0), z.im(0, 0), re, im, re, im, z.re(1, 1), z.im(1, 1));
        assertClose(expected, impedance(pair(1.3, 0.8, skew, azimuth)), 1e-8, skew + " " + azimuth);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1, 45, 60", "0.3, 1.4, 70, 130", "6, 2.5, 80, 20"})
    void theCurrentsRadiateThePowerThatGoesIn(double circumference, double length, double skew, double azimuth) {
        Structure structure = pair(circumference, length, skew, azimuth);
        Solution solution = solve(structure, SolverSettings.DEFAULT.withCurrents(true));
        NetworkMatrix y = solution.impedance().inverse();
        double input = (y.re(0, 0) + 2 * y.re(0, 1) + y.re(1, 1)) / 2;
        assertEquals(input, FarField.of(structure, solution).driven().power().radiated(), 0.003 * input);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 90, 1e-5, 0.02, touch",
        "1, 0.31830, 90, 1e-5, 0.02, touch",
        "1, 0.5, 89.5, 1e-3, 0.02, touch",
        "4, 1, 10, 0.02, 0.02, too thick",
        "4, 0.1, 10, 0.006, 0.02, too thick",
        "0.1, 1, 10, 0.004, 0.02, too thick",
        "1, 0.5, 10, 1e-200, 0.02, too small",
        "1, 0.1, 10, 1e-5, 0.2, longer than its wire"
    })
    void saysWhyAGeometryIsInvalid(
            double circumference, double length, double skew, double radius, double gap, String cause) {
        InputException error = assertThrows(
                InputException.class, () -> impedance(pair(circumference, length, skew, 30, radius, gap, 1)));
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    @Test
    void refusesWhatIsNotAPlainCoCentredPair() {
        Structure plain = pair(1, 0.5, 10, 10);
        List<Port> offCentre =
                List.of(new Port("dipole", new Gap(0, 0.4, 0.02)), plain.ports().get(1));
        assertTrue(solver().refusal(Structure.inFreeSpace(plain.wires(), offCentre))
                .isPresent());
        assertTrue(
                solver().refusal(new Structure(1, plain.wires(), plain.ports(), List.of(), List.of(), Ground.PERFECT))
                        .isPresent());
        assertTrue(solver().refusal(pair(1000, 0.5, 10, 10)).isPresent());
    }
}
