package org.coldbench.ui.internal.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.InputException;
import org.coldbench.ui.Tasks;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, or says on standard error why it cannot. */
public final class Application implements IApplication {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    /** How long the dialog of a refused start stays, so that a script is not held up for good. */
    private static final int REFUSAL_MILLIS = 8000;

    @Override
    public Object start(IApplicationContext context) {
        List<Path> files;
        try {
            files = Arguments.files((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        } catch (InputException e) {
            return refuse(e.getMessage(), BAD_INPUT);
        }

        Display display;
        try {
            Display.setAppName("Coldbench");
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            return refuse(
                    "the workbench cannot open a window: it needs a display and, on Linux, GTK 3 ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + ").\nThe other commands need neither; see coldbench --help.",
                    FAILED);
        }
        try {
            return run(display, files);
        } finally {
            display.dispose();
        }
    }

    private static Object run(Display display, List<Path> files) {
        Optional<String> obstacle = lockWorkspace();
        if (obstacle.isPresent()) {
            Object status = refuse(obstacle.get(), FAILED);
            MessageDialog dialog = new MessageDialog(
                    null,
                    "Cannot Start",
                    null,
                    "Coldbench cannot start: " + obstacle.get(),
                    MessageDialog.ERROR,
                    0,
                    "Close");
            display.timerExec(REFUSAL_MILLIS, dialog::close);
            dialog.open();
            return status;
        }
        int code = PlatformUI.createAndRunWorkbench(display, new Advisor(files));
        return code == PlatformUI.RETURN_OK || code == PlatformUI.RETURN_RESTART
                ? EXIT_OK
                : refuse("the workbench failed; see " + Platform.getLogFileLocation(), FAILED);
    }

    /** Takes the folder that holds the layout and preferences for this process, or says what prevents that. */
    private static Optional<String> lockWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        String folder = new File(workspace.getURL().getFile()).getPath();
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of("another workbench is already using " + folder
                            + ".\nSwitch to its window, or set COLDBENCH_HOME to another folder to run a second one.");
        } catch (IOException e) {
            return Optional.of("the workbench cannot keep its settings in " + folder
                    + ".\nSet COLDBENCH_HOME to a folder that you can write to.");
        }
    }

    private static Object refuse(String message, int status) {
        System.err.println("coldbench: " + message);
        // Equinox answers any status but 0 with a complaint of its own, so the launcher takes it from here.
        System.setProperty("coldbench.status", Integer.toString(status));
        return EXIT_OK;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            Tasks.onUiThread(PlatformUI.getWorkbench()::close);
        }
    }
}
