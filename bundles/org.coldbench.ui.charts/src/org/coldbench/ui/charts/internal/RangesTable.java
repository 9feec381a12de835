package org.coldbench.ui.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Parameter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row for each parameter, with a tick to vary it and the ends of its range. It fills a grid of one column. */
final class RangesTable extends ScrolledComposite {
    private static final int END_DIGITS = 3;

    private final Composite table = new Composite(this, SWT.NONE);
    private final List<Row> rows = new ArrayList<>();

    private record Row(String name, Button varied, List<Text> ends) {}

    RangesTable(Composite parent) {
        super(parent, SWT.V_SCROLL);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 2)
                .spacing(8, 2)
                .applyTo(table);
        setContent(table);
    }

    /** Shows the ranges that a form's {@linkplain FormTexts texts} have, and for the rest the parameters' own. */
    void show(List<Parameter> parameters, Map<String, String> entries) {
        Stream.of(table.getChildren()).forEach(Control::dispose);
        rows.clear();
        Stream.of("Vary", "from", "to").forEach(heading -> new Label(table, SWT.NONE).setText(heading));
        parameters.forEach(parameter -> rows.add(row(parameter, entries)));
        setMinHeight(table.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        table.layout();
    }

    /** Adds the ticked ranges to a form's texts. */
    void putInto(Map<String, String> entries) {
        for (Row row : rows) {
            for (int end = 0; end < 2 && row.varied.getSelection(); end++) {
                entries.put(FormTexts.key(row.name, end), row.ends.get(end).getText());
            }
        }
    }

    private Row row(Parameter parameter, Map<String, String> entries) {
        Button varied =
                Fields.check(table, parameter.name(), parameter.description().replace("&", "&&"), on -> {});
        varied.setSelection(FormTexts.varies(entries, parameter.name()));
        List<Text> ends = new ArrayList<>();
        for (double usual : List.of(parameter.low(), parameter.high())) {
            Text field = new Text(table, SWT.BORDER | SWT.RIGHT);
            field.setText(entries.getOrDefault(
                    FormTexts.key(parameter.name(), ends.size()), Numbers.rounded(usual, END_DIGITS)));
            field.addListener(SWT.Modify, event -> varied.setSelection(true));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(40, SWT.DEFAULT)
                    .applyTo(field);
            ends.add(field);
        }
        return new Row(parameter.name(), varied, ends);
    }
}
