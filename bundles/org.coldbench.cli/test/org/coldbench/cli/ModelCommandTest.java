package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.core.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCommandTest {
    /** Prints the median and the worst error of model.py on a sweep, after checking it against the JSON's expression. */
    private static final String INDEPENDENT_CHECK = """
            import json, numpy as np
            from model import model
            rows = np.genfromtxt("sweep.csv", delimiter=",", names=True)
            z = rows["re_z22"] + 1j*rows["im_z22"]
            f = model(C=rows["C"])
            assert np.allclose(f, eval(json.load(open("model.json"))["models"][-1]["numpy"], {"np": np, "C": rows["C"]}))
            error = abs(f - z)/(abs(z) + 50)
            print(np.median(error), error.max())
            """;

    @TempDir
    Path folder;

    /** How good the formula is depends on the machine's speed. That its stated errors are true does not. */
    @Test
    void theStatedErrorsHoldForTheWrittenModel() throws IOException, InterruptedException {
        Cli run = Cli.run(
                "model",
                "cold",
                "C=1:2",
                "L=0.3",
                "--target",
                "z22",
                "--max-coefficients",
                4,
                "--budget",
                4,
                "--json",
                "-o",
                folder);
        assertEquals(0, run.status(), run.err());
        assertEquals(run.out(), Files.readString(folder.resolve("model.json")));
        List<?> models = (List<?>) Json.readObject(run.out(), "output").get("models");
        Map<?, ?> model = (Map<?, ?>) models.get(models.size() - 1);
        assertTrue(((Number) model.get("coefficient_count")).intValue() <= 4);
        Map<?, ?> error = (Map<?, ?>) model.get("error");

        Cli.run("sweep", "cold", "C=1:2:0.002", "L=0.3", "-o", folder.resolve("sweep.csv"));
        String interpreter = Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        Process python = new ProcessBuilder(interpreter, "-c", INDEPENDENT_CHECK)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, python.waitFor(), printed);
        String[] found = printed.strip().split(" ");
        assertEquals(1, Double.parseDouble(found[0]) / ((Number) error.get("median")).doubleValue(), 0.4);
        assertEquals(1, Double.parseDouble(found[1]) / ((Number) error.get("worst")).doubleValue(), 0.05);

        String page = Files.readString(folder.resolve("report.html"));
        for (String part : List.of("<math", "<svg", "\\begin{eqnarray}", "Z₂₂ of cold at L=0.3")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void aTableBecomesACircuitWithOnlyATolerance() throws IOException {
        StringBuilder resistor = new StringBuilder("# MHz S RI R 50\n");
        IntStream.rangeClosed(1, 12).forEach(mhz -> resistor.append(mhz + " 0.2 0\n"));
        Path file = Files.writeString(folder.resolve("75 ohms.S1P"), resistor);
        Cli run = Cli.run("model", file, "--tolerance", 0.01, "-o", folder);
        assertTrue(run.out().contains("is met") && Files.exists(folder.resolve("model.cir")), run.err());
        assertTrue(Cli.run("model", file, "--tolerance", 0.01, "--ground", "perfect")
                .err()
                .contains("do not apply"));
        String outside = Cli.run("model", file, "frequency_mhz=400:500", "--tolerance", 0.01)
                .err();
        assertTrue(outside.contains("from 1 to 12 MHz"), outside);
    }

    private Path study(String model) throws IOException {
        return Files.writeString(folder.resolve("loop.toml"), """
                format_version = 1
                source = "cold"
                [sweep.parameters]
                C = "1:2:0.25"
                L = 0.3
                [[model]]
                """ + model);
    }

    @Test
    void aStudyModelsOverTheRangesOfItsSweep() throws IOException {
        Cli run = Cli.run("run", study("target = \"z22\"\nmax_coefficients = 3\nbudget = 1\n"), "-o", folder);
        assertEquals(0, run.status(), run.err());
        Map<String, Object> json = Json.readObject(Files.readString(folder.resolve("model-1/model.json")), "model");
        assertEquals(List.of("C"), json.get("inputs"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("href=\"model-1/report.html\""));
    }

    @Test
    void aStudysModelToAToleranceIsOfTheWholeMatrixAndNeedsARange() throws IOException {
        Path study = study("tolerance = 0.05\n");
        assertEquals(0, Cli.run("run", study, "-o", folder).status());
        assertTrue(Files.readString(folder.resolve("model-1/model.py")).contains("(points, 2, 2)"));
        Files.writeString(study, Files.readString(study).replace("1:2:0.25", "1"));
        String message = Cli.run("run", study, "-o", folder).err();
        assertTrue(message.contains("loop.toml:6") && message.contains("ranges = {"), message);
    }

    @Test
    void aStudyIsToldTheLineOfABadModelBeforeAnythingIsSolved() throws IOException {
        for (String model : List.of(
                "target = \"z2\"",
                "target = \"z\"",
                "tolerance = 2\ntarget = \"z\"",
                "ranges.phy = \"1:9\"\ntarget = \"z22\"",
                "ranges.phi = \"9:1\"\ntarget = \"z22\"")) {
            Cli run = Cli.run("run", study(model), "-o", folder.resolve("results"));
            assertEquals(2, run.status(), run.err());
            assertTrue(run.err().contains("loop.toml:7"), run.err());
            assertFalse(Files.exists(folder.resolve("results/data.csv")));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C=1.5 --target z22 | needs from 1 to 8 ranges",
                "C=2:1 --target z22 | from a lower number to a higher",
                "C=1:2:0.1 --target z22 | is not an interval",
                "C=1:2 C=2:3 --target z22 | given twice",
                "Cc=1:2 --target z22 | Cc",
                "C=-1:2 --target z22 | narrow them",
                "C=1,2 --target z22 | C=1,2",
                "C=1:2 | give a --target",
                "C=1:2 --target z22 --separator tab | do not apply",
                "C=1:2 --target z33 | z33",
                "C=1:2 --target z33 --tolerance 0.1 | there is no z33: the source has 2 ports",
                "C=1:2 --target z22+ | --target",
                "C=1:2 --target L | the same throughout",
                "C=1:2 --target z22 --budget 0 | time budget",
                "C=1:2 --target z22 --error-floor -1 | floor",
                "C=1:2 --target z22 --max-coefficients 17 | from 1 to 16"
            })
    void refusesBadInput(String arguments, String message) {
        List<Object> all = new ArrayList<>(List.of("model", "cold"));
        all.addAll(List.of(arguments.split(" ")));
        Cli run = Cli.run(all.toArray());
        assertEquals(2, run.status(), run.err());
        assertTrue(run.err().contains(message), run.err());
    }
}
