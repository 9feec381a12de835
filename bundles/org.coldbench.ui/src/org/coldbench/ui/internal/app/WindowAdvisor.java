package org.coldbench.ui.internal.app;

import org.coldbench.ui.Bench;
import org.coldbench.ui.internal.FileDrop;
import org.coldbench.ui.internal.StatusLine;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets a window up: its size, its bars, and files dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_FIRST_SIZE = new Point(1680, 1020);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        window.setTitle("Coldbench");
        window.setShowCoolBar(true);
        window.setShowPerspectiveBar(true);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Bench.data()
                .watch(
                        window.getWindow().getShell(),
                        data -> window.setTitle(data.map(shown -> shown.owner().getFileName() + " – ")
                                        .orElse("") + "Coldbench"));
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBarAdvisor(configurer) {
            @Override
            protected void fillStatusLine(IStatusLineManager manager) {
                StatusLine.attach(manager);
            }

            @Override
            protected void makeActions(IWorkbenchWindow window) {
                // The menus are in plugin.xml. These commands have no handler until their actions are registered.
                register(ActionFactory.SAVE.create(window));
                register(ActionFactory.SAVE_AS.create(window));
                register(ActionFactory.SAVE_ALL.create(window));
            }
        };
    }
}
