package com.example.nec2c;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Failure;
import org.coldbench.core.Progress;

/** Runs the nec2c program on a deck, in a temporary folder, and reads the currents at its sources. */
record Nec2cProgram(String command, Duration timeLimit) {
    private static final long POLL_MILLIS = 50;
    private static final int HEADING_LINES = 3;

    List<Complex> sourceCurrents(String deck, int sources, Progress progress) {
        progress.checkCancelled();
        try {
            Path folder = Files.createTempDirectory("nec2c");
            try {
                Files.writeString(folder.resolve("in.nec"), deck);
                run(folder, progress);
                return parse(Files.readString(folder.resolve("out.txt"), StandardCharsets.ISO_8859_1), sources);
            } finally {
                for (File file : folder.toFile().listFiles()) {
                    Files.delete(file.toPath());
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new Failure("nec2c's files cannot be used: " + Failure.describe(e), e);
        }
    }

    private void run(Path folder, Progress progress) throws IOException {
        Process process = start(folder);
        try {
            long deadline = System.nanoTime() + timeLimit.toNanos();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
                if (System.nanoTime() - deadline > 0) {
                    throw new Failure("nec2c was stopped after " + timeLimit.toSeconds()
                            + " s; allow more with COLDBENCH_JAVA_OPTS=-Dnec2c.seconds=N");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            throw new Failure("nec2c exited with status " + process.exitValue() + ": "
                    + Files.readString(folder.resolve("log.txt"), StandardCharsets.ISO_8859_1)
                            .strip());
        }
    }

    private Process start(Path folder) {
        try {
            return new ProcessBuilder(command, "-i", "in.nec", "-o", "out.txt")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log.txt").toFile())
                    .start();
        } catch (IOException e) {
            throw new Failure(
                    "the program '" + command
                            + "' is not installed or cannot be run; install nec2c, or give its path with COLDBENCH_JAVA_OPTS=-Dnec2c.program=PATH",
                    e);
        }
    }

    /** A source's row is its tag, segment, voltage and current. A minus sign may touch the number before it. */
    private static List<Complex> parse(String output, int sources) {
        List<String> rows = output.lines()
                .dropWhile(line -> !line.contains("ANTENNA INPUT PARAMETERS"))
                .skip(HEADING_LINES)
                .limit(sources)
                .toList();
        List<Complex> currents = new ArrayList<>();
        for (String row : rows) {
            String[] cells = row.replaceAll("(?<=\\d)-", " -").strip().split("\\s+");
            if (cells.length > 5 && (cells[4] + cells[5]).matches("[-+.\\dE]+")) {
                currents.add(new Complex(Double.parseDouble(cells[4]), Double.parseDouble(cells[5])));
            }
        }
        if (currents.size() < sources) {
            throw new Failure("nec2c found no currents; its last line was: "
                    + output.strip().lines().reduce("", (a, b) -> b).strip());
        }
        return currents;
    }
}
