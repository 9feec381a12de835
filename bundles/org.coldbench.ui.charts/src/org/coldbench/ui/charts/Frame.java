package org.coldbench.ui.charts;

import java.util.HashMap;
import java.util.Map;
import org.coldbench.charts.Drawing;
import org.coldbench.charts.Export;
import org.coldbench.charts.Figure;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** A figure as a native image. Any thread may make one, which spares the UI thread the conversion of its pixels. */
final class Frame {
    private final Export page;
    private final Drawing drawing;
    private final int zoom;
    private final Map<Integer, ImageData> pixelsByZoom = new HashMap<>();
    private final Image image;
    private int screenZoom;

    /** Draws a page at a zoom in per cent. */
    Frame(Display display, Export page, int zoom) {
        this.page = page;
        this.zoom = zoom;
        Export.Raster raster = page.raster(zoom / 100.0);
        drawing = raster.drawing();
        pixelsByZoom.put(zoom, Pixels.of(raster.image()));
        image = new Image(display, (ImageDataProvider) this::pixelsAt);
    }

    Figure figure() {
        return page.figure();
    }

    Drawing drawing() {
        return drawing;
    }

    /** The zoom of the screen that it was painted on. SWT asks for the size at 100% too, so this is the largest asked. */
    int screenZoom() {
        return screenZoom;
    }

    /** Whether it was drawn for the screen that it was painted on. */
    boolean isSharp() {
        return zoom == screenZoom;
    }

    boolean covers(Rectangle area) {
        return page.width() >= area.width && page.height() >= area.height;
    }

    void paint(GC gc) {
        gc.drawImage(image, 0, 0);
    }

    void dispose() {
        image.dispose();
    }

    private ImageData pixelsAt(int wanted) {
        screenZoom = Math.max(screenZoom, wanted);
        ImageData drawn = pixelsByZoom.get(zoom);
        return pixelsByZoom.computeIfAbsent(
                wanted,
                other -> drawn.scaledTo(
                        Math.round(page.width() * other / 100f), Math.round(page.height() * other / 100f)));
    }
}
