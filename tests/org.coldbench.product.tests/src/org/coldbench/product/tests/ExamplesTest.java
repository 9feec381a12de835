package org.coldbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The projects in examples/, each copied out of the checkout and built as its own comment says. */
class ExamplesTest {
    private static final String STUDY = """
            format_version = 1
            title = "By nec2c"
            source = "cold"
            solver = { id = "nec2c" }
            [sweep.parameters]
            C = 1
            L = "0.2:0.8:0.05"
            [[target]]
            quantity = "abs(z11)"
            models = ["example.stub"]
            expect = { min_r2 = 0.95 }
            """;

    @TempDir
    Path scratch;

    @Test
    void theThirdPartyPluginBuildsInstallsAndRuns() throws Exception {
        Path project = Checkout.copyExample("nec2c-plugin", scratch);
        Run.maven(project, "verify").succeeded().says("Nec2cSolverTest");
        Path jar = project.resolve("target/com.example.nec2c-1.0.0.jar");

        Installation installed = Installation.unpack("coldbench", scratch);
        Files.copy(
                jar,
                Files.createDirectories(installed.folder().resolve("dropins")).resolve("nec2c.jar"));
        installed.run("list").succeeded().says("example.stub").says("[com.example.nec2c]");
        Files.writeString(installed.work().resolve("study.toml"), STUDY);
        installed.run("run", "study.toml", "-o", "out").succeeded();
        String report = Files.readString(installed.work().resolve("out/report.html"));
        assertTrue(report.contains("example.stub") && report.contains("nec2c"));

        ProcessBuilder without = installed.command("solve", "cold", "--solver", "nec2c");
        without.environment().put("COLDBENCH_JAVA_OPTS", "-Dnec2c.program=absent");
        assertEquals(1, Run.of(without).says("is not installed").status());

        Files.delete(installed.folder().resolve("dropins/nec2c.jar"));
        installInTheWorkbench(installed, jar)
                .says("nec2c from com.example.nec2c")
                .says("example.stub from com.example.nec2c");
        installed.run("list", "solvers").succeeded().says("[com.example.nec2c]");
    }

    private Run installInTheWorkbench(Installation installed, Path jar) throws Exception {
        Jars.bundle(
                installed.home().resolve("dropins/driver.jar"),
                Jars.compile("workbench", installed, scratch.resolve("driver")),
                "driver",
                "Require-Bundle: org.eclipse.ui\nDynamicImport-Package: org.coldbench.*\n",
                "<extension point='org.eclipse.ui.startup'><startup class='workbench.InstallAndLook'/></extension>");
        ProcessBuilder workbench = installed.command("workbench");
        workbench.environment().put("DISPLAY", System.getenv("DISPLAY"));
        workbench.environment().put("PLUGIN", jar.toString());
        workbench.environment().put("COLDBENCH_JAVA_OPTS", "-Duser.home=" + scratch);
        return Run.of(workbench).succeeded();
    }

    @Test
    void theBatchBuildLeavesReportsAndFailsOnAnUnmetExpectation() throws Exception {
        Path project = Checkout.copyExample("batch", Files.createDirectories(scratch.resolve("my studies")));
        Run.maven(project, "verify").succeeded();
        assertTrue(Files.exists(project.resolve("target/reports/loop-resistance/report.html")));

        String study = Files.readString(project.resolve("studies/loop-resistance.toml"));
        Files.writeString(
                project.resolve("studies/hopeless.toml"), study.replace("max_error = 1e-4", "max_error = 1e-30"));
        assertNotEquals(
                0, Run.maven(project, "verify").says("failed: hopeless.toml").status());
        assertTrue(Files.exists(project.resolve("target/reports/hopeless/report.html")));
    }

    /** A small loop's resistance is (π/6) η C⁴ = 197.3 C⁴. */
    @Test
    void theCoreJarsWorkInAnOrdinaryProgram() throws Exception {
        Installation installed = Installation.unpack("coldbench-headless", scratch);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path program = Checkout.ROOT.resolve("examples/plain-java/SweepAndFit.java");
        List<String> lines = Run.of(Run.command(scratch, java, "-cp", installed.plugins() + "/*", program))
                .succeeded()
                .out()
                .lines()
                .toList();
        assertEquals(197.3, Double.parseDouble(lines.get(0).replace("a = ", "")), 4);
        assertEquals(4, Double.parseDouble(lines.get(1).replace("b = ", "")), 0.01);
    }

    @Test
    void theRepositoryHoldsTheSdk() throws Exception {
        List<String> files = Checkout.filesIn(Checkout.REPOSITORY).stream()
                .map(file -> Checkout.REPOSITORY.relativize(file).toString())
                .toList();
        for (String prefix : List.of(
                "features/org.coldbench.sdk_",
                "plugins/org.coldbench.solver.source_",
                "plugins/org.coldbench.solver.testkit_",
                "javadoc/org/coldbench/solver/Solver.html")) {
            assertTrue(files.stream().anyMatch(file -> file.startsWith(prefix)), prefix);
        }
    }
}
