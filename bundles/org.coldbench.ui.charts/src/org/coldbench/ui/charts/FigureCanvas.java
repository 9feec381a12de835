package org.coldbench.ui.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.coldbench.charts.Drawing;
import org.coldbench.charts.Export;
import org.coldbench.charts.Figure;
import org.coldbench.charts.Notice;
import org.coldbench.charts.Viewpoint;
import org.coldbench.charts.live.Latest;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.charts.internal.Pins;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/**
 * Shows a {@link Figure}, sharp at any screen scale. The figure is drawn in the background, so setting one never waits.
 *
 * <p>The wheel zooms. A drag turns a 3D figure and pans any other; with Shift it pans a 3D figure and zooms any other to
 * a box. A double click restores the view, the pointer reads values, and the context menu copies and exports.
 */
public final class FigureCanvas extends Canvas {
    private static final String WAITING = "Drawing…";

    private final Latest renderer = new Latest("Drawing a figure", Tasks::onUiThread);
    private final List<Consumer<Drawing.Reading>> pickListeners = new ArrayList<>();
    private final Gestures gestures = new Gestures(this);
    private Figure figure = new Notice("", "");
    private Figure unpinned = figure;
    private Pins pins = Pins.NONE;
    private Viewpoint viewpoint = Viewpoint.HOME;
    private Optional<Frame> frame = Optional.empty();
    private Figure painted = figure;
    private boolean stale;

    /** In per cent. It changes when the window moves to another screen. */
    private int screenZoom = getMonitor().getZoom();

    /** A frame on its way from the renderer. Whoever takes it out must show it or dispose of it. */
    private final AtomicReference<Frame> arriving = new AtomicReference<>();

    /** Starts blank. */
    public FigureCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        setDragDetect(false);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> render());
        addListener(SWT.Dispose, event -> {
            renderer.close();
            replaceArriving(null);
            frame.ifPresent(Frame::dispose);
        });
        FigureMenu.attach(this);
    }

    /** Replaces the figure, and keeps the zoom and the camera. */
    public void setFigure(Figure newFigure) {
        unpinned = newFigure;
        figure = pins.over(newFigure);
        render();
    }

    /** Keeps the figure's traces, if it has any, to be drawn over those that follow. */
    public void pin() {
        if (Pins.suits(unpinned)) {
            pins = pins.plus(unpinned);
            setFigure(unpinned);
        }
    }

    /** Removes the traces that were pinned. */
    public void unpin() {
        pins = Pins.NONE;
        setFigure(unpinned);
    }

    boolean hasPins() {
        return !pins.isEmpty();
    }

    /** Shows words in place of a figure. The heading may be empty. */
    public void setMessage(String heading, String text) {
        setFigure(new Notice(heading, text));
    }

    public Figure getFigure() {
        return figure;
    }

    public Viewpoint getViewpoint() {
        return viewpoint;
    }

    /** Zooms or turns the figure. {@link Viewpoint#HOME} restores it. */
    public void setViewpoint(Viewpoint newViewpoint) {
        if (!newViewpoint.equals(viewpoint)) {
            viewpoint = newViewpoint;
            render();
        }
    }

    /** Calls {@code listener} when the user clicks on a value. */
    public void onPick(Consumer<Drawing.Reading> listener) {
        pickListeners.add(listener);
    }

    /** Whether the screen shows the current figure from the current viewpoint. */
    public boolean isUpToDate() {
        return painted == figure && !stale && !renderer.isBusy();
    }

    /** The figure as it is shown, at this size. */
    public Export export() {
        Point size = getSize();
        return new Export(figure, Math.max(1, size.x), Math.max(1, size.y), viewpoint);
    }

    /** Asks for words, limits, a size and a file, and writes the figure to it as SVG, PDF or PNG. */
    public void exportToFile() {
        new ExportDialog(this).open();
    }

    /** Writes the figure in the background, in the format that the file's extension names. A failure opens a dialog. */
    public void exportTo(Path file) {
        FigureMenu.write(file, export()::write);
    }

    Drawing drawing() {
        return frame.map(Frame::drawing).orElse(Drawing.INERT);
    }

    void picked(Drawing.Reading reading) {
        pickListeners.forEach(listener -> listener.accept(reading));
    }

    private void render() {
        // A canvas that is hidden waits until it is painted again.
        stale = !isVisible() || getSize().x <= 0 || getSize().y <= 0;
        if (stale) {
            redraw();
            return;
        }
        Export page = export();
        Display display = getDisplay();
        int zoom = screenZoom;
        renderer.<Figure>submit(
                (progress, results) -> {
                    replaceArriving(new Frame(display, page, zoom));
                    results.accept(page.figure());
                    if (isDisposed()) {
                        replaceArriving(null);
                    }
                },
                drawn -> showArriving(),
                failure -> {
                    if (figure == page.figure() && !(figure instanceof Notice)) {
                        setMessage("The figure cannot be drawn", Failures.describe(failure));
                    }
                });
    }

    private void replaceArriving(Frame next) {
        Optional.ofNullable(arriving.getAndSet(next)).ifPresent(Frame::dispose);
    }

    private void showArriving() {
        Frame next = arriving.getAndSet(null);
        if (next != null) {
            frame.ifPresent(Frame::dispose);
            frame = Optional.of(next);
            painted = null;
            redraw();
        }
    }

    private void paint(Event event) {
        GC gc = event.gc;
        Rectangle area = getClientArea();
        if (frame.filter(shown -> shown.covers(area)).isEmpty()) {
            gc.setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
            gc.fillRectangle(area);
        }
        if (frame.isPresent()) {
            frame.get().paint(gc);
            painted = frame.get().figure();
            screenZoom = frame.get().screenZoom();
            stale |= !frame.get().isSharp() && !renderer.isBusy();
        } else if (stale || renderer.isBusy()) {
            // The first figure of all waits for Java2D and its fonts to load.
            gc.setForeground(Tone.MUTED.color());
            gc.drawString(WAITING, (area.width - gc.stringExtent(WAITING).x) / 2, area.height / 2, true);
        }
        gestures.paint(gc);
        if (stale) {
            getDisplay().asyncExec(() -> {
                if (!isDisposed() && isVisible()) {
                    render();
                }
            });
        }
    }
}
