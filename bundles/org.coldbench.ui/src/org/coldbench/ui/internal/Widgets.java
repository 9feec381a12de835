package org.coldbench.ui.internal;

import java.util.function.BooleanSupplier;
import org.coldbench.ui.Icons;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Small things that many parts do with widgets. */
public final class Widgets {
    private Widgets() {}

    /** Shows or hides a control of a grid, giving its room to the others while it is hidden. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.getParent().layout(true, true);
    }

    /** A push button. */
    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A label that wraps to the width of its grid cell. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** An action for a menu or a tool bar, with one of the {@link Icons} or with null for none. */
    public static Action action(String text, String icon, Runnable body) {
        Action action = new Action(text, icon == null ? null : Icons.descriptor(icon)) {
            @Override
            public void run() {
                body.run();
            }
        };
        action.setToolTipText(LegacyActionTools.removeMnemonics(text));
        return action;
    }

    /** Makes a command run {@code body} while a part is active. */
    public static void handle(IWorkbenchPartSite site, String commandId, BooleanSupplier enabled, Runnable body) {
        site.getService(IHandlerService.class).activateHandler(commandId, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                body.run();
                return null;
            }

            @Override
            public boolean isEnabled() {
                return enabled.getAsBoolean();
            }
        });
    }

    /** Puts text on the clipboard. */
    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
