package org.coldbench.ui;

import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.ui.internal.Notice;
import org.eclipse.core.runtime.ILog;

/** Turns what went wrong into words for the user. */
public final class Failures {
    private Failures() {}

    /** A message without a stack trace. */
    public static String describe(Throwable failure) {
        Throwable cause = unwrapped(failure);
        if (cause instanceof OutOfMemoryError) {
            return "There is not enough memory. Try fewer points, or start the workbench with more, for example "
                    + "COLDBENCH_JAVA_OPTS=-Xmx8g.";
        }
        return Failure.describe(cause);
    }

    /**
     * Shows a failure in a dialog that does not block the caller. Any thread may call it. One that its message does not
     * explain in full is also logged with its stack trace.
     */
    public static void show(String title, Throwable failure) {
        Throwable cause = unwrapped(failure);
        if (!(cause instanceof InputException || cause instanceof Failure)) {
            ILog.of(Failures.class).error(title, failure);
        }
        Tasks.onUiThread(() -> Notice.open(title, describe(failure), Map.of()));
    }

    private static Throwable unwrapped(Throwable failure) {
        boolean wrapper = failure instanceof CompletionException || failure instanceof ExecutionException;
        return wrapper && failure.getCause() != null ? unwrapped(failure.getCause()) : failure;
    }
}
