package org.coldbench.ui.fitting;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coldbench.charts.Axis;
import org.coldbench.charts.FitCharts;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.swt.widgets.Composite;

/** The chart of error against number of coefficients. It shows only fits whose errors are measured alike. */
final class FitComparison {
    private final FigureCanvas canvas;
    private List<FitEntry> plotted = List.of();

    FitComparison(Composite parent, Consumer<FitEntry> picked) {
        canvas = new FigureCanvas(parent);
        canvas.onPick(reading -> {
            if (reading.series() == 0 && reading.index() < plotted.size()) {
                picked.accept(plotted.get(reading.index()));
            }
        });
    }

    void show(List<FitEntry> entries, Optional<FitEntry> selected) {
        Optional<Target> target = selected.or(() -> entries.stream().findFirst())
                .map(entry -> entry.fit().target());
        plotted = entries.stream()
                .filter(entry -> target.equals(Optional.of(entry.fit().target())))
                .filter(entry -> Double.isFinite(entry.fit().score().rmse()))
                .toList();
        if (plotted.isEmpty()) {
            canvas.setMessage("", "Fits are compared here by error and size.");
            return;
        }
        List<FitCharts.Candidate> candidates = plotted.stream()
                .map(entry -> new FitCharts.Candidate(
                        entry.fit().id(),
                        DiscoveredModel.coefficientsOf(entry.fit()),
                        entry.fit().score().rmse()))
                .toList();
        Axis error = Axis.of("RMSE", "").logarithmic(candidates.stream().allMatch(candidate -> candidate.error() > 0));
        canvas.setFigure(FitCharts.errorAgainstSize(
                "", error, candidates, selected.map(plotted::indexOf).orElse(-1)));
    }
}
