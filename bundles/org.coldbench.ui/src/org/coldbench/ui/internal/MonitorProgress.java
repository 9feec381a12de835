package org.coldbench.ui.internal;

import java.util.Locale;
import org.coldbench.core.Progress;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows the phases of a piece of work on a job's monitor, each with a bar of its own. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 1000;

    private final String name;
    private final IProgressMonitor monitor;
    private String phase;
    private int ticks;

    public MonitorProgress(String name, IProgressMonitor monitor) {
        this.name = name;
        this.monitor = monitor;
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (!task.equals(phase)) {
            phase = task;
            ticks = 0;
            monitor.beginTask(task.equals(name) ? "" : task, total > 0 ? TICKS : IProgressMonitor.UNKNOWN);
        }
        int reached = total > 0 ? (int) (TICKS * Math.min(1, (double) done / total)) : 0;
        if (reached > ticks) {
            monitor.worked(reached - ticks);
            monitor.subTask(String.format(Locale.ROOT, "%,d of %,d", done, total));
            ticks = reached;
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }
}
