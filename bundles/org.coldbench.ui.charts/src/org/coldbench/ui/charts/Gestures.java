package org.coldbench.ui.charts;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.coldbench.charts.Drawing;
import org.coldbench.charts.Viewpoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse and the keyboard into changes of a canvas's viewpoint, and paints the read-out and the zoom box. */
final class Gestures {
    private static final double DEGREES_PER_PIXEL = 0.45;
    private static final double ZOOM_STEP = 1.2;
    private static final int KEY_PIXELS = 20;

    /** A pointer that moves less than this while its button is down has clicked, not dragged. */
    private static final int CLICK_PIXELS = 4;

    private static final Color INK = new Color(0x22, 0x26, 0x2b);
    private static final Color PAPER = new Color(255, 255, 255);

    private final FigureCanvas canvas;
    private Point pointer;
    private Point pressed;
    private boolean dragging;
    private boolean alternative;

    Gestures(FigureCanvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.setViewpoint(Viewpoint.HOME));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = canvas.drawing().plots().isEmpty();
            zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), new Point(event.x, event.y));
        });
        canvas.addListener(SWT.MouseExit, event -> {
            if (pressed == null) {
                pointer = null;
                canvas.redraw();
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    void paint(GC gc) {
        if (dragging && isBoxing()) {
            Rectangle box = box();
            gc.setForeground(INK);
            gc.setLineStyle(SWT.LINE_DASH);
            gc.drawRectangle(box);
        } else if (!dragging) {
            reading().ifPresent(reading -> paintReading(gc, reading));
        }
    }

    private void paintReading(GC gc, Drawing.Reading reading) {
        int x = (int) Math.round(reading.x());
        int y = (int) Math.round(reading.y());
        gc.setAntialias(SWT.ON);
        gc.setForeground(PAPER);
        gc.setLineWidth(4);
        gc.drawOval(x - 5, y - 5, 10, 10);
        gc.setForeground(INK);
        gc.setLineWidth(2);
        gc.drawOval(x - 5, y - 5, 10, 10);
        Point text = gc.textExtent(reading.text(), SWT.DRAW_DELIMITER);
        Point size = canvas.getSize();
        int left = Math.max(0, x + text.x + 28 < size.x ? x + 12 : x - text.x - 26);
        int top = Math.max(0, y - text.y - 20 > 0 ? y - text.y - 20 : Math.min(y + 12, size.y - text.y - 8));
        gc.setBackground(INK);
        gc.setAlpha(225);
        gc.fillRoundRectangle(left, top, text.x + 14, text.y + 8, 8, 8);
        gc.setAlpha(255);
        gc.setForeground(PAPER);
        gc.drawText(reading.text(), left + 7, top + 4, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    }

    private Optional<Drawing.Reading> reading() {
        return Optional.ofNullable(pointer)
                .flatMap(at -> canvas.drawing().probe().at(at.x, at.y));
    }

    private void press(Event event) {
        if (event.button <= 2) {
            canvas.forceFocus();
            pressed = new Point(event.x, event.y);
            pointer = pressed;
            alternative = (event.stateMask & SWT.SHIFT) != 0
                    || event.button == 2 && canvas.getFigure().rotates();
        }
    }

    private void move(Event event) {
        Point before = dragging ? pointer : pressed;
        pointer = new Point(event.x, event.y);
        if (pressed != null) {
            dragging |= Math.hypot(event.x - pressed.x, event.y - pressed.y) >= CLICK_PIXELS;
            if (dragging && !isBoxing()) {
                drag(event.x - before.x, event.y - before.y, pressed, alternative);
            }
        }
        canvas.redraw();
    }

    private void release(Event event) {
        if (pressed == null) {
            return;
        }
        Rectangle box = box();
        Optional<Drawing.Reading> picked = dragging ? Optional.empty() : reading();
        if (dragging && isBoxing() && Math.min(box.width, box.height) >= CLICK_PIXELS) {
            plotNear(pressed)
                    .ifPresent(plot -> canvas.setViewpoint(canvas.getViewpoint()
                            .cropped(
                                    (box.x - plot.getX()) / plot.getWidth(),
                                            (plot.getMaxY() - box.y - box.height) / plot.getHeight(),
                                    box.width / plot.getWidth(), box.height / plot.getHeight())));
        }
        pressed = null;
        dragging = false;
        canvas.redraw();
        picked.ifPresent(canvas::picked);
    }

    private void key(Event event) {
        Point middle = new Point(canvas.getSize().x / 2, canvas.getSize().y / 2);
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(ZOOM_STEP, middle);
            case '-' -> zoom(1 / ZOOM_STEP, middle);
            case '0', SWT.HOME -> canvas.setViewpoint(Viewpoint.HOME);
            case SWT.ARROW_LEFT -> drag(-KEY_PIXELS, 0, middle, shift);
            case SWT.ARROW_RIGHT -> drag(KEY_PIXELS, 0, middle, shift);
            case SWT.ARROW_UP -> drag(0, -KEY_PIXELS, middle, shift);
            case SWT.ARROW_DOWN -> drag(0, KEY_PIXELS, middle, shift);
            default -> {}
        }
    }

    private void drag(int dx, int dy, Point from, boolean pan) {
        Viewpoint view = canvas.getViewpoint();
        plotNear(from)
                .ifPresent(plot -> canvas.setViewpoint(
                        canvas.getFigure().rotates() && !pan
                                ? view.rotated(-dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL)
                                : view.panned(dx / plot.getWidth(), -dy / plot.getHeight())));
    }

    private void zoom(double factor, Point about) {
        plotNear(about)
                .ifPresent(plot -> canvas.setViewpoint(canvas.getViewpoint()
                        .zoomed(
                                factor,
                                (about.x - plot.getX()) / plot.getWidth(),
                                (plot.getMaxY() - about.y) / plot.getHeight())));
    }

    private Optional<Rectangle2D> plotNear(Point point) {
        return canvas.drawing().plotNear(point.x, point.y).filter(plot -> !plot.isEmpty());
    }

    private boolean isBoxing() {
        return alternative && !canvas.getFigure().rotates();
    }

    private Rectangle box() {
        return new Rectangle(pressed.x, pressed.y, 0, 0).union(new Rectangle(pointer.x, pointer.y, 0, 0));
    }
}
