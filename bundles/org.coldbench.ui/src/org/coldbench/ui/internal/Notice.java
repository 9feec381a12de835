package org.coldbench.ui.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** An error dialog that blocks neither its caller nor the window, and may offer ways forward. */
public final class Notice extends MessageDialog {
    private static final int LONGEST_MESSAGE = 1500;

    /** A failure that repeats, as one in painting would, gets one dialog. */
    private static final Set<String> OPEN_MESSAGES = new HashSet<>();

    private final List<Runnable> remedies;

    private Notice(Shell parent, String title, String message, Map<String, Runnable> remedies) {
        super(parent, title, null, message, ERROR, 0, labels(remedies));
        this.remedies = List.copyOf(remedies.values());
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Opens the dialog, with a button for each remedy before the one that closes it. */
    public static void open(String title, String message, Map<String, Runnable> remedies) {
        String shown = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message;
        if (OPEN_MESSAGES.add(shown)) {
            Shell parent =
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
            Notice notice = new Notice(parent, title, LegacyActionTools.escapeMnemonics(shown), remedies);
            notice.open();
            notice.getShell().addDisposeListener(event -> OPEN_MESSAGES.remove(shown));
        }
    }

    private static String[] labels(Map<String, Runnable> remedies) {
        return Stream.concat(remedies.keySet().stream(), Stream.of("Close")).toArray(String[]::new);
    }

    @Override
    protected void buttonPressed(int button) {
        super.buttonPressed(button);
        if (button < remedies.size()) {
            remedies.get(button).run();
        }
    }
}
