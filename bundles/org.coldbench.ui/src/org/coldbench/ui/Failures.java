package org.coldbench.ui;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.coldbench.core.InputException;
import org.coldbench.ui.internal.Notice;
import org.eclipse.core.runtime.ILog;

/** Turns what went wrong into words for the user. */
public final class Failures {
    private Failures() {}

    /** A message without a stack trace. */
    public static String describe(Throwable failure) {
        Throwable cause = unwrapped(failure);
        if (cause instanceof InputException) {
            return cause.getMessage();
        }
        if (cause instanceof OutOfMemoryError) {
            return "There is not enough memory. Try fewer points, or start the workbench with more, for example "
                    + "COLDBENCH_JAVA_OPTS=-Xmx8g.";
        }
        String kind = cause.getClass().getSimpleName();
        return cause.getMessage() == null ? "Unexpected " + kind : cause.getMessage() + " (" + kind + ")";
    }

    /** Shows a failure in a dialog that does not block the caller. Any thread may call it. Faults are also logged. */
    public static void show(String title, Throwable failure) {
        if (!(unwrapped(failure) instanceof InputException)) {
            ILog.of(Failures.class).error(title, failure);
        }
        Tasks.onUiThread(() -> Notice.open(title, describe(failure), Map.of()));
    }

    private static Throwable unwrapped(Throwable failure) {
        boolean wrapper = failure instanceof CompletionException
                || failure instanceof java.util.concurrent.ExecutionException
                || failure instanceof UncheckedIOException;
        return wrapper && failure.getCause() != null ? unwrapped(failure.getCause()) : failure;
    }
}
