package org.coldbench.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list whose first item leaves the choice to the reader, and shows what that found. */
final class Choice<T> {
    private static final String AUTOMATIC = "Automatic";
    private static final int WIDTH = 190;

    private final Combo combo;
    private final List<T> values;
    private final Function<T, String> names;

    Choice(Composite parent, String label, List<T> values, Function<T, String> names, Runnable changed) {
        this.values = values;
        this.names = names;
        new Label(parent, SWT.NONE).setText(label);
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.add(AUTOMATIC);
        values.forEach(value -> combo.add(names.apply(value)));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(combo);
    }

    Optional<T> value() {
        int index = combo.getSelectionIndex();
        return index > 0 && combo.getEnabled() ? Optional.of(values.get(index - 1)) : Optional.empty();
    }

    void showDetected(Optional<T> detected) {
        int index = combo.getSelectionIndex();
        String text = AUTOMATIC
                + detected.filter(any -> index == 0)
                        .map(value -> " (" + names.apply(value) + ")")
                        .orElse("");
        if (!text.equals(combo.getItem(0))) {
            combo.setItem(0, text);
            combo.select(index);
        }
    }

    void setEnabled(boolean enabled) {
        combo.setEnabled(enabled);
    }
}
