package org.coldbench.ui.charts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coldbench.charts.Export;
import org.coldbench.charts.Notice;
import org.coldbench.charts.Viewpoint;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Tasks;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The context menu of a figure. */
final class FigureMenu {
    static final List<String> FORMATS = List.of("svg", "pdf", "png");

    private static final double CLIPBOARD_SCALE = 2;

    /** Where the last figure went, so that the next goes beside it. */
    private static Path lastFolder;

    private FigureMenu() {}

    static void attach(FigureCanvas canvas) {
        Menu menu = new Menu(canvas);
        MenuItem reset = item(menu, "&Reset View", () -> canvas.setViewpoint(Viewpoint.HOME));
        new MenuItem(menu, SWT.SEPARATOR);
        item(menu, "&Copy Image", () -> copy(canvas));
        for (String format : FORMATS) {
            item(menu, "Export as " + format.toUpperCase(Locale.ROOT) + "…", () -> export(canvas, List.of(format)));
        }
        canvas.setMenu(menu);
        canvas.addListener(SWT.MenuDetect, event -> {
            event.doit = !(canvas.getFigure() instanceof Notice);
            reset.setEnabled(!canvas.getViewpoint().equals(Viewpoint.HOME));
        });
    }

    /** Asks for a file. A name without a known extension gets that of the chosen filter. */
    static void export(FigureCanvas canvas, List<String> formats) {
        FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
        dialog.setText("Export Figure");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(formats.stream().map(format -> "*." + format).toArray(String[]::new));
        dialog.setFilterNames(formats.stream()
                .map(format -> format.toUpperCase(Locale.ROOT) + " (*." + format + ")")
                .toArray(String[]::new));
        dialog.setFileName(formats.size() == 1 ? "figure." + formats.get(0) : "figure");
        Optional.ofNullable(lastFolder)
                .or(() -> Bench.data().get().map(data -> data.owner().getParent()))
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        boolean complete = FORMATS.stream()
                .anyMatch(format -> chosen.toLowerCase(Locale.ROOT).endsWith("." + format));
        Path file = Path.of(complete ? chosen : chosen + "." + formats.get(Math.max(0, dialog.getFilterIndex())));
        if (complete
                || !Files.exists(file)
                || MessageDialog.openConfirm(
                        canvas.getShell(), "Export Figure", file.getFileName() + " exists. Replace it?")) {
            lastFolder = file.getParent();
            canvas.exportTo(file);
        }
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
