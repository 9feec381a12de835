package org.coldbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Touchstone files against scikit-rf, an independent reader. */
class ScikitRfTest {
    /** Debian's python3-scikit-rf is installed for this interpreter. */
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private static final int NOT_INSTALLED = 77;

    /** Prints one line a file: for each frequency, MHz, S and Z. Old scikit-rf needs an alias that NumPy has dropped. */
    private static final String SCRIPT = """
            import sys
            try:
                import numpy
                numpy.complex = complex
                import skrf
            except ImportError:
                sys.exit(77)
            for name in sys.argv[1:]:
                n = skrf.Network(name)
                parts = [m.reshape(len(n.f), -1).copy().view(float) for m in (n.s, n.z)]
                print('values', *numpy.hstack([n.f[:, None] / 1e6] + parts).ravel().tolist())
            """;

    @TempDir
    Path folder;

    private static void assertAgree(List<Path> files, List<Dataset> expected) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(PYTHON), "Python is not installed");
        List<String> command = new ArrayList<>(List.of(PYTHON.toString(), "-c", SCRIPT));
        files.forEach(file -> command.add(file.toString()));
        Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeFalse(python.waitFor() == NOT_INSTALLED, "scikit-rf is not installed");
        List<String> lines =
                output.lines().filter(line -> line.startsWith("values ")).toList();
        assertEquals(files.size(), lines.size(), output);
        for (int i = 0; i < files.size(); i++) {
            double[] theirs = Arrays.stream(lines.get(i).split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            List<Column> ours = expected.get(i).columns().stream()
                    .filter(column -> column.name().matches("freq.*|.._[sz].*"))
                    .toList();
            assertEquals(
                    ours.size() * expected.get(i).rowCount(),
                    theirs.length,
                    files.get(i).toString());
            for (int at = 0; at < theirs.length; at++) {
                Column column = ours.get(at % ours.size());
                double tolerance = column.name().contains("_z") ? 1e-6 * (50 + Math.abs(theirs[at])) : 1e-9;
                assertEquals(
                        theirs[at], column.values()[at / ours.size()], tolerance, files.get(i) + " " + column.name());
            }
        }
    }

    /** Scikit-rf 0.15 does not know [Two-Port Data Order], which version 2 demands, so two-ports are in version 1. */
    @Test
    void opensWhatWeWrite() throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("1.s1p", "2.s2p", "3.s3p", "5.s5p", "11.s11p", "1.ts", "3.ts", "6.ts")) {
            int ports = Integer.parseInt(name.substring(0, name.indexOf('.')));
            files.add(folder.resolve(name));
            DataFiles.writeTouchstone(
                    TouchstoneTest.network(ports, new Random(ports)), folder.resolve(name), ports == 3 ? 75 : 50);
        }
        assertAgree(files, files.stream().map(DataFiles::read).toList());
    }

    @Test
    void readsThePublicFilesAsWeDo() throws IOException, InterruptedException {
        List<Path> files = Stream.of(
                        "Clarity_example.S2P",
                        "RS_ZVR_1.20_beta_f.s2p",
                        "ex_8.s1p",
                        "ex_13.s2p",
                        "ex_14.s4p",
                        "ring slot measured.s1p")
                .map(publicFiles()::resolve)
                .toList();
        assertAgree(files, files.stream().map(DataFiles::read).toList());
    }

    /** The specification writes each of these networks in two ways. */
    @Test
    void theSpecificationsTwinExamplesAgree() {
        for (List<String> twins : List.of(
                List.of("ex_5.ts", "ex_6.ts", ".._s.*"),
                List.of("ex_9.s1p", "ex_10.ts", ".._z.*"),
                List.of("ex_17.ts", "ex_18.s2p", ".._s.*"))) {
            Dataset first = DataFiles.read(publicFiles().resolve(twins.get(0)));
            Dataset second = DataFiles.read(publicFiles().resolve(twins.get(1)));
            for (String name : first.names().stream()
                    .filter(column -> column.matches(twins.get(2)))
                    .toList()) {
                for (int row = 0; row < first.rowCount(); row++) {
                    assertEquals(first.values(name)[row], second.values(name)[row], 1e-9, twins + " " + name);
                }
            }
        }
    }

    @Test
    void everyPublicFileWithNumbersIsRead() throws IOException {
        try (Stream<Path> files = Files.list(publicFiles())) {
            for (Path file : files.filter(DataFiles::isTouchstone).toList()) {
                try {
                    assertTrue(DataFiles.read(file).find("re_s11").isPresent(), file.toString());
                } catch (InputException e) {
                    assertEquals("comments.s3p holds no network data", file.getFileName() + " " + e.reason());
                }
            }
        }
    }

    private static Path publicFiles() {
        String shared = System.getProperty("coldbench.shared", "");
        assumeFalse(shared.isEmpty(), "the public files are not here");
        return Path.of(shared, "touchstone");
    }
}
