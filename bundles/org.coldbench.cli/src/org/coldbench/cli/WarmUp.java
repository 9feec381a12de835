package org.coldbench.cli;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Digests;
import org.coldbench.core.Json;

/**
 * Starts, on a second core, the libraries that a command needs later. A small command spends most of its time
 * in code that runs for the first time. Nothing here may reach an antenna's classes, as two threads that initialise
 * classes which refer to each other can deadlock.
 */
final class WarmUp implements Runnable {
    private final boolean writesJson;

    private WarmUp(boolean writesJson) {
        this.writesJson = writesJson;
    }

    static void start(String... arguments) {
        if (arguments.length == 0 || arguments[0].startsWith("-") || arguments[0].equals("list")) {
            return;
        }
        Thread thread = new Thread(new WarmUp(!arguments[0].equals("solve")), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            Complex.ONE.abs();
            Digests.of("");
            if (writesJson) {
                Json.write(Map.of());
            }
        } catch (RuntimeException | LinkageError e) {
            // The command meets the same fault, and reports it.
        }
    }
}
