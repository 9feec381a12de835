package org.coldbench.ui.nec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.charts.AntennaDrawing;
import org.coldbench.charts.live.Latest;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.nec.Deck;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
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
    private static final double SLIDERS_SHARE = 0.45;

    private final Latest builder = new Latest("Building a deck's antenna", Tasks::onUiThread);
    private final FigureCanvas canvas;
    private final ParameterSliders sliders;
    private final Label status;
    private final Button write;
    private final Button reset;
    private final List<Button> onward;
    private List<Parameter> symbols = List.of();
    private Design design;

    /** The antenna, and the value that each symbol has in it. */
    private record Built(Structure structure, Map<String, Double> values) {}

    PreviewPane(Composite parent, Runnable writeValues) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        canvas = new FigureCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        sliders = new ParameterSliders(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(sliders);
        sliders.onMove((name, value) -> Designs.show(design.with(name, value)));
        status = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        Composite buttons = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(6, 4)
                .applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        write = button(
                buttons, "Write to Deck", "Put the moved values and the chosen ground into their cards", writeValues);
        reset = button(
                buttons, "Reset", "Return the sliders to the deck's own values", () -> Designs.show(design.reset()));
        onward = List.of(
                button(
                        buttons,
                        "Plot Band",
                        "Show the SWR, impedance and gain against frequency",
                        () -> goTo(Ids.BAND_VIEW)),
                button(
                        buttons,
                        "Solve in Explorer",
                        "Show the impedances, currents and patterns at the sliders' values",
                        () -> goTo(Ids.EXPLORER_VIEW)));
        arrange();
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Dispose, event -> builder.close());
        Designs.front()
                .watch(
                        this,
                        front -> front.filter(shown -> design != null && shown.written() == design.written())
                                .ifPresent(this::show));
    }

    private static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.setEnabled(false);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    private void goTo(String viewId) {
        Designs.show(design);
        Windows.showView(viewId, Ids.EXPLORE_PERSPECTIVE);
    }

    /** Shows a deck that has just been read, at its current values. */
    void showDeck(Deck deck, Design current) {
        symbols = Symbols.sliders(deck);
        sliders.show(symbols, Map.of());
        say(symbols.isEmpty() ? "A card such as SY h=0.25 adds a slider here." : "", Tone.MUTED);
        show(current);
    }

    /** Keeps the last antenna in sight while the text has an error, as it has most of the time during typing. */
    void showError(String reason) {
        if (design == null) {
            canvas.setMessage("No antenna yet", reason);
        } else {
            say("The deck has an error. This is the antenna from before it.", Tone.ERROR);
            show(design.outdated());
        }
    }

    private void show(Design next) {
        design = next;
        write.setEnabled(next.hasChangesToWrite());
        reset.setEnabled(!next.moved().isEmpty() || next.site().isPresent());
        onward.forEach(button -> button.setEnabled(!next.isOutdated()));
        sliders.show(symbols, given());
        Deck tuned = (Deck) next.unsited();
        ParameterValues own = new ParameterValues(
                tuned.parameters(),
                tuned.parameters().stream()
                        .map(Parameter::name)
                        .mapToDouble(next.point()::get)
                        .toArray());
        builder.<Built>submit(
                (progress, results) ->
                        results.accept(new Built(next.template().build(next.point()), tuned.symbolValues(own))),
                this::draw,
                failure -> canvas.setMessage("No antenna at these values", Failures.describe(failure)));
    }

    /** Draws the antenna, and moves the sliders of the symbols that follow. */
    private void draw(Built built) {
        canvas.setFigure(AntennaDrawing.of("", built.structure()));
        Map<String, Double> values = new HashMap<>(built.values());
        values.putAll(given());
        sliders.show(symbols, values);
    }

    /** The values of the symbols that do not follow from others. */
    private Map<String, Double> given() {
        return design.point().asMap();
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
