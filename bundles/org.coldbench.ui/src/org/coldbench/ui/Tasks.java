package org.coldbench.ui;

import java.util.function.Function;
import org.coldbench.core.Progress;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Runs work as a Job, so that the UI thread never waits for it.
 *
 * <pre>
 * Job job = Tasks.of("Fitting", progress -&gt; fitter.fit(problem, progress))
 *         .whileAlive(table).onSuccess(this::show).start();
 * </pre>
 *
 * The callbacks run on the UI thread. After {@link Job#cancel()}, only {@link Task#always} is called.
 */
public final class Tasks {
    /** The family of every job started here. */
    public static final Object FAMILY = new Object();

    private Tasks() {}

    /** Describes work under a name for the Progress view, such as "Fitting". */
    public static <T> Task<T> of(String name, Function<Progress, T> work) {
        return new Task<>(name, work);
    }

    /** Runs an action now on the UI thread, soon from any other, and never once the workbench has closed. */
    public static void onUiThread(Runnable action) {
        if (Display.getCurrent() != null) {
            action.run();
        } else if (PlatformUI.isWorkbenchRunning()) {
            try {
                PlatformUI.getWorkbench().getDisplay().asyncExec(action);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        }
    }
}
