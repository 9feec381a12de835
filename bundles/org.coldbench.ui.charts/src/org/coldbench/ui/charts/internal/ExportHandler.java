package org.coldbench.ui.charts.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.coldbench.charts.Notice;
import org.coldbench.core.InputException;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;

/** Exports the figure that has the focus, or else the largest in the active part, or else the largest in the window. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional<Control> part =
                Optional.ofNullable(Windows.page().getActivePart()).map(ExportHandler::controlOf);
        Optional<FigureCanvas> found = Optional.ofNullable(Display.getCurrent().getFocusControl())
                .filter(FigureCanvas.class::isInstance)
                .flatMap(ExportHandler::largestIn)
                .or(() -> part.flatMap(ExportHandler::largestIn))
                .or(() -> largestIn(Windows.shell()));
        String file = event.getParameter("file");
        if (found.isEmpty()) {
            Failures.show(
                    "Nothing to export",
                    new InputException("No figure is showing. Open a chart or the Explorer first."));
        } else if (file == null) {
            found.get().exportToFile();
        } else {
            found.get().exportTo(Path.of(file));
        }
        return null;
    }

    private static Control controlOf(IWorkbenchPart part) {
        return part.getSite().getService(Composite.class);
    }

    private static Optional<FigureCanvas> largestIn(Control control) {
        return canvases(control).max(Comparator.comparingInt(canvas -> canvas.getSize().x * canvas.getSize().y));
    }

    private static Stream<FigureCanvas> canvases(Control control) {
        if (control instanceof FigureCanvas canvas) {
            return Stream.of(canvas).filter(shown -> shown.isVisible() && !(shown.getFigure() instanceof Notice));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(ExportHandler::canvases)
                : Stream.empty();
    }
}
