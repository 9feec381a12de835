package org.coldbench.ui.nec;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coldbench.charts.AntennaDrawing;
import org.coldbench.charts.live.Latest;
import org.coldbench.geometry.Parameter;
import org.coldbench.nec.Deck;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.FigureCanvas;
import org.coldbench.ui.charts.ParameterSliders;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The antenna of a deck in three dimensions, over a slider for each symbol. */
final class PreviewPane extends Composite {
    /** The sliders take at most this share of the height, and scroll within it. */
    private static final double SLIDERS_SHARE = 0.4;

    private final Latest builder = new Latest("Building a deck's antenna", Tasks::onUiThread);
    private final FigureCanvas canvas;
    private final ParameterSliders sliders;
    private final Label status;
    private final Button write;
    private final Button reset;
    private final Button explore;
    private List<Parameter> shownParameters = List.of();
    private Map<String, Double> shownValues = Map.of();
    private Tuning tuning;

    /** Whether the text is still that of the tuning's deck, so that the places of its symbols are right. */
    private boolean current;

    PreviewPane(Composite parent, Consumer<List<Tuning.Edit>> editor) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        canvas = new FigureCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        sliders = new ParameterSliders(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(sliders);
        sliders.onChange(this::slidersMoved);
        status = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        Composite buttons = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(buttons);
        write = button(
                buttons,
                "Write to Deck",
                "Put the values that you moved into their SY cards",
                () -> editor.accept(tuning.edits()));
        reset = button(
                buttons,
                "Reset",
                "Return the sliders to the deck's own values",
                () -> tune(new Tuning(tuning.deck(), Map.of())));
        explore = button(
                buttons,
                "Solve in Explorer",
                "Show the impedances, currents and patterns of the deck as it is written",
                () -> Windows.showView(Ids.EXPLORER_VIEW, Ids.EXPLORE_PERSPECTIVE));
        arrange();
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Dispose, event -> builder.close());
    }

    private static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.setEnabled(false);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Says that the text has changed, and is being read again. */
    void awaitDeck() {
        current = false;
        write.setEnabled(false);
    }

    void showDeck(Deck deck) {
        current = true;
        Tuning next = tuning == null ? new Tuning(deck, Map.of()) : tuning.after(deck);
        List<Parameter> parameters =
                next.symbols().stream().map(Deck.Symbol::parameter).toList();
        if (!parameters.equals(shownParameters)) {
            shownParameters = parameters;
            sliders.setParameters(parameters);
            shownValues = sliders.values();
        }
        say(parameters.isEmpty() ? "A card such as SY h=0.25 adds a slider here." : "", Tone.MUTED);
        explore.setEnabled(true);
        tune(next);
    }

    /** Keeps the last antenna in sight while the text has an error, as it has most of the time during typing. */
    void showError(String reason) {
        explore.setEnabled(false);
        if (tuning == null) {
            canvas.setMessage("No antenna yet", reason);
        } else {
            say("The deck has an error. This is the antenna from before it.", Tone.ERROR);
        }
    }

    private void slidersMoved() {
        Tuning next = tuning;
        for (Map.Entry<String, Double> value : sliders.values().entrySet()) {
            if (!value.getValue().equals(shownValues.get(value.getKey()))) {
                next = next.with(value.getKey(), value.getValue());
            }
        }
        shownValues = sliders.values();
        tune(next);
    }

    private void tune(Tuning next) {
        tuning = next;
        write.setEnabled(current && !next.moved().isEmpty());
        reset.setEnabled(!next.moved().isEmpty());
        builder.<Tuning.Outcome>submit(
                (progress, results) -> results.accept(next.build()),
                this::show,
                failure -> canvas.setMessage("No antenna at these values", Failures.describe(failure)));
    }

    /** Draws the antenna, and moves the sliders of the symbols that follow. */
    private void show(Tuning.Outcome outcome) {
        canvas.setFigure(AntennaDrawing.of("", outcome.structure()));
        outcome.values().forEach((name, value) -> {
            if (!tuning.moved().containsKey(name) && !value.equals(shownValues.get(name))) {
                sliders.setValue(name, value);
            }
        });
        shownValues = sliders.values();
    }

    private void say(String text, Tone tone) {
        status.setText(text);
        status.setForeground(tone.color());
        status.setVisible(!text.isEmpty());
        ((GridData) status.getLayoutData()).exclude = text.isEmpty();
        arrange();
    }

    private void arrange() {
        int wanted = sliders.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridData cell = (GridData) sliders.getLayoutData();
        cell.heightHint = Math.min(wanted, (int) (SLIDERS_SHARE * getSize().y));
        cell.exclude = cell.heightHint == 0;
        sliders.setVisible(!cell.exclude);
        layout();
    }
}
