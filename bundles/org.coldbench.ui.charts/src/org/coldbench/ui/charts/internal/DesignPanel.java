package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.Site;
import org.coldbench.geometry.Template;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Failures;
import org.coldbench.ui.Ids;
import org.coldbench.ui.Tasks;
import org.coldbench.ui.Tone;
import org.coldbench.ui.Windows;
import org.coldbench.ui.charts.ParameterSliders;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A view's left side: the choice of antenna, the view's own fields, and the sliders of the shared current values. */
final class DesignPanel extends Composite {
    private final Composite form;
    private final Combo antenna;
    private final Combo ground;
    private final ParameterSliders sliders;
    private final Label remark;

    private final Button write;
    private final Button reset;
    private List<Design> offered = List.of();
    private Optional<Design> design = Optional.empty();
    private UnaryOperator<Parameter> spanned = UnaryOperator.identity();

    DesignPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        form = Fields.form(this);
        antenna = Fields.row(form, "Antenna", index -> {
            Design chosen = offered.get(index);
            Designs.show(chosen.file().flatMap(Designs::in).orElseGet(() -> installed(chosen.written())));
        });
        ground = Fields.row(
                form,
                "Ground",
                index -> Designs.show(design.orElseThrow()
                        .in(index == 0 ? Optional.empty() : Optional.of(Site.values()[index - 1]))));
        ground.setItems(Stream.concat(Stream.of("its own"), Site.ids().stream()).toArray(String[]::new));
        Fields.explain(
                ground,
                Stream.of(Site.values())
                        .map(site -> site.id() + ": " + site.description())
                        .collect(Collectors.joining("\n")));
        sliders = new ParameterSliders(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sliders);
        sliders.onMove((name, value) -> Designs.show(design.orElseThrow().with(name, value)));
        remark = Fields.remarks(this);
        remark.setForeground(Tone.ERROR.color());
        Composite buttons = Fields.buttons(this, 3);
        Fields.button(
                buttons,
                "Resonate",
                "Trim one dimension until there is no reactance at this frequency",
                () -> resonate(design.orElseThrow()));
        viewButton(buttons, "Optimise…", "Search for the best values of several dimensions", Ids.OPTIMISER_VIEW);
        viewButton(buttons, "Model…", "Find a checked formula or numerical model", Ids.MODEL_VIEW);
        buttons = Fields.buttons(this, 2);
        write = Fields.writeButton(buttons);
        reset = Fields.button(
                buttons,
                "Reset",
                "Return the sliders and the ground to the antenna's own",
                () -> Designs.show(design.orElseThrow().reset()));
    }

    /** Takes the design that is shown to another view. */
    private void viewButton(Composite parent, String text, String tip, String viewId) {
        Fields.button(parent, text, tip, () -> {
            Designs.show(design.orElseThrow());
            Windows.showView(viewId, Ids.EXPLORE_PERSPECTIVE);
        });
    }

    /** The grid of labels and fields above the sliders. */
    Composite form() {
        return form;
    }

    /** Makes the frequency's slider span a range in place of the antenna's own. */
    void setFrequencies(double low, double high) {
        spanned = own -> own.name().equals(Design.FREQUENCY)
                ? new Parameter(own.name(), own.description(), own.unit(), (low + high) / 2, low, high)
                : own;
        design.ifPresent(this::show);
    }

    /** The design that is shown. */
    Optional<Design> design() {
        return design;
    }

    /**
     * Shows the design in front from now on, and tells the view of each.
     *
     * @param otherwise the id of the installed template to show while there is none in front, or else the first is
     */
    void follow(Supplier<String> otherwise, Consumer<Design> changed) {
        Designs.front().watch(this, front -> {
            if (front.isEmpty()
                    || design.map(Design::written).orElse(null) != front.get().written()) {
                offer(front);
            }
            design = front.or(() -> fallback(otherwise.get()));
            design.ifPresent(changed);
            design.ifPresent(this::show);
        });
    }

    private static void resonate(Design start) {
        Designs.show(start);
        Tasks.of("Resonating " + start.name(), progress -> Trimmer.trim(start, Bench.catalog(), progress))
                .onSuccess(trim -> Windows.status(
                        Designs.move(start, Map.of(trim.name(), trim.to()))
                                ? trim.describe()
                                : "The antenna was changed meanwhile, so it has not been trimmed."))
                .onFailure(cause -> Failures.show("The antenna cannot be resonated", cause))
                .start();
    }

    private void offer(Optional<Design> front) {
        List<Design> all = new ArrayList<>(Designs.files());
        all.sort(Comparator.comparing(Design::name));
        Bench.catalog().templates().forEach(part -> all.add(Design.of(part.value(), Optional.empty())));
        front.filter(shown -> all.stream().noneMatch(shown::isSameAntenna)).ifPresent(all::add);
        offered = all;
        Fields.fill(antenna, all.stream().map(Design::name).toList(), antenna.getText());
    }

    private Optional<Design> fallback(String id) {
        return offered.stream()
                .filter(candidate -> candidate.file().isEmpty())
                .min(Comparator.comparing(candidate -> !candidate.name().equals(id)))
                .map(candidate -> installed(candidate.written()));
    }

    private static Design installed(Template template) {
        return Designs.of(template, Optional.empty());
    }

    private void show(Design shown) {
        int index = IntStream.range(0, offered.size())
                .filter(i -> offered.get(i).isSameAntenna(shown))
                .findFirst()
                .orElse(-1);
        if (index != antenna.getSelectionIndex()) {
            antenna.select(index);
            Fields.explain(antenna, shown.written().description());
        }
        sliders.show(shown.parameters().stream().map(spanned).toList(), shown.values());
        write.setEnabled(Fields.canWrite(shown));
        reset.setEnabled(!shown.moved().isEmpty() || shown.site().isPresent());
        int site = shown.site().map(chosen -> chosen.ordinal() + 1).orElse(0);
        if (site != ground.getSelectionIndex()) {
            ground.select(site);
        }
        Fields.remark(remark, shown.isOutdated() ? "The deck has an error. This is the antenna from before it." : "");
    }
}
