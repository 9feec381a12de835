package org.coldbench.ui.charts;

import org.coldbench.charts.AntennaDrawing;
import org.coldbench.charts.Figure;
import org.coldbench.charts.live.Latest;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Template;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Tasks;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** A template's antenna in three dimensions, built in the background. Values that describe no antenna give the reason. */
public final class AntennaView extends Composite {
    private final Latest builder = new Latest("Building an antenna", Tasks::onUiThread);
    private final FigureCanvas canvas;

    /** Starts blank. */
    public AntennaView(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        canvas = new FigureCanvas(this);
        addListener(SWT.Dispose, event -> builder.close());
    }

    /** Shows the antenna at one point, and keeps the camera. */
    public void show(Template template, ParameterValues values) {
        builder.<Figure>submit(
                (progress, results) -> results.accept(
                        AntennaDrawing.of("", template.build(values)).annotated(template.annotations(values))),
                canvas::setFigure,
                failure -> canvas.setMessage("No antenna at these values", Failures.describe(failure)));
    }

    /** Shows a figure that is ready, such as an {@link AntennaDrawing} with currents. */
    public void show(Figure figure) {
        builder.cancel();
        canvas.setFigure(figure);
    }

    /** The canvas, for its viewpoint and export. */
    public FigureCanvas canvas() {
        return canvas;
    }
}
