package org.coldbench.charts.live;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.coldbench.core.Progress;

/**
 * Runs requests one at a time in the background, and drops those that a newer one overtakes. Quick work is left to
 * finish, so that a drag shows a stream of results; slow work is cancelled as soon as there is a newer request.
 */
public final class Latest implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(120);
    private static final long IDLE_SECONDS = 10;

    private final Executor delivery;
    private final ThreadPoolExecutor thread;
    private final AtomicLong newest = new AtomicLong();

    /** Requests up to this one are cancelled outright. */
    private volatile long abandoned;

    /** The newest request that has delivered all that it will. */
    private volatile long settled;

    /**
     * A worker with a thread of its own, which ends when it is idle.
     *
     * @param delivery runs the callbacks in order: on the UI thread, say
     */
    public Latest(String name, Executor delivery) {
        this.delivery = delivery;
        thread = new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread daemon = new Thread(work, name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Work that gives one result, or several that improve on one another. */
    @FunctionalInterface
    public interface Work<T> {
        /** Hands each result to {@code results}, and stops if {@code progress} is cancelled. */
        void run(Progress progress, Consumer<T> results);
    }

    /** Asks for work in place of any that has not started. Nothing is delivered for work that was cancelled. */
    public <T> void submit(Work<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        long ticket = newest.incrementAndGet();
        thread.execute(() -> {
            if (ticket != newest.get() || ticket <= abandoned) {
                return;
            }
            Request progress = new Request(ticket);
            try {
                work.run(progress, result -> deliver(ticket, progress, () -> onResult.accept(result)));
            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                deliver(ticket, progress, () -> onFailure.accept(e));
            }
            delivery.execute(() -> settled = Math.max(settled, ticket));
        });
    }

    /** Whether a result is still to come. */
    public boolean isBusy() {
        return Math.max(settled, abandoned) < newest.get();
    }

    /** Cancels every request so far. Called where the callbacks run, it ensures that none of theirs follows. */
    public void cancel() {
        abandoned = newest.get();
    }

    @Override
    public void close() {
        abandoned = Long.MAX_VALUE;
    }

    private void deliver(long ticket, Request progress, Runnable callback) {
        if (!progress.told) {
            delivery.execute(() -> {
                if (ticket > abandoned) {
                    callback.run();
                }
            });
        }
    }

    private final class Request implements Progress {
        private final long ticket;
        private final long started = System.nanoTime();

        /** Only work that has seen that it is cancelled loses its results. */
        private volatile boolean told;

        Request(long ticket) {
            this.ticket = ticket;
        }

        @Override
        public void report(String task, long done, long total) {}

        @Override
        public boolean isCancelled() {
            told |= ticket <= abandoned || ticket != newest.get() && System.nanoTime() - started > PATIENCE_NANOS;
            return told;
        }
    }
}
