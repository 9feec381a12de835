package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.coldbench.core.Progress;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.SolverSettings;
import org.junit.jupiter.api.Test;

/** The two solvers share no numerical code, so each checks the other where no reference reaches. */
class SolversAgreeTest {
    private final Template cold = Cli.catalog().template("cold");

    private void assertAgree(double... values) {
        ParameterValues point = new ParameterValues(cold.parameters(), values);
        Structure structure = cold.build(point);
        List<NetworkMatrix> z = List.of("spectral", "wire").stream()
                .map(id -> Cli.catalog()
                        .solver(id)
                        .solve(structure, SolverSettings.DEFAULT, Progress.NONE)
                        .impedance())
                .toList();
        double difference = ErrorEstimate.between(z.get(0), z.get(1)).worst();
        assertTrue(difference < 0.005, point + ": " + difference);
    }

    @Test
    void farOutsideThePapersRanges() {
        Random random = new Random(11);
        for (int i = 0; i < 40; i++) {
            double circumference = 0.05 * Math.pow(200, random.nextDouble());
            assertAgree(
                    circumference,
                    0.03 + 2.97 * random.nextDouble(),
                    85 * random.nextDouble(),
                    360 * random.nextDouble(),
                    1e-5,
                    0.02,
                    0.125);
        }
    }

    @Test
    void whereAResonantDipolePassesCloseToTheLoop() {
        assertAgree(0.95, 1.48, 79.6, 93, 4e-4, 0.01, 0.36);
    }
}
