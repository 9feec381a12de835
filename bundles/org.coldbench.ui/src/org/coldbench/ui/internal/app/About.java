package org.coldbench.ui.internal.app;

import org.coldbench.core.Release;
import org.coldbench.ui.Icons;
import org.coldbench.ui.internal.Words;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;

/** The About dialog. */
final class About {
    private About() {}

    static void open(Shell parent) {
        String text = "Coldbench " + Release.version() + "\n\n"
                + "A workbench for antenna researchers: sweeps, fits and reports.\n"
                + "Free software under the Eclipse Public License 2.0.\n\n"
                + "Built on Eclipse RCP, Apache Felix SCR, EJML, Commons Math and JFreeChart.\n"
                + "Running on Java " + Runtime.version() + " with "
                + Words.count(Runtime.getRuntime().availableProcessors(), "core")
                + " and up to " + Words.grouped(Runtime.getRuntime().maxMemory() >> 20) + " MB.";
        new MessageDialog(parent, "About Coldbench", null, text, MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return Icons.image("coldbench");
            }
        }.open();
    }
}
