package org.coldbench.ui.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A column of fields. Rows that stay from one showing to the next keep their widgets, and so the focus. */
final class FieldGroup extends Composite {
    private final FormHost host;
    private final Map<Field, FieldRow> rows = new HashMap<>();

    FieldGroup(Composite parent, FormHost host) {
        super(parent, SWT.NONE);
        this.host = host;
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    void show(List<Field> fields, Inspection study) {
        for (FieldRow row : List.copyOf(rows.values())) {
            if (!fields.contains(row.field()) && !host.isTyping(row.field())) {
                rows.remove(row.field()).dispose();
            }
        }
        FieldRow previous = null;
        for (Field field : fields) {
            FieldRow row = rows.values().stream()
                    .filter(kept -> kept.field().key().equals(field.key()))
                    .findFirst()
                    .orElseGet(() -> rows.computeIfAbsent(field, missing -> new FieldRow(this, missing, host)));
            if (previous == null) {
                row.moveAbove(null);
            } else {
                row.moveBelow(previous);
            }
            previous = row;
        }
        rows.values().forEach(row -> row.show(study));
    }
}
