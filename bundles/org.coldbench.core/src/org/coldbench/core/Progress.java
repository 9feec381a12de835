package org.coldbench.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long work says where it is, and learns that it should stop. Any thread may call any method. */
public interface Progress {
    /** Reports nowhere and never cancels. */
    Progress NONE = (task, done, total) -> {};

    /**
     * Says that {@code done} of {@code total} units of a task are complete. A new task name starts a new phase.
     *
     * @param task what is being done, for a person: "Solving"
     */
    void report(String task, long done, long total);

    /** Reports nowhere, and cancels when a condition holds. */
    static Progress cancelledWhen(BooleanSupplier condition) {
        return of(NONE, condition);
    }

    /** Passes its reports on to another, and cancels when a condition holds. */
    static Progress of(Progress reports, BooleanSupplier condition) {
        return new Progress() {
            @Override
            public void report(String task, long done, long total) {
                reports.report(task, done, total);
            }

            @Override
            public boolean isCancelled() {
                return condition.getAsBoolean();
            }
        };
    }

    /** Whether the user has asked for the work to stop. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws a {@link CancellationException} if the user has asked for the work to stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }

    /** A view for a nested step: it cancels with this one, and reports nothing. */
    default Progress silent() {
        return cancelledWhen(this::isCancelled);
    }
}
