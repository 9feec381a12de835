package com.example.nec2c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.coldbench.core.Failure;
import org.coldbench.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens when the program is missing, hangs or fails. Shell scripts stand in for it. */
class Nec2cProgramTest {
    @TempDir
    Path folder;

    private String script(String body) throws IOException {
        Path file = Files.writeString(folder.resolve("stand-in"), "#!/bin/sh\n" + body + "\n");
        assertTrue(file.toFile().setExecutable(true));
        return file.toString();
    }

    private static String failure(String command, Duration limit) {
        return assertThrows(Failure.class, () -> new Nec2cProgram(command, limit).sourceCurrents("", 1, Progress.NONE))
                .getMessage();
    }

    @Test
    void saysThatItIsNotInstalled() {
        assertTrue(failure(folder.resolve("absent").toString(), Duration.ofMinutes(1))
                .contains("is not installed"));
    }

    @Test
    void passesOnItsComplaint() throws IOException {
        assertEquals("nec2c exited with status 3: no", failure(script("echo no; exit 3"), Duration.ofMinutes(1)));
    }

    @Test
    void isStoppedAtItsTimeLimit() throws IOException {
        assertTrue(failure(script("exec sleep 600"), Duration.ZERO).contains("was stopped"));
    }

    @Test
    void isKilledWhenCancelled() throws Exception {
        Nec2cProgram program = new Nec2cProgram(script("exec sleep 600"), Duration.ofMinutes(10));
        Progress cancelledOnceRunning = new Progress() {
            @Override
            public void report(String task, long done, long total) {}

            @Override
            public boolean isCancelled() {
                return ProcessHandle.current().children().findAny().isPresent();
            }
        };
        assertThrows(CancellationException.class, () -> program.sourceCurrents("", 1, cancelledOnceRunning));
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            child.onExit().get(1, TimeUnit.MINUTES);
        }
    }
}
