package org.coldbench.ui.charts.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.coldbench.ui.Design;
import org.coldbench.ui.charts.internal.ModelForm.Field;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of a {@link ModelForm}, with a row for each parameter that may be an input. */
final class ModelPanel extends Composite {
    private static final String[] TARGETS = {"z11", "z12", "z22", "z", "abs(z11)", "y11", "gain_dbi", "efficiency"};

    private final Label antenna;
    private final Combo target;
    private final Combo kind;
    private final Map<Field, Text> texts = new EnumMap<>(Field.class);
    private final RangesTable ranges;

    ModelPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite form = Fields.form(this);
        antenna = Fields.antenna(form);
        new Label(form, SWT.NONE).setText(Field.TARGET.label());
        target = new Combo(form, SWT.DROP_DOWN);
        target.setItems(TARGETS);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(target);
        Fields.explain(
                target, "Any quantity, or a formula of quantities. z is the whole matrix, for a numerical model.");
        kind = Fields.row(form, Field.KIND.label(), index -> showKind());
        kind.setItems(ModelForm.FORMULA, ModelForm.NUMERICAL);
        target.addListener(SWT.Selection, event -> {
            if (target.getText().equals("z")) {
                kind.setText(ModelForm.NUMERICAL);
                showKind();
            }
        });
        text(form, Field.COEFFICIENTS, "The most numbers in the formula, up to 16. A complex one is two.");
        text(form, Field.TOLERANCE, "The largest error that is allowed anywhere in the ranges");
        text(form, Field.FLOOR, "The error of f for y is |f − y| / (|y| + floor)")
                .setMessage("50 Ω for an impedance");
        ranges = new RangesTable(this);
        Composite limits = Fields.strip(this, 4, 6);
        text(limits, Field.SECONDS, "The time for the search and its check together");
        text(limits, Field.SEED, "Another seed gives another search");
    }

    private Text text(Composite parent, Field field, String tip) {
        texts.put(field, Fields.text(parent, field.label(), SWT.NONE, tip));
        return texts.get(field);
    }

    private void showKind() {
        boolean numerical = kind.getText().equals(ModelForm.NUMERICAL);
        Fields.showRow(texts.get(Field.COEFFICIENTS), !numerical);
        Fields.showRow(texts.get(Field.TOLERANCE), numerical);
    }

    void show(ModelForm form, Design design) {
        Fields.name(antenna, design);
        target.setText(form.text(Field.TARGET));
        kind.setText(form.text(Field.KIND));
        texts.forEach((field, text) -> text.setText(form.text(field)));
        ranges.show(design.parameters(), form.entries());
        showKind();
    }

    ModelForm form() {
        Map<String, String> entries = new HashMap<>();
        entries.put(Field.TARGET.name(), target.getText());
        entries.put(Field.KIND.name(), kind.getText());
        texts.forEach((field, text) -> entries.put(field.name(), text.getText()));
        ranges.putInto(entries);
        return new ModelForm(entries);
    }
}
