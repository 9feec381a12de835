package org.coldbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A process that has finished. */
record Run(int status, String out, String err) {
    private static final long LIMIT_MINUTES = 5;

    /** A command without a display, in the C locale. */
    static ProcessBuilder command(Path folder, Object... words) {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(words).map(Object::toString).toArray(String[]::new))
                .directory(folder.toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES), () -> command.command() + " did not end");
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs the Maven that is running these tests, on a project outside the checkout and against the p2 repository. */
    static Run maven(Path project, String... goals) throws IOException, InterruptedException {
        ProcessBuilder maven = command(
                project,
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "-B",
                "-ntp",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                "-Dcoldbench.repository=" + Checkout.REPOSITORY.toUri());
        maven.command().addAll(Arrays.asList(goals));
        maven.environment().put("LC_ALL", "C.UTF-8");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        maven.environment().remove("MAVEN_BASEDIR");
        return of(maven);
    }

    Run succeeded() {
        assertEquals(0, status, () -> out + err);
        return this;
    }

    Run says(String text) {
        assertTrue((out + err).contains(text), () -> "'" + text + "' is not in:\n" + out + err);
        return this;
    }
}
