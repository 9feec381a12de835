package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coldbench.core.Json;
import org.coldbench.data.DataFiles;
import org.coldbench.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatternCommandTest {
    @TempDir
    Path folder;

    private Path shortDipole() throws IOException {
        return Files.writeString(
                folder.resolve("short.nec"),
                "GW 1 21 0 0 -.01 0 0 .01 1e-5\nGE 0\nEX 0 1 11 0 1 0\nFR 0 1 0 0 300\nEN\n");
    }

    private static void assertRefused(String words, Object... arguments) {
        Cli run = Cli.run(arguments);
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(words), run.err());
    }

    @Test
    void showsAShortDipolesGainOfOneAndAHalf() throws IOException {
        Cli run = Cli.run("pattern", shortDipole(), "--theta", "0,30");
        assertTrue(run.out().contains("1.76 dBi at θ = 90°"), run.out());
        assertTrue(run.out().matches("(?s).*\\R0° +0° +null.*\\R30° +0° +-4.26 +-4.26 +null +linear.*"), run.out());
    }

    @Test
    void writesGainsAndCurrents() throws IOException {
        Path gains = folder.resolve("gains.csv");
        Path currents = folder.resolve("currents.csv");
        assertEquals(
                0,
                Cli.run("pattern", shortDipole(), "-o", gains, "--currents", currents)
                        .status());
        Dataset table = DataFiles.read(gains);
        assertEquals(37 * 72, table.rowCount());
        assertEquals(10 * Math.log10(1.5), table.values("gain_dbi")[18 * 72], 0.005);
        double[] charging = DataFiles.read(currents).values("im_current");
        assertEquals(0, charging[0]);
        assertTrue(charging[charging.length / 2] > 0, "a short dipole's current leads its voltage");
    }

    /** Without skew, dipoles radiate only Eθ along the horizon and loops only Eφ. */
    @Test
    void exportsTheManifoldWithItsConventions() throws IOException {
        Path file = folder.resolve("manifold.csv");
        Cli run = Cli.run(
                "pattern",
                "cold-array",
                "pairs=2",
                "skew=0",
                "--theta",
                "90",
                "--phi",
                "40",
                "--termination",
                "75",
                "--manifold",
                file);
        assertEquals(0, run.status(), run.err());
        Dataset manifold = DataFiles.read(file);
        Function<String, Double> size =
                name -> Math.hypot(manifold.values("re_" + name)[0], manifold.values("im_" + name)[0]);
        assertEquals(2 + 4 * 4, manifold.names().size());
        assertTrue(size.apply("etheta3") > 0.1 && size.apply("ephi4") > 0.01);
        assertEquals(0, size.apply("ephi3") + size.apply("etheta4"), 1e-6);
        Map<String, Object> notes = Json.readObject(Files.readString(folder.resolve("manifold.csv.json")), "notes");
        assertEquals(75, ((Number) notes.get("termination_ohms")).doubleValue());
        assertEquals(List.of("dipole 1", "loop 1", "dipole 2", "loop 2"), notes.get("ports"));
    }

    @Test
    void refusesBadRequestsAndWritesNothing() {
        Path file = folder.resolve("a.csv");
        assertRefused("from 1 to 2", "pattern", "crossed-dipoles", "--port", "3");
        assertRefused("--theta x", "pattern", "crossed-dipoles", "--theta", "x");
        assertRefused("fewer directions", "pattern", "crossed-dipoles", "--theta", "0:180:0.001", "-o", file);
        assertRefused("two different", "pattern", "crossed-dipoles", "-o", file, "--manifold", file);
        assertRefused(
                "termination",
                "pattern",
                "crossed-dipoles",
                "-o",
                file,
                "--termination",
                "-1",
                "--manifold",
                folder.resolve("b.csv"));
        assertFalse(Files.exists(file));
    }
}
