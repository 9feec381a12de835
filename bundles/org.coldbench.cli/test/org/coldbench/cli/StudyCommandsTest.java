package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coldbench.core.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code reproduce} and {@code run}, with the real solvers and the models of the COLD bundle. */
class StudyCommandsTest {
    private static final String SMALL = """
            format_version = 1
            source = "cold"
            sweep.parameters.L = "0.2:0.5:0.05"
            solver.error_samples = 0
            target = [{ quantity = "re(z11)", models = ["a*L^b"], expect.min_r2 = 0.99 }]
            """;

    @TempDir
    static Path paper;

    private static Cli reproduced;
    private static Map<String, Object> results;

    @BeforeAll
    static void reproduce() throws IOException {
        reproduced = Cli.run("reproduce", "-o", paper);
        assertEquals(0, reproduced.status(), reproduced.err());
        results = Json.readObject(Files.readString(paper.resolve("results.json")), "results.json");
    }

    private static Stream<Map<?, ?>> entries(String key) {
        return ((List<?>) results.get(key)).stream().map(entry -> (Map<?, ?>) entry);
    }

    private static double number(String model, String... path) {
        Object value = entries("fits")
                .filter(fit -> model.equals(fit.get("model")))
                .findFirst()
                .orElseThrow();
        for (String key : path) {
            value = ((Map<?, ?>) value).get(key);
        }
        return ((Number) value).doubleValue();
    }

    /**
     * The expected values are from the independent Galerkin solver behind cold-impedance.csv, fitted with SciPy. Its
     * random points were others. A few sharp peaks decide the R² of |Z12|, which varies by ±0.1 between samples of
     * 1,000 points.
     */
    @ParameterizedTest
    @CsvSource({
        "arada.abs-z12, 0.642, 0.720, 0.58, 0.1",
        "arada.abs-z11, 0.969, 0.985, 0.94, 0.01",
        "arada.arg-z11, 0.932, 0.934, 0.92, 0.01",
        "arada.abs-z22, 0.910, 0.910, 0.91, 0.01",
        "arada.arg-z22, 0.964, 0.964, 0.97, 0.01"
    })
    void scoresAgreeWithAnIndependentSolver(
            String model, double published, double refitted, double random, double scatter) {
        assertEquals(published, number(model, "sets", "published", "r2"), 0.001);
        assertEquals(refitted, number(model, "r2"), 0.001);
        assertEquals(random, number(model, "sets", "published", "r2_holdout"), scatter);
    }

    @Test
    void theLoopsRefittedCoefficientsAgreeWithTheIndependentFit() {
        double[] expected = {7048, 1.499, 0.124, 4864, 2.503, 0.179, 4180, 3.507, 0.204};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    expected[i], number("arada.abs-z22", "coefficients", "d" + (i + 1), "value"), 0.005 * expected[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"abs-z12", "abs-z11", "arg-z11", "abs-z22", "arg-z22"})
    void theTransmissionLineFormulasBeatThePapersOnHeldOutPoints(String quantity) {
        assertTrue(number("coldbench." + quantity, "r2_holdout") > number("arada." + quantity, "r2_holdout"));
    }

    @Test
    void theReportSaysPlainlyThatOneModelDoesNotReproduceAndWhy() throws IOException {
        String text = Files.readString(paper.resolve("report.html"))
                .replaceAll("<[^>]*>", "")
                .replace('\u00a0', ' ');
        assertTrue(text.contains("4 of the 5 published models reproduce."));
        assertTrue(text.contains("The published model of |Z₁₂| does not reproduce."));
        assertTrue(text.contains("at C = 1.5 λ, L = 1 λ, φ = 45°, β = 90°, where it gives 1516 Ω and the solver 40"));
        assertEquals(0.985, number("arada.abs-z12", "r2_refitted_on", "C = 1 to 4 in steps of 0.5"), 0.001);
        assertEquals(0.989, number("arada.abs-z12", "r2_refitted_on", "C = 1 to 4 in steps of 1"), 0.001);
    }

    @Test
    void everyPointIsSolvedEveryClaimIsCheckedAndEveryFigureIsDrawn() {
        assertEquals(31_000, results.get("rows"));
        assertEquals(List.of(), results.get("warnings"));
        assertTrue(
                entries("claims").allMatch(claim -> List.of("holds", "roughly").contains(claim.get("verdict"))));
        for (String number : List.of("01", "03", "04", "05", "06", "07", "08", "09", "10", "11")) {
            assertTrue(Files.exists(paper.resolve("figures/figure-" + number + ".svg")), number);
            assertTrue(Files.exists(paper.resolve("figures/figure-" + number + ".png")), number);
        }
        assertEquals(
                0, Cli.run("run", paper.resolve("cold-paper.toml"), "--check").status());
    }

    @Test
    void anUnmetExpectationExitsWithOneAfterTheReportIsWritten(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("line.toml"), SMALL.replace("a*L^b", "a*L"));
        Cli run = Cli.run("run", study);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("line.toml:5:") && run.err().contains("expected at least 0.99"), run.err());
        assertTrue(Files.exists(folder.resolve("line-results/report.html")));
    }

    @Test
    void aFolderIsRunToItsEndThoughAStudyInItIsBroken(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.toml"), SMALL.replace("models", "modles"));
        Files.writeString(folder.resolve("b.toml"), SMALL);
        Cli run = Cli.run("run", folder, "-o", folder.resolve("out"));
        assertEquals(2, run.status());
        assertTrue(run.err().contains("a.toml:5:35: unknown key 'modles'; did you mean 'models'?"), run.err());
        assertTrue(run.out().contains("1 of 2 studies passed; failed: a.toml"), run.out());
        assertTrue(Files.exists(folder.resolve("out/b/report.html")));
        assertFalse(Files.exists(folder.resolve("out/a")));
    }

    @Test
    void theExampleMeetsItsExpectations(@TempDir Path folder) {
        Path example = Path.of(System.getProperty("coldbench.root"), "examples/studies/dipole-resonance.toml");
        Cli run = Cli.run("run", example, "-o", folder);
        assertEquals(0, run.status(), run.err());
        assertFalse(run.err().contains("warning"), run.err());
    }
}
