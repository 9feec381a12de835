package org.coldbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How commands start: from a class archive, in Equinox, in odd places and on large machines. */
class LauncherTest {
    private static final String IN_EQUINOX = "-Dcoldbench.framework=true";
    private static final String LOG_CLASSES = "-Xlog:class+load:stderr";
    private static final String ARCHIVED = "org.coldbench.solver.wire.WireSolver source: shared objects file";
    private static final Path DECK = Checkout.ROOT.resolve("examples/decks/yagi.nec");

    @TempDir
    Path scratch;

    @Test
    void theSecondRunStartsFromAnArchiveAndPrintsTheSame() throws Exception {
        Path odd = scratch.resolve("#1 \"50%\" é");
        Installation installed = new Installation(
                Installation.unpackWhole("coldbench-headless", odd).folder(), scratch);
        List<Path> files = Checkout.filesIn(installed.folder());
        Run first = installed.run("solve", DECK).succeeded();
        assertEquals(0, ProcessHandle.current().descendants().count());
        assertEquals(files, Checkout.filesIn(installed.folder()));
        assertEquals(first, installed.run("solve", DECK));
        Run logged = installed.runWith(LOG_CLASSES, "solve", DECK).says(ARCHIVED);
        Run swept = installed.runWith(LOG_CLASSES, "sweep", DECK, "-o", scratch.resolve("band.csv"));
        for (String slowToStart : List.of("org.eclipse.osgi", "picocli.CommandLine ", "runtime.ObjectMethods")) {
            assertFalse(logged.err().contains(slowToStart), slowToStart);
            assertFalse(swept.succeeded().err().contains(slowToStart), slowToStart);
        }

        // A drop-in is seen at once, and an archive is not used for a product that has changed.
        Path jar = Jars.bundle(
                installed.home().resolve("dropins/acme.jar"),
                scratch.resolve("acme"),
                "acme",
                "",
                "<extension point='org.coldbench.extensions.models'><model id='acme.m' formula='a*x'/></extension>");
        installed.runWith("-Dcoldbench.prepare=false", "list").succeeded().says("acme.m");
        Files.delete(jar);
        Path list = installed.folder().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        Files.setLastModifiedTime(list, FileTime.fromMillis(0));
        Run changed = installed.runWith(LOG_CLASSES + " -Dcoldbench.prepare=false", "solve", DECK);
        assertEquals(first.out(), changed.out());
        assertFalse(changed.err().contains(ARCHIVED));
    }

    @Test
    void equinoxOffersTheSameAsTheClassPathEvenInAnOddPlace() throws Exception {
        Installation installed = Installation.unpack("coldbench", scratch.resolve("C# 100%? a+b, c; [d] é!x"));
        assertEquals(installed.run("list").succeeded(), installed.runWith(IN_EQUINOX, "list"));
        Path mmana = DECK.resolveSibling("inverted-v.maa");
        assertEquals(installed.run("solve", mmana).succeeded(), installed.runWith(IN_EQUINOX, "solve", mmana));
        try (var strays = Files.list(scratch)) {
            assertEquals(1, strays.count());
        }
    }

    @Test
    void aHomeThatCannotBeWrittenCostsOnlyTime() throws Exception {
        Installation installed = Installation.unpackWhole("coldbench-headless", scratch);
        Files.createFile(installed.home());
        assertEquals(new Run(0, "Coldbench 1.0.0\n", ""), installed.run("--version"));
    }

    /** Java fills its first heap with garbage before it collects any. */
    @Test
    void theHeapStartsSmallOnALargeMachineAndWithinALimit() throws Exception {
        Installation installed = Installation.unpack("coldbench-headless", scratch);
        for (String options : List.of("-XX:MaxRAM=512g", "-XX:MaxRAM=512g -Xmx200g", "-Xmx48m", "-Xmx100M")) {
            Run run = installed.runWith(options + " -XX:+PrintCommandLineFlags", "--version");
            Matcher heap = Pattern.compile("InitialHeapSize=(\\d+)")
                    .matcher(run.succeeded().out());
            assertTrue(heap.find() && Long.parseLong(heap.group(1)) <= 128 << 20, run.out());
        }
    }

    /** The dynamic linker says where it found each library. */
    @Test
    void openBlasNeedsNoFortranLibrariesOfTheSystem() throws Exception {
        Installation installed = Installation.unpack("coldbench", scratch);
        ProcessBuilder solve = installed.command(
                "solve", Checkout.ROOT.resolve("releng/benchmarks/dipoles-3003-segments.nec"), "--no-estimate");
        solve.environment().put("LD_DEBUG", "libs");
        List<String> loaded = Run.of(solve)
                .succeeded()
                .says("by LAPACK")
                .err()
                .lines()
                .filter(line -> line.matches(".*calling init: .*lib(quadmath|gfortran|openblas).*"))
                .toList();
        assertEquals(3, loaded.size(), loaded::toString);
        assertTrue(
                loaded.stream().allMatch(line -> line.contains(installed.home().toString())), loaded::toString);
    }
}
