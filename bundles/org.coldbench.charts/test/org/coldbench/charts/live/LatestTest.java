package org.coldbench.charts.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;

class LatestTest {
    private final BlockingQueue<Runnable> callbacks = new LinkedBlockingQueue<>();
    private final List<String> seen = new ArrayList<>();
    private final Latest latest = new Latest("test", callbacks::add);

    private void submit(Latest.Work<String> work) {
        latest.submit(work, seen::add, failure -> seen.add("failed: " + failure.getMessage()));
    }

    private void drain() throws InterruptedException {
        while (latest.isBusy()) {
            callbacks.poll(30, TimeUnit.SECONDS).run();
        }
    }

    @Test
    void slowWorkIsCancelledAndOnlyTheNewestOfThoseWaitingRuns() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        AtomicBoolean queued = new AtomicBoolean();
        submit((progress, results) -> {
            started.countDown();
            while (!queued.get() || !progress.isCancelled()) {
                Thread.yield();
            }
            results.accept("stale");
        });
        started.await();
        submit((progress, results) -> results.accept("overtaken"));
        submit((progress, results) -> List.of("coarse", "fine").forEach(results));
        queued.set(true);
        drain();
        assertEquals(List.of("coarse", "fine"), seen);
    }

    @Test
    void aFailureIsDeliveredAndTheWorkerCarriesOn() throws InterruptedException {
        submit((progress, results) -> {
            throw new InputException("the wires touch");
        });
        drain();
        submit((progress, results) -> results.accept("next"));
        drain();
        assertEquals(List.of("failed: the wires touch", "next"), seen);
    }

    @Test
    void aResultThatIsOnItsWayIsDroppedByCancelling() throws InterruptedException {
        submit((progress, results) -> results.accept("late"));
        Runnable delivery = callbacks.poll(30, TimeUnit.SECONDS);
        latest.cancel();
        delivery.run();
        assertEquals(List.of(), seen);
        assertFalse(latest.isBusy());
    }
}
