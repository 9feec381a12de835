package org.coldbench.surrogate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Progress;
import org.coldbench.surrogate.internal.Response;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every export of every kind of model. Each program prints the values at some points, and then tries one outside. */
class ExportTest {
    private static final String SOURCE = "coding=x \"\"\" deck */ \\u000a\nraise SystemExit";
    private static final double[] FREQUENCIES = {80, 91.7, 110, 128.3, 140};
    private static final double[] COUPLINGS = {0, 1, 0.37, 0.9, 0.02};
    private static final String REFUSED = "refused";

    @TempDir
    static Path folder;

    private static final List<Surrogate> MODELS = new ArrayList<>();

    @BeforeAll
    static void export() {
        MODELS.add(Surrogate.fit(
                Circuits.table(101, 2, mhz -> Circuits.tee(mhz, 1)),
                Optional.empty(),
                Circuits.goal(0.001),
                Progress.NONE,
                () -> false));
        // So coarse that its resistance often has to be raised.
        MODELS.add(Circuits.of(
                Circuits.PLANE, 0.05, Circuits.twoPort(Response.Network.WHOLE), at -> Circuits.tee(at[0], at[1])));
        MODELS.add(Circuits.of(Circuits.PLANE, 0.01, Circuits.twoPort(1), at -> Circuits.tee(at[0], at[1])));
        MODELS.add(Circuits.of(Circuits.PLANE, 0.01, new Response.Plain(true, 1), at ->
                new double[] {at[0] * at[1], Math.exp(at[1])}));
        // Long enough for several of Java's string constants.
        MODELS.add(Circuits.of(Circuits.PLANE, 1e-4, new Response.Plain(false, 1), at ->
                new double[] {Math.sin(3 * at[0] * at[1]), 0}));
        IntStream.range(0, MODELS.size())
                .forEach(k -> MODELS.get(k)
                        .programs(SOURCE, MODELS.get(k).explanation())
                        .forEach((name, text) ->
                                AtomicFiles.write(folder.resolve("m" + k).resolve(name), text)));
    }

    /** The arguments of a call, of which the model over frequency alone takes the first. */
    private static String arguments(int model, String frequencies, String couplings) {
        return MODELS.get(model).region().dimensions() == 1 ? frequencies : frequencies + ", " + couplings;
    }

    private static void compare(List<String> lines) {
        int line = 0;
        for (Surrogate model : MODELS) {
            for (int point = 0; point < FREQUENCIES.length; point++) {
                double[] expected = model.value(Arrays.copyOf(
                        new double[] {FREQUENCIES[point], COUPLINGS[point]},
                        model.region().dimensions()));
                assertArrayEquals(expected, numbers(lines.get(line++)), 1e-8, model.describe());
            }
            assertEquals(REFUSED, lines.get(line++));
        }
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("[\\s,\\[\\]]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void numpy() throws Exception {
        StringBuilder script = new StringBuilder("import numpy as np\n");
        for (int k = 0; k < MODELS.size(); k++) {
            script.append("from m" + k + ".model import model\n")
                    .append("values = model("
                            + arguments(k, Arrays.toString(FREQUENCIES), "lambda_=" + Arrays.toString(COUPLINGS))
                            + ")\n")
                    .append("assert values.shape == " + (k < 2 ? "(5, 2, 2)" : "(5,)") + "\n")
                    .append("for v in values: print(*np.array([v]).ravel().view(float))\n")
                    .append("try: model(" + arguments(k, "[100, 49]", "0")
                            + ")\nexcept ValueError: print('refused')\n");
        }
        Files.writeString(folder.resolve("check.py"), script);
        compare(run(Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3", "check.py"));
    }

    @Test
    void matlab() throws Exception {
        StringBuilder script = new StringBuilder();
        for (int k = 0; k < MODELS.size(); k++) {
            script.append("cd m" + k + "; clear model;\n")
                    .append("try; model(" + arguments(k, "100 + 1i", "0") + "); disp('taken'); catch; end;\n")
                    .append("values = reshape(model("
                            + arguments(k, Arrays.toString(FREQUENCIES), Arrays.toString(COUPLINGS)) + "), [], 5);\n")
                    .append("for v = values; printf('%.17g ', " + (k < 4 ? "[real(v) imag(v)].'" : "v")
                            + "); printf('\\n'); end\n")
                    .append("try; model(" + arguments(k, "[100, 49]", "0")
                            + "); catch e; if strcmp(e.identifier, 'model:range') disp('refused'); end; end; cd ..;\n");
        }
        Files.writeString(folder.resolve("check.m"), script);
        compare(run("octave-cli", "--norc", "--no-history", "--quiet", "check.m"));
    }

    @Test
    void java() throws Exception {
        StringBuilder main = new StringBuilder(
                "import java.util.Arrays;\npublic class Check { public static void main(String[] a) {\n");
        StringBuilder classes = new StringBuilder();
        for (int k = 0; k < MODELS.size(); k++) {
            for (int point = 0; point < FREQUENCIES.length; point++) {
                main.append("System.out.println(Arrays.deepToString(new Object[] {M" + k + ".Model.value("
                        + arguments(k, "" + FREQUENCIES[point], "" + COUPLINGS[point]) + ")}));\n");
            }
            main.append("try { M" + k + ".Model.value(" + arguments(k, "49", "0")
                    + "); } catch (IllegalArgumentException e) { System.out.println(\"refused\"); }\n");
            String source = Files.readString(folder.resolve("m" + k + "/Model.java"));
            assertEquals(k == 4, source.contains("\"\"\", \"\"\""));
            classes.append("interface M" + k + " {\n" + source.replace("import java.util.Arrays;", "") + "}\n");
        }
        Files.writeString(folder.resolve("Check.java"), main + "}}\n" + classes);
        compare(run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "Check.java"));
    }

    @Test
    void theSubcircuitIsTheNetworkWithinItsBandAndPassiveFarBeyondIt() throws Exception {
        assertFalse(Files.exists(folder.resolve("m1/model.cir")));
        Files.writeString(folder.resolve("check.cir"), """
                A current of 1 A into each port of a copy in turn, so that the voltages are Z
                .include m0/model.cir
                X1 z11 0 z21 0 model
                X2 z12 0 z22 0 model
                I1 0 z11 dc 0 ac 1
                I2 0 z22 dc 0 ac 1
                .control
                set wr_singlescale
                set numdgt=15
                ac dec 200 1k 1000g
                wrdata z.txt v(z11) v(z12) v(z21) v(z22)
                quit
                .endc
                .end
                """);
        run("ngspice", "-n", "-b", "check.cir");
        int inBand = 0;
        for (String line : Files.readAllLines(folder.resolve("z.txt"))) {
            double mhz = numbers(line)[0] / 1e6;
            double[] z = Arrays.copyOfRange(numbers(line), 1, 9);
            assertTrue(Circuits.leastEigenvalue(z) >= 0 && Math.hypot(z[2] - z[4], z[3] - z[5]) < 1e-6, line);
            if (mhz >= 50 && mhz <= 300) {
                assertTrue(Circuits.error(z, Circuits.tee(mhz, 1)) < 0.001, line);
                assertArrayEquals(MODELS.get(0).value(mhz), z, 1e-5);
                inBand++;
            }
        }
        assertEquals(156, inBand);
    }

    private static List<String> run(String... command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
        } catch (IOException notInstalled) {
            return abort(command[0] + " is not installed");
        }
        process.getOutputStream().close();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .collect(Collectors.toList());
        assertEquals(0, process.waitFor(), Files.readString(errors));
        return lines;
    }
}
