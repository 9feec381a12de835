package org.coldbench.ui.charts.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coldbench.charts.Viewpoint;
import org.coldbench.core.Numbers;
import org.coldbench.ui.Design;
import org.coldbench.ui.Icons;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Settings;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.FigureCanvas;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;

/** The small labelled controls of the views. */
final class Fields {
    /** The significant digits of a number that the user may edit. */
    static final int DIGITS = 9;

    private static final int MOST_DOUBTS = 12;

    private Fields() {}

    /** A strip of {@link #group}s that wraps in a narrow view. Its parent has a grid of one column. */
    static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.center = true;
        layout.spacing = 2;
        bar.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(bar);
        return bar;
    }

    /** Controls of a bar that stay on one line, after a label unless that is empty. */
    static Composite group(Composite bar, String label) {
        Composite group = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 0)
                .spacing(4, 0)
                .applyTo(group);
        group.setLayoutData(new RowData());
        if (!label.isEmpty()) {
            new Label(group, SWT.NONE).setText(label);
        }
        return group;
    }

    /** A grid of labels and fields. Its parent has a grid of one column. */
    static Composite form(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 6)
                .spacing(8, 4)
                .applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        return form;
    }

    /** A grid of one column. */
    static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(column);
        return column;
    }

    /** One row of controls, as wide as its cell of a grid. */
    static Composite strip(Composite parent, int columns, int margin) {
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(margin, 0).applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        return strip;
    }

    /** A labelled field that fills its cell of a grid. */
    static Text text(Composite parent, String label, int style, String tip) {
        Label name = new Label(parent, SWT.NONE);
        name.setText(label);
        name.setToolTipText(tip);
        name.setLayoutData(new GridData());
        Text text = new Text(parent, SWT.BORDER | style);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
        return text;
    }

    /** A row of a {@link #form} that will {@link #name} an antenna. */
    static Label antenna(Composite form) {
        new Label(form, SWT.NONE).setText("Antenna");
        Label antenna = new Label(form, SWT.NONE);
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(antenna);
        return antenna;
    }

    static void name(Label antenna, Design design) {
        antenna.setText(design.name().replace("&", "&&")
                + design.site().map(site -> ", ground: " + site.id()).orElse(""));
    }

    /** A labelled drop-down list that fills a row of a {@link #form}. */
    static Combo row(Composite form, String label, IntConsumer chosen) {
        Label name = new Label(form, SWT.NONE);
        name.setText(label);
        name.setLayoutData(new GridData());
        Combo combo = choice(form, chosen);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** A grid of equal {@link #button}s. Its parent has a grid of one column. */
    static Composite buttons(Composite parent, int columns) {
        Composite buttons = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .margins(6, 4)
                .applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        return buttons;
    }

    static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        return button;
    }

    /** The button that writes the design in front into its deck, for when it {@link #canWrite}. */
    static Button writeButton(Composite parent) {
        return button(
                parent,
                "Write to Deck",
                "Put the moved values and the chosen ground into the deck, as one edit that can be undone",
                () -> Windows.execute(Ids.WRITE_COMMAND, Map.of()));
    }

    static boolean canWrite(Design design) {
        return design.file().filter(Windows::isDeck).isPresent() && design.hasChangesToWrite();
    }

    /** Shows a control, or hides it and gives its room to others. The caller lays the parent out. */
    static void show(Control control, boolean shown) {
        control.setVisible(shown);
        if (control.getLayoutData() instanceof RowData row) {
            row.exclude = !shown;
        } else {
            ((GridData) control.getLayoutData()).exclude = !shown;
        }
    }

    /** A drop-down list that reports the index of each choice. */
    static Combo choice(Composite parent, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);

        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    /** A list of formulas that also takes a typed one, and reports the text once it is picked or entered. */
    static Combo formula(Composite parent, Consumer<String> entered) {
        Combo combo = new Combo(parent, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(combo);
        explain(combo, "Pick a quantity, or type a formula in the columns and press Enter");
        for (int event : new int[] {SWT.Selection, SWT.DefaultSelection, SWT.FocusOut}) {
            combo.addListener(event, ignored -> entered.accept(combo.getText()));
        }
        return combo;
    }

    /** Puts a list's tip on the label before it. On the list itself, GTK would print the tip over the open items. */
    static void explain(Combo combo, String tip) {
        labelOf(combo).setToolTipText(tip.replace("&", "&&"));
    }

    /** Shows or hides a field and its label. */
    static void showRow(Control field, boolean shown) {
        show(labelOf(field), shown);
        show(field, shown);
        field.requestLayout();
    }

    private static Control labelOf(Control field) {
        List<Control> siblings = List.of(field.getParent().getChildren());
        return siblings.get(siblings.indexOf(field) - 1);
    }

    /** Runs an action when the user presses Enter in a field, or leaves it. */
    static void onEnter(Text field, Runnable action) {
        field.addListener(SWT.DefaultSelection, event -> action.run());
        field.addListener(SWT.FocusOut, event -> action.run());
    }

    /** Gives a list its items and its text. What is unchanged is left alone, so that it does not flicker. */
    static void fill(Combo combo, List<String> items, String text) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        if (!combo.getText().equals(text)) {
            combo.setText(text);
        }
    }

    static Button check(Composite parent, String text, String tip, Consumer<Boolean> changed) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        box.setToolTipText(tip);
        box.setLayoutData(new GridData());
        box.addListener(SWT.Selection, event -> changed.accept(box.getSelection()));
        return box;
    }

    /** A field for a reference resistance. Anything but a positive number is put back as it was. */
    static Text ohms(Composite parent, DoubleSupplier current, DoubleConsumer changed) {
        return positive(
                parent, "The reference resistance of SWR, S parameters and the Smith chart, in ohms", current, changed);
    }

    /** A row of a {@link #form} for the reference resistance that the views of an antenna share. */
    static void sharedOhms(Composite form, Runnable changed) {
        new Label(form, SWT.NONE).setText("Z₀ (Ω)");
        Text field =
                ohms(form, Settings::referenceOhms, ohms -> Settings.store().setValue(Settings.REFERENCE_OHMS, ohms));
        Settings.watch(field, Settings.REFERENCE_OHMS, () -> {
            field.setText(Numbers.exact(Settings.referenceOhms()));
            changed.run();
        });
    }

    /** A field for a positive number. Anything else, and a number that is not taken up, is put back as it was. */
    static Text positive(Composite parent, String tip, DoubleSupplier current, DoubleConsumer changed) {
        Text field = new Text(parent, SWT.BORDER | SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(48, SWT.DEFAULT).applyTo(field);
        field.setToolTipText(tip);
        Supplier<String> shown = () -> Numbers.rounded(current.getAsDouble(), DIGITS);
        field.setText(shown.get());
        onEnter(field, () -> {
            String text = field.getText().strip();
            double value = text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+") ? Double.parseDouble(text) : 0;
            if (value > 0 && !text.equals(shown.get())) {
                changed.accept(value);
            }
            field.setText(shown.get());
        });
        return field;
    }

    /** A wrapping line of remarks, in a grid of one column. It takes no room while it is empty. */
    static Label remarks(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        label.setForeground(Tone.MUTED.color());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(8, 0)
                .exclude(true)
                .applyTo(label);
        return label;
    }

    static void remark(Label label, String text) {
        String escaped = text.replace("&", "&&");
        if (!label.getText().equals(escaped)) {
            label.setText(escaped);
            show(label, !text.isEmpty());
            label.requestLayout();
        }
    }

    /** Shows the first of some doubts as a remark, and them all as its tip. */
    static void doubts(Label label, List<String> doubts) {
        remark(
                label,
                doubts.isEmpty()
                        ? ""
                        : doubts.get(0)
                                + (doubts.size() > 1 ? " (and " + (doubts.size() - 1) + " more: point here)" : ""));
        label.setToolTipText(
                doubts.size() > 1 ? doubts.stream().limit(MOST_DOUBTS).collect(Collectors.joining("\n")) : null);
    }

    /** Makes a command act on a file while a view is active: that of its parameter, or else one that is asked for. */
    static void handleFile(IViewPart view, String commandId, Supplier<Optional<Path>> ask, Consumer<Path> action) {
        view.getSite().getService(IHandlerService.class).activateHandler(commandId, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                Optional.ofNullable(event.getParameter("file"))
                        .map(Path::of)
                        .or(ask)
                        .ifPresent(action);
                return null;
            }
        });
    }

    /** The button that pins the traces of the figures that show. */
    static Action pin(Supplier<List<FigureCanvas>> canvases) {
        return action("Pin the traces, to compare with what follows", icon("pin"), () -> {
            canvases.get().forEach(FigureCanvas::pin);
            if (canvases.get().stream().map(FigureCanvas::getFigure).noneMatch(Pins::suits)) {
                Windows.status(
                        "Curves, polar patterns and Smith charts can be pinned, and this figure is none of them.");
            }
        });
    }

    static Action unpin(FigureCanvas... canvases) {
        return action(
                "Remove the pins", icon("unpin"), () -> Stream.of(canvases).forEach(FigureCanvas::unpin));
    }

    /** A button for a view's toolbar. */
    static Action action(String text, ImageDescriptor icon, Runnable body) {
        Action action = new Action(text, icon) {
            @Override
            public void run() {
                body.run();
            }
        };
        action.setToolTipText(text);
        return action;
    }

    /** One of this bundle's own icons. */
    static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Fields.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** The button that restores the zoom and the camera. */
    static Action resetView(FigureCanvas... canvases) {
        return action(
                "Reset the zoom and the camera",
                icon("whole"),
                () -> Stream.of(canvases).forEach(canvas -> canvas.setViewpoint(Viewpoint.HOME)));
    }

    /** The button that exports the figure in front. */
    static Action export() {
        return action(
                "Export the figure as SVG, PDF or PNG",
                Icons.descriptor("export"),
                () -> Windows.execute("org.coldbench.ui.charts.export", Map.of()));
    }
}
