package org.coldbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static final long SECOND = 1_000_000_000;

    private final AtomicLong clock = new AtomicLong();
    private final StringWriter err = new StringWriter();
    private final ProgressBar bar = new ProgressBar(
            new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), false), clock::get);

    @Test
    void timeLeftCountsOnlyTheWorkOfThisRun() {
        bar.report("Solving", 4000, 10_000);
        clock.set(30 * SECOND);
        bar.report("Solving", 5000, 10_000);
        assertEquals(
                "Solving [############------------]  50%  5,000/10,000  2 min 30 s left",
                err.toString().strip());
    }

    @Test
    void quickWorkShowsNothing() {
        bar.report("Solving", 0, 10);
        clock.set(SECOND / 2);
        bar.report("Solving", 10, 10);
        assertEquals("", err.toString());
    }
}
