package org.coldbench.ui.internal;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Display;

/** The message at the bottom of the window, which fades after a while. */
public final class StatusLine {
    private static final int SHOWN_MILLIS = 10_000;
    private static final Runnable CLEAR = () -> set(null);
    private static IStatusLineManager manager;

    private StatusLine() {}

    public static void attach(IStatusLineManager line) {
        manager = line;
    }

    public static void show(String message) {
        set(message.lines().findFirst().orElse(""));
        Display.getCurrent().timerExec(SHOWN_MILLIS, CLEAR);
    }

    private static void set(String message) {
        manager.setMessage(message);
    }
}
