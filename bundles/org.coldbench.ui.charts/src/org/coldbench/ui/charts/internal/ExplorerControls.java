package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.coldbench.charts.live.Solved;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Template;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Contribution;
import org.coldbench.ui.charts.ParameterSliders;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The Explorer's left side: the antenna, the solver, the driven port, and a slider for each parameter. */
final class ExplorerControls {
    private static final String FASTEST = "fastest";
    private static final String TEMPLATE = "template";
    private static final String SOLVER = "solver";
    private static final String PORT = "port";
    private static final String OHMS = "ohms";
    private static final String VALUES = "values of ";
    private static final double USUAL_OHMS = 50;

    private final ViewState state;
    private final Runnable pointChanged;
    private final Combo antenna;
    private final Combo solver;
    private final Combo drive;
    private final ParameterSliders sliders;
    private List<Template> offered = List.of();
    private Template template;

    /**
     * Starts without an antenna.
     *
     * @param pointChanged called when there is something new to solve
     * @param displayChanged called when the same solution is to be shown differently
     */
    ExplorerControls(Composite parent, ViewState state, Runnable pointChanged, Runnable displayChanged) {
        this.state = state;
        this.pointChanged = pointChanged;
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(panel);
        Composite form = new Composite(panel, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 6)
                .spacing(8, 4)
                .applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        antenna = row(form, "Antenna", index -> use(offered.get(index)));
        solver = row(form, "Solver", index -> pointChanged.run());
        drive = row(form, "Drive", index -> {
            state.put(PORT, index - 1);
            displayChanged.run();
        });
        drive.setToolTipText(
                "The sources behind the currents and patterns. One port is driven with 1 V, and the others are shorted.");
        new Label(form, SWT.NONE).setText("Z₀ (Ω)");
        Fields.ohms(form, referenceOhms(), ohms -> {
            state.put(OHMS, ohms);
            displayChanged.run();
        });
        sliders = new ParameterSliders(panel);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sliders);
        sliders.onChange(pointChanged);
    }

    /** Offers the installed templates and solvers, and shows the template in front or else the one that was shown last. */
    void follow(Optional<Template> front, Catalog catalog) {
        List<String> solvers = Stream.concat(
                        Stream.of(FASTEST), catalog.solvers().stream().map(Contribution::id))
                .toList();
        String solverId = solver.getText().isEmpty() ? state.text(SOLVER) : solver.getText();
        Fields.fill(solver, solvers, solvers.contains(solverId) ? solverId : FASTEST);
        Map<String, Template> byId = new LinkedHashMap<>();
        catalog.templates().forEach(installed -> byId.put(installed.id(), installed.value()));
        front.ifPresent(current -> byId.put(current.id(), current));
        offered = List.copyOf(byId.values());
        antenna.setItems(byId.keySet().toArray(String[]::new));
        front.or(() -> Optional.ofNullable(byId.get(state.text(TEMPLATE))))
                .or(() -> offered.stream().findFirst())
                .ifPresent(this::use);
    }

    /** Offers a solved structure's ports. */
    void showPorts(List<Port> ports) {
        List<String> items = new ArrayList<>(List.of("all sources"));
        ports.forEach(port -> items.add("port " + items.size() + ": " + port.name()));
        Fields.fill(drive, items, items.get(port(ports.size()) + 1));
    }

    /** The driven port of a structure with this many, or {@link Solved#ALL_PORTS}. */
    int port(int count) {
        int port = (int) state.number(PORT, Solved.ALL_PORTS);
        return port >= 0 && port < count ? port : Solved.ALL_PORTS;
    }

    Optional<Template> template() {
        return Optional.ofNullable(template);
    }

    ParameterValues point() {
        return sliders.point(template.parameters());
    }

    /** The chosen solver's id, or nothing for the fastest that accepts the antenna. */
    Optional<String> solverId() {
        return Optional.of(solver.getText()).filter(id -> solver.getSelectionIndex() > 0);
    }

    double referenceOhms() {
        double ohms = state.number(OHMS, USUAL_OHMS);
        return ohms > 0 ? ohms : USUAL_OHMS;
    }

    void reset() {
        sliders.reset();
    }

    /** Brings the view's state up to date. Each antenna keeps its own values. */
    void save() {
        state.put(SOLVER, solver.getText());
        if (template != null) {
            state.putGroup(VALUES + template.id(), sliders.movedValues());
        }
    }

    private void use(Template next) {
        save();
        template = next;
        state.put(TEMPLATE, next.id());
        antenna.select(offered.indexOf(next));
        antenna.setToolTipText(next.description().replace("&", "&&"));
        sliders.setSliders(List.of(), false);
        sliders.setParameters(next.parameters());
        for (Parameter parameter : next.parameters()) {
            sliders.setValue(
                    parameter.name(),
                    state.number(VALUES + next.id() + "/" + parameter.name(), parameter.defaultValue()));
        }
        pointChanged.run();
    }

    private static Combo row(Composite form, String label, IntConsumer chosen) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = Fields.choice(form, chosen);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
