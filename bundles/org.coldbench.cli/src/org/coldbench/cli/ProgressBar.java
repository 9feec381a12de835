package org.coldbench.cli;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.coldbench.core.Progress;

/** Progress with the time left: one line that is redrawn on a terminal, and a line now and then in a log. */
final class ProgressBar implements Progress {
    private static final long SECOND = 1_000_000_000;
    private static final long TERMINAL_INTERVAL = SECOND / 5;
    private static final long FIRST_LOG_INTERVAL = SECOND;
    private static final long LONGEST_LOG_INTERVAL = 60 * SECOND;
    private static final int BAR_WIDTH = 24;

    private final Terminal terminal;
    private final LongSupplier nanoClock;
    private String task;
    private long startTime;
    private long startDone;
    private long nextTime;
    private long interval;
    private int shownWidth;

    ProgressBar(Terminal terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.nanoClock = nanoClock;
    }

    @Override
    public synchronized void report(String name, long done, long total) {
        long now = nanoClock.getAsLong();
        if (!name.equals(task) || done < startDone) {
            task = name;
            startTime = now;
            startDone = done;
            interval = terminal.interactive() ? TERMINAL_INTERVAL : FIRST_LOG_INTERVAL;
            nextTime = now + interval;
        }
        if (now - nextTime < 0 || done <= startDone || done >= total) {
            return;
        }
        double secondsLeft = (double) (now - startTime) / SECOND * (total - done) / (done - startDone);
        int filled = (int) (BAR_WIDTH * (double) done / total);
        String line = String.format(
                Locale.ROOT,
                "%s [%s%s] %3d%%  %,d/%,d  %s left",
                name,
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                (int) (100.0 * done / total),
                done,
                total,
                duration(secondsLeft));
        if (terminal.interactive()) {
            terminal.err().print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())));
            terminal.err().flush();
            shownWidth = line.length();
        } else {
            terminal.err().println(line);
            interval = Math.min(2 * interval, LONGEST_LOG_INTERVAL);
        }
        nextTime = now + interval;
    }

    /** Takes the bar off the screen, so that other text can be printed. */
    synchronized void clear() {
        if (shownWidth > 0) {
            terminal.err().print("\r" + " ".repeat(shownWidth) + "\r");
            terminal.err().flush();
            shownWidth = 0;
        }
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}
