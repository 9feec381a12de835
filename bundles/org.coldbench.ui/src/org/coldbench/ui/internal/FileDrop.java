package org.coldbench.ui.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.coldbench.ui.Windows;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Opens the files that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
    /** Makes a control take dropped files. */
    public static void install(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        // Never a move, after which the source would delete the file.
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
            event.display.asyncExec(() -> Stream.of(names).map(Path::of).forEach(Windows::open));
        }
    }
}
