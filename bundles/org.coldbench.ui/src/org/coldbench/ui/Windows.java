package org.coldbench.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.coldbench.ui.internal.Folder;
import org.coldbench.ui.internal.Opener;
import org.coldbench.ui.internal.StatusLine;
import org.coldbench.ui.internal.app.Perspectives;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Brings things to the front of the workbench window. Call these on the UI thread. */
public final class Windows {
    private Windows() {}

    /** The page of the window in front. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
    }

    /** The parent for a dialog. */
    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Opens a file by its kind: a table as {@link Bench#data()}, a report in the browser, the rest in an editor. */
    public static void open(Path file) {
        Opener.open(file.toAbsolutePath().normalize());
    }

    /** The user's folder, as the navigator shows it. */
    public static Path folder() {
        return Folder.get();
    }

    /** Whether a file is one that the deck editor opens. */
    public static boolean isDeck(Path file) {
        return Opener.editorFor(file).equals(Ids.DECK_EDITOR);
    }

    /** Switches to one of the perspectives of {@link Ids}. */
    public static void showPerspective(String id) {
        page().setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
    }

    /** Shows a view, first switching to the given perspective unless the view is in the current one. */
    public static Optional<IViewPart> showView(String viewId, String perspectiveId) {
        if (page().findViewReference(viewId) == null) {
            showPerspective(perspectiveId);
            Perspectives.upgrade(page());
        }
        try {
            return Optional.of(page().showView(viewId));
        } catch (PartInitException e) {
            Failures.show("The view cannot be shown", e);
            return Optional.empty();
        }
    }

    /** Shows a passing remark in the status line. */
    public static void status(String message) {
        StatusLine.show(message);
    }

    /** Puts text on the clipboard. */
    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(shell().getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Runs a command as its menu item would. One that is disabled does nothing. */
    public static void execute(String commandId, Map<String, String> parameters) {
        IWorkbenchWindow window = page().getWorkbenchWindow();
        Command command = window.getService(ICommandService.class).getCommand(commandId);
        try {
            window.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        } catch (NotEnabledException e) {
            window.getShell().getDisplay().beep();
        } catch (CommandException e) {
            Failures.show("The command failed", e.getCause() == null ? e : e.getCause());
        }
    }
}
