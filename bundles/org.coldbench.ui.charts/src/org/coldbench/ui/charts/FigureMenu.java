package org.coldbench.ui.charts;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.coldbench.charts.Export;
import org.coldbench.charts.Notice;
import org.coldbench.charts.Viewpoint;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.internal.Pins;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The context menu of a figure. */
final class FigureMenu {

    private static final double CLIPBOARD_SCALE = 2;

    private FigureMenu() {}

    static void attach(FigureCanvas canvas) {
        Menu menu = new Menu(canvas);
        MenuItem reset = item(menu, "&Reset View", () -> canvas.setViewpoint(Viewpoint.HOME));
        MenuItem pin = item(menu, "&Pin Traces", canvas::pin);
        MenuItem unpin = item(menu, "Re&move Pins", canvas::unpin);
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, "&Copy Image", () -> copy(canvas));
        item(menu, "&Export Figure…", canvas::exportToFile);
        canvas.setMenu(menu);
        canvas.addListener(SWT.MenuDetect, event -> {
            event.doit = !(canvas.getFigure() instanceof Notice);
            pin.setEnabled(Pins.suits(canvas.getFigure()));
            unpin.setEnabled(canvas.hasPins());
            reset.setEnabled(!canvas.getViewpoint().equals(Viewpoint.HOME));
        });
    }

    /** Writes a figure's file in the background, and says how that went. */
    static void write(Path file, Consumer<Path> writer) {
        Tasks.of("Exporting " + file.getFileName(), progress -> {
                    writer.accept(file);
                    return file;
                })
                .onSuccess(written -> Windows.status("Wrote " + written))
                .onFailure(failure -> Failures.show("The figure cannot be exported", failure))
                .start();
    }

    private static void copy(FigureCanvas canvas) {
        Export page = canvas.export();
        Tasks.of(
                        "Copying a figure",
                        progress -> Pixels.of(page.raster(CLIPBOARD_SCALE).image()))
                .quiet()
                .whileAlive(canvas)
                .onSuccess(pixels -> {
                    Clipboard clipboard = new Clipboard(canvas.getDisplay());
                    clipboard.setContents(new Object[] {pixels}, new Transfer[] {ImageTransfer.getInstance()});
                    clipboard.dispose();
                })
                .start();
    }

    private static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
