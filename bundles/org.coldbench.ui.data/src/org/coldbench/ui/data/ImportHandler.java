package org.coldbench.ui.data;

import java.nio.file.Path;
import org.coldbench.data.DataFiles;
import org.coldbench.ui.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the import wizard on the command's {@code file}, or else on the data file that is selected. */
public final class ImportHandler extends AbstractHandler {
    /** Room for a useful preview. The dialog shrinks to a screen that is smaller. */
    private static final int WIDTH_IN_CHARACTERS = 130;

    private static final int HEIGHT_IN_LINES = 42;

    @Override
    public Object execute(ExecutionEvent event) {
        String file = event.getParameter("file");
        if (file == null) {
            Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
            file = selected instanceof Path path && DataFiles.looksLikeData(path.toString()) ? path.toString() : "";
        }
        WizardDialog dialog = new WizardDialog(Windows.shell(), new ImportWizard(file)) {
            @Override
            protected Point getInitialSize() {
                return new Point(
                        convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS),
                        convertHeightInCharsToPixels(HEIGHT_IN_LINES));
            }
        };
        dialog.setHelpAvailable(false);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return null;
    }
}
