package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code coldbench model --tolerance}. */
class ToleranceCommandTest {
    @TempDir
    Path folder;

    /** A series circuit of 20 Ω that resonates at 100 MHz, as Z over 50 Ω. */
    private Path measured() throws IOException {
        return Files.writeString(
                folder.resolve("rlc.s1p"),
                IntStream.rangeClosed(80, 120)
                        .mapToObj(mhz -> mhz + " 0.4 " + 10 * (mhz / 100.0 - 100.0 / mhz))
                        .collect(Collectors.joining("\n", "# MHz Z RI R 50\n", "\n")));
    }

    private Cli model(String arguments) throws IOException {
        Path file = measured();
        Stream<Object> words = Stream.of(arguments.split(" ")).map(word -> word.equals("FILE") ? file : word);
        return Cli.run(Stream.concat(Stream.of("model", "--budget", "3600", "-o", folder.resolve("out")), words)
                .toArray());
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"z, 50", "z12, 50", "abs(z11), 50", "s21 --error-floor 0.5, 0.5"})
    void anAntennaIsModelledWithinTheTolerance(String target, double floor) throws IOException {
        Cli run = model("cold phi=5:45 C=1.4 --tolerance 0.001 --json --target " + target);
        assertEquals(0, run.status(), run.err());
        Map<String, Object> json = Json.readObject(run.out(), "output");
        Map<?, ?> error = (Map<?, ?>) ((Map<?, ?>) ((List<?>) json.get("models")).get(0)).get("error");
        assertTrue(((Number) error.get("worst")).doubleValue() <= 0.001
                && json.get("tolerance_met").equals(true));
        assertEquals(floor, ((Number) json.get("error_floor")).doubleValue());
        assertEquals(
                List.of("Model.java", "errors.csv", "model.json", "model.m", "model.py", "report.html"), written());
    }

    @Test
    void aMeasuredFileGivesASubcircuitForItsBand() throws IOException {
        Cli run = model("FILE frequency_mhz=85:110 --target z --tolerance 0.001");
        assertTrue(run.out().contains("The tolerance of 0.001 is met."), run.out() + run.err());
        assertTrue(Files.readString(folder.resolve("out/model.cir")).contains("frequency_mhz from 85 to 110"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            data = 'rlc.s1p'; ranges.frequency_mhz = '85:110'; model.cir
            source = 'cold'|sweep.parameters = { phi = '5:45:20', C = 1.4 }; seed = 2; Model.java
            """)
    void aStudyBuildsTheSameFiles(String source, String key, String file) throws IOException {
        measured();
        Path study = Files.writeString(
                folder.resolve("study.toml"),
                "format_version = 1\n" + source.replace('|', '\n')
                        + "\n[[model]]\ntarget = 'z'\ntolerance = 0.001\nbudget = 3600\n" + key);
        Cli run = Cli.run("run", study, "-o", folder);
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("the median error is"), run.out());
        assertTrue(Files.exists(folder.resolve("model-1").resolve(file)));
        for (String page : List.of("report.html", "model-1/report.html")) {
            assertTrue(Files.readString(folder.resolve(page)).contains("The tolerance of 0.001 is met."), page);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cold phi=5:45 --target z; give a tolerance
            cold phi=5:45 --target z --tolerance 0; the tolerance is a relative error
            cold phi=5:45 --target z13 --tolerance 0.1; there is no z13: the source has 2 ports
            cold phi=5:45 --target nonsense --tolerance 0.1; nonsense
            cold phi=45:90 L=1 C=1 --target z --tolerance 0.1; the wires touch
            FILE --target z; give a tolerance
            FILE --target swr --tolerance 0.1; of z or of one entry
            FILE L=1:2 --target z --tolerance 0.1; the only range
            """)
    void badInputIsExplained(String arguments, String cause) throws IOException {
        Cli run = model(arguments);
        assertEquals(2, run.status(), run.out());
        assertTrue(run.err().contains(cause), run.err());
    }
}
