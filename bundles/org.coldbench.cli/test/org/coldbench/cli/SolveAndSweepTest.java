package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.data.DataFiles;
import org.coldbench.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndSweepTest {
    private static final Path REFERENCE = Path.of(
            System.getProperty("coldbench.root"),
            "bundles/org.coldbench.solver.testkit/src/org/coldbench/solver/testkit/cold-impedance.csv");

    @TempDir
    Path folder;

    @Test
    void solveShowsTheMatrixAndItsError() {
        Cli run = Cli.run("solve", "cold", "C=1", "L=0.5", "phi=45", "beta=90");
        assertEquals(0, run.status(), run.err());
        // The reference solver gives 68.4785 - j33.788.
        assertTrue(run.out().matches("(?s).*Z12 +68\\.4\\d* - j33\\.7\\d* .*± .*Error estimate: .*"), run.out());
        assertEquals("", run.err());
    }

    @Test
    void listedPointsKeepTheirOrderAndMatchTheReference() {
        Path csv = folder.resolve("out.csv");
        assertEquals(
                0, Cli.run("sweep", "cold", "--points", REFERENCE, "-o", csv).status());
        Dataset expected = DataFiles.read(REFERENCE);
        Dataset actual = DataFiles.read(csv);
        assertArrayEquals(expected.values("beta"), actual.values("beta"));
        for (String entry : new String[] {"z11", "z12", "z22"}) {
            for (int row = 0; row < expected.rowCount(); row++) {
                double re = expected.values("re_" + entry)[row];
                double im = expected.values("im_" + entry)[row];
                double distance =
                        Math.hypot(actual.values("re_" + entry)[row] - re, actual.values("im_" + entry)[row] - im);
                assertTrue(distance < 0.005 * Math.hypot(re, im), entry + " in row " + row);
            }
        }
    }

    @Test
    void anInvalidPointIsSkippedWithAWarning() {
        Path csv = folder.resolve("out.csv");
        Cli run = Cli.run("sweep", "cold", "phi=60,90,120", "-o", csv);
        assertEquals(0, run.status());
        assertTrue(run.err().contains("skipped point 2 (phi=90): the wires touch"), run.err());
        assertArrayEquals(new double[] {60, 120}, DataFiles.read(csv).values("phi"));
    }

    @Test
    void aSweepDoesNotOverwriteItsInputs() throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "phi\n90\n10\n");
        assertEquals(
                2,
                Cli.run("sweep", "cold", "--points", points, "-o", folder.resolve("./points.csv"))
                        .status());
        assertEquals("phi\n90\n10\n", Files.readString(points));
        assertEquals(
                2, Cli.run("sweep", "cold", "-o", folder.resolve("yagi.nec")).status());
    }

    @Test
    void shardsOfASobolSampleMergeIntoTheWhole() throws IOException {
        for (String shard : new String[] {"1/1", "1/2", "2/2"}) {
            Path csv = folder.resolve(shard.replace('/', '-') + ".csv");
            assertEquals(
                    0,
                    Cli.run(
                                    "sweep",
                                    "cold",
                                    "C=1:4",
                                    "L=0.1:1",
                                    "beta=10,20",
                                    "--sobol",
                                    101,
                                    "--shard",
                                    shard,
                                    "-o",
                                    csv)
                            .status());
        }
        Cli merge =
                Cli.run("merge", folder.resolve("2-2.csv"), folder.resolve("1-2.csv"), "-o", folder.resolve("all.csv"));
        assertTrue(merge.out().startsWith("Wrote 202 rows"), merge.out() + merge.err());
        assertEquals(-1, Files.mismatch(folder.resolve("1-1.csv"), folder.resolve("all.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "slove|did you mean 'solve'",
                "solve kold|did you mean 'cold'",
                "solve cold phy=3|did you mean 'phi'",
                "solve cold C=1,5|C=1,5: '1,5' is not a number",
                "solve cold C=1 C=2|given twice",
                "solve cold C|write name=value",
                "solve cold C=-1|circumference must be positive",
                "solve cold phi=90|the wires touch",
                "solve cold L=0.01|longer than its wire",
                "solve cold radius=0.05|too thick",
                "solve cold --solver fast|there is no solver 'fast'",
                "solve cold --tolerance 0|between 0 and 1",
                "solve missing.nec|missing.nec: cannot be read",
                "sweep cold C=1|Missing required option",
                "sweep cold C=1:2 -o OUT|start:stop:step",
                "sweep cold --sobol 8 -o OUT|interval",
                "sweep cold --shard 0/2 -o OUT|count from 1",
                "sweep cold phi=90 -o OUT|no point could be solved",
                "list everything|choose from solvers"
            })
    void badInputIsOneMessageAndStatusTwo(String line, String cause) {
        Cli run = Cli.run((Object[])
                line.replace("OUT", folder.resolve("out.csv").toString()).split(" "));
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().startsWith("coldbench: ") && run.err().contains(cause), run.err());
        assertFalse(run.err().contains("Exception"), run.err());
        assertEquals("", run.out());
        assertEquals(0, folder.toFile().list().length);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reproduce",
                "run",
                "workbench",
                "solve",
                "pattern",
                "sweep",
                "merge",
                "fit",
                "discover",
                "convert",
                "list"
            })
    void everyCommandHasHelp(String command) {
        Cli run = Cli.run(command, "--help");
        assertEquals(0, run.status());
        assertTrue(run.out().contains("Usage: coldbench " + command), run.out());
        assertTrue(Cli.run("--help").out().contains("\n  " + command + " "));
    }

    @Test
    void listNamesEachPartsBundle() {
        assertTrue(Cli.run("list", "solvers").out().matches("(?s).*spectral .*\\[org.coldbench.solver.spectral].*"));
        assertTrue(Cli.run("list", "templates").out().contains("loop_gap=0.125"));
        assertEquals("", Cli.run("list").err());
    }
}
