package org.coldbench.ui.internal.study;

import java.util.List;
import org.coldbench.ui.Tone;
import org.coldbench.ui.internal.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** The entries of one list of a study, beside the fields of the one that is selected. */
final class EntryList extends Composite {
    private static final int LIST_WIDTH = 320;
    private static final int LEAST_ROWS = 2;
    private static final int MOST_ROWS = 8;

    private final EntryKind kind;
    private final Table list;
    private final Button remove;
    private final FieldGroup details;
    private Inspection study;
    private int selected;

    EntryList(Composite parent, EntryKind kind, FormHost host, Runnable reflow) {
        super(parent, SWT.NONE);
        this.kind = kind;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        Composite left = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(left);
        GridDataFactory.fillDefaults().hint(LIST_WIDTH, SWT.DEFAULT).applyTo(left);
        list = new Table(left, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(list);
        Button add = Widgets.button(left, "Add " + kind.key(), () -> {
            selected = list.getItemCount();
            host.change(document -> document.append(kind.key(), kind.fresh(study)));
        });
        remove = Widgets.button(
                left,
                "Remove",
                () -> host.change(document -> document.remove(kind.key().child(selected))));
        GridDataFactory.fillDefaults().applyTo(add);
        GridDataFactory.fillDefaults().applyTo(remove);
        details = new FieldGroup(this, host);
        list.addListener(SWT.Selection, event -> {
            selected = Math.max(0, list.getSelectionIndex());
            show(study);
            reflow.run();
        });
    }

    void show(Inspection inspection) {
        study = inspection;
        int count = study.document().count(kind.key());
        list.setItemCount(count);
        ((GridData) list.getLayoutData()).heightHint =
                list.getItemHeight() * Math.max(LEAST_ROWS, Math.min(count, MOST_ROWS));
        for (int i = 0; i < count; i++) {
            EntryKind.Entry entry = kind.entry(study.document(), i);
            boolean faulty =
                    study.problems().stream().anyMatch(problem -> problem.key().startsWith(entry.key()));
            list.getItem(i).setText((i + 1) + ".  " + kind.caption(entry));
            list.getItem(i).setForeground(faulty ? Tone.ERROR.color() : null);
        }
        selected = Math.max(0, Math.min(selected, count - 1));
        list.select(selected);
        remove.setEnabled(count > 0);
        details.show(count == 0 ? List.of() : kind.fields(kind.entry(study.document(), selected), study), study);
    }
}
