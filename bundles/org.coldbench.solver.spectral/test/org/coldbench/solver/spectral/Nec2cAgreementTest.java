package org.coldbench.solver.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.ColdReference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares with the nec2c program, which shares no formulation with this solver. Its feed is a whole segment, so the
 * gaps are set to its segments, and the anti-resonances, where the feed model decides the answer, are left out. So are
 * small loops, on which nec2c's own Z12 and Z21 disagree.
 */
class Nec2cAgreementTest {
    private static final int DIPOLE_SEGMENTS = 51;
    private static final int LOOP_SEGMENTS = 180;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 0.5, 45, 90", "1.1, 0.3, 30, 45", "2, 0.6, 20, 70", "3.1, 0.45, 70, 200", "0.9, 1.45, 50, 60"})
    void agreesAwayFromTheAntiResonances(double circumference, double length, double skew, double azimuth)
            throws Exception {
        Structure structure = ColdReference.pair(
                circumference, length, skew, azimuth, 1e-5, length / DIPOLE_SEGMENTS, 360.0 / LOOP_SEGMENTS);
        NetworkMatrix ours = new SpectralSolver()
                .solve(structure, SolverSettings.DEFAULT, Progress.NONE)
                .impedance();
        NetworkMatrix theirs = nec2c(structure);
        double error = ErrorEstimate.between(theirs, ours).worst();
        assertTrue(error < 0.02, "nec2c " + theirs + ", ours " + ours + ", error " + error);
    }

    private NetworkMatrix nec2c(Structure structure) throws IOException, InterruptedException {
        StringBuilder deck = new StringBuilder("CE\n");
        deck.append(wire(
                1,
                DIPOLE_SEGMENTS,
                structure.wires().get(0).pointAt(0),
                structure.wires().get(0).pointAt(1)));
        for (int i = 0; i < LOOP_SEGMENTS; i++) {
            double middle = 0.5 + (double) i / LOOP_SEGMENTS;
            double half = 0.5 / LOOP_SEGMENTS;
            deck.append(wire(
                    2,
                    1,
                    structure.wires().get(1).pointAt(middle - half),
                    structure.wires().get(1).pointAt(middle + half)));
        }
        int feed = DIPOLE_SEGMENTS / 2 + 1;
        deck.append("GE 0\nFR 0 1 0 0 299.8 0\nEX 0 1 " + feed + " 0 1 0\nXQ\nEX 0 2 1 0 1 0\nXQ\nEN\n");
        Files.writeString(folder.resolve("in.nec"), deck);
        Process process;
        try {
            process = new ProcessBuilder("nec2c", "-i", "in.nec", "-o", "out.txt")
                    .directory(folder.toFile())
                    .start();
        } catch (IOException e) {
            return abort("nec2c is not installed");
        }
        assertEquals(0, process.waitFor());
        String[] runs = Files.readString(folder.resolve("out.txt")).split("CURRENTS AND LOCATION");
        double[] y = new double[8];
        for (int entry = 0; entry < 4; entry++) {
            Complex current = current(runs[1 + entry % 2], entry / 2 == 0 ? feed : DIPOLE_SEGMENTS + 1);
            y[2 * entry] = current.getReal();
            y[2 * entry + 1] = current.getImaginary();
        }
        return NetworkMatrix.of(2, y).inverse();
    }

    private static String wire(int tag, int segments, Vec3 a, Vec3 b) {
        return String.format(
                Locale.ROOT,
                "GW %d %d %.9f %.9f %.9f %.9f %.9f %.9f 1e-5\n",
                tag,
                segments,
                a.x(),
                a.y(),
                a.z(),
                b.x(),
                b.y(),
                b.z());
    }

    private static Complex current(String table, int segment) {
        List<String> row = table.lines()
                .map(line -> List.of(line.strip().split("\\s+")))
                .filter(cells -> cells.size() == 10 && cells.get(0).equals(Integer.toString(segment)))
                .findFirst()
                .orElseThrow();
        return new Complex(Double.parseDouble(row.get(6)), Double.parseDouble(row.get(7)));
    }
}
