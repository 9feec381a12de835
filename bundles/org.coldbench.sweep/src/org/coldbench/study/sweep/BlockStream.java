package org.coldbench.study.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.evaluator.Evaluator;

/**
 * Solves a stretch of points in blocks, side by side, and hands the blocks over one at a time and in order. Whichever
 * worker completes the block that is due hands it over.
 *
 * <p>A point may take a microsecond or a minute, so the size of a block follows the measured speed. That never shows in
 * the result, because a solver's answer does not depend on its batch.
 */
final class BlockStream<T> {
    /** Long enough to hide the cost of a hand-over, and short enough for smooth progress. */
    private static final long TARGET_BLOCK_NANOS = 50_000_000;

    /** Bounds the memory of a block: 4,369 points of a COLD sweep. */
    private static final int MAX_BLOCK_VALUES = 1 << 16;

    private static final int BLOCKS_AHEAD_PER_WORKER = 3;
    private static final int MAX_GROWTH = 4;

    /** A block that a worker has claimed. Rows that their bands have solved go in one, and say nothing of the speed. */
    private final class Slot {
        private final long first = next;
        private final int solved = bands.solvedFrom(next, Math.min(largestBlock, stop - next));
        private final int count =
                solved > 0 ? solved : (int) Math.min(blockSize, (stop - next + workers - 1) / workers);
        private T result;
    }

    private final Deque<Slot> ahead = new ArrayDeque<>();
    private final SweepPlan plan;
    private final SweepBands bands;
    private final Function<Block, T> finish;
    private final Consumer<T> reader;
    private final Progress progress;
    private final Progress ofBands;
    private final int largestBlock;
    private int workers;
    private long next;
    private long stop;
    private boolean handingOver;
    private volatile int blockSize = 1;
    private volatile Throwable failure;

    /** The workers apply {@code finish} to each block at once, and then pass it to {@code reader} in its turn. */
    BlockStream(SweepPlan plan, Function<Block, T> finish, Consumer<T> reader, Progress progress) {
        this.plan = plan;
        this.finish = finish;
        this.reader = reader;
        Thread caller = Thread.currentThread();
        this.progress =
                Progress.cancelledWhen(() -> failure != null || caller.isInterrupted() || progress.isCancelled());
        bands = new SweepBands(plan);
        // Where one band is the whole sweep, no row comes until the end, so only its solver can say how far it is.
        ofBands = bands.isOne() ? Progress.of(progress, this.progress::isCancelled) : this.progress;
        largestBlock = Math.max(1, MAX_BLOCK_VALUES / plan.columns().size());
    }

    /** Solves the points from {@code first} up to {@code end}. */
    void run(long first, long end) {
        next = first;
        while (next < end) {
            stop = bands.advance(next, end, ofBands);
            workers = (int) Math.min(plan.threads(), stop - next);
            Evaluator evaluator = plan.evaluator(plan.threads() / workers).exact(true);
            Threads.forEach(workers, worker -> work(evaluator));
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }

    private void work(Evaluator evaluator) {
        try {
            for (Slot slot = claim(); slot != null; slot = claim()) {
                progress.checkCancelled();
                long start = System.nanoTime();
                T result = finish.apply(BlockSolver.solve(plan, slot.first, slot.count, bands, evaluator, progress));
                if (slot.solved == 0) {
                    long fitting = slot.count * TARGET_BLOCK_NANOS / Math.max(1, System.nanoTime() - start);
                    blockSize = (int) Math.max(1, Math.min(fitting, Math.min(largestBlock, MAX_GROWTH * slot.count)));
                }
                for (T due = complete(slot, result); due != null; due = nextDue()) {
                    reader.accept(due);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(new CancellationException("interrupted"));
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /** The next block, as soon as it is not too far ahead of the reader; or null at the end. */
    private synchronized Slot claim() throws InterruptedException {
        while (next < stop && failure == null && ahead.size() >= workers * BLOCKS_AHEAD_PER_WORKER) {
            wait();
        }
        if (next == stop || failure != null) {
            return null;
        }
        Slot slot = new Slot();
        next += slot.count;
        ahead.add(slot);
        return slot;
    }

    private synchronized T complete(Slot slot, T result) {
        slot.result = result;
        return handingOver ? null : nextDue();
    }

    /** The block that this worker is now to hand over, or null. */
    private synchronized T nextDue() {
        handingOver = !ahead.isEmpty() && ahead.peek().result != null;
        notifyAll();
        return handingOver ? ahead.remove().result : null;
    }

    /** The first failure stops the other workers, whose cancellations are then of no interest. */
    private synchronized void fail(Throwable thrown) {
        failure = failure == null ? thrown : failure;
        notifyAll();
    }
}
