package org.coldbench.ui.charts.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.core.Numbers;
import org.coldbench.ui.Design;
import org.coldbench.ui.charts.internal.GoalForm.Field;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of a {@link GoalForm}, with a row of bounds for each dimension. */
final class GoalPanel extends Composite {
    private static final int CONDITION_LINES = 2;
    private static final List<String> OBJECTIVES =
            List.of("gain_dbi", "gain_dbi(theta=90,phi=0)", "front_to_back_db", "efficiency", "swr", "abs(im_zin)");

    /** Of the {@link #OBJECTIVES}, these first ones are better when they are greater. */
    private static final int MAXIMISED = 4;

    private final Label antenna;
    private final Combo sense;
    private final Combo objective;
    private final Map<Field, Text> texts = new EnumMap<>(Field.class);
    private final RangesTable ranges;

    GoalPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite form = Fields.form(this);
        antenna = Fields.antenna(form);
        new Label(form, SWT.NONE).setText(Field.SENSE.label());
        Composite goal = Fields.strip(form, 2, 0);
        sense = new Combo(goal, SWT.READ_ONLY);
        sense.setItems(GoalForm.MAXIMISE, GoalForm.MINIMISE);
        objective = new Combo(goal, SWT.DROP_DOWN);
        objective.setItems(OBJECTIVES.toArray(String[]::new));
        objective.addListener(SWT.Selection, event -> sense.select(objective.getSelectionIndex() < MAXIMISED ? 0 : 1));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(objective);
        Text conditions = text(
                form,
                Field.CONDITIONS,
                SWT.MULTI | SWT.WRAP,
                "One on each line, such as swr <= 1.5. For another line than 50 Ω, write swr(z0=75).");
        ((GridData) conditions.getLayoutData()).heightHint = CONDITION_LINES * conditions.getLineHeight() + 4;
        conditions.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        text(
                form,
                Field.FREQUENCIES,
                SWT.NONE,
                "One frequency, or a band such as 144:146:0.5, whose worst case counts");

        ranges = new RangesTable(this);
        Composite limits = Fields.strip(this, 6, 6);
        text(limits, Field.SECONDS, SWT.RIGHT, "The longest that the search may take");
        text(limits, Field.SEED, SWT.RIGHT, "Another seed gives another search");
        text(
                limits,
                Field.ERROR,
                SWT.RIGHT,
                "The building error with which the winner is tried, in per cent of each value");
    }

    /** Shows a form, with a row for each of a design's dimensions. */
    void show(GoalForm form, Design design) {
        Fields.name(antenna, design);
        sense.setText(form.text(Field.SENSE));
        objective.setText(form.text(Field.OBJECTIVE));
        texts.forEach((field, text) -> text.setText(form.text(field)));
        ranges.show(
                design.parameters().stream()
                        .filter(parameter -> !parameter.name().equals(Design.FREQUENCY))
                        .toList(),
                form.entries());
    }

    /** Says which frequency an empty field means, if the antenna has one. */
    void showFrequency(Optional<Double> mhz) {
        Text field = texts.get(Field.FREQUENCIES);
        field.setMessage(mhz.map(value -> Numbers.rounded(value, 7) + ", or start:stop:step")
                .orElse(""));
        field.setEnabled(mhz.isPresent());
    }

    GoalForm form() {
        Map<String, String> entries = new HashMap<>();
        entries.put(Field.SENSE.name(), sense.getText());
        entries.put(Field.OBJECTIVE.name(), objective.getText());
        texts.forEach((field, text) -> entries.put(field.name(), text.isEnabled() ? text.getText() : ""));
        ranges.putInto(entries);
        return new GoalForm(entries);
    }

    private Text text(Composite parent, Field field, int style, String tip) {
        texts.put(field, Fields.text(parent, field.label(), style, tip));
        return texts.get(field);
    }
}
