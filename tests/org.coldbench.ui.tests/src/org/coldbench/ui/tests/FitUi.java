package org.coldbench.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.coldbench.study.SavedFit;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Ids;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Works the Fit view. */
record FitUi(Control pane) {
    static FitUi open() {
        return new FitUi(Ui.view(Ids.FIT_VIEW, Ids.FIT_PERSPECTIVE));
    }

    FitUi target(String quantity) {
        Ui.field(pane, "Target", Combo.class).setText(quantity);
        return this;
    }

    StyledText formula() {
        return Ui.field(pane, "Formula", StyledText.class);
    }

    /** Types a formula in its printed form, fits it, and returns the fit once it is the selected one. */
    SavedFit fit(String text) {
        formula().setText(text);
        Ui.click(pane, "Fit");
        return awaitSelected(text);
    }

    SavedFit awaitSelected(String name) {
        Ui.await(
                "the fit " + name,
                () -> Bench.fit().get().filter(fit -> fit.name().equals(name)));
        Ui.settle();
        return Bench.fit().get().orElseThrow();
    }

    Table table() {
        return Ui.find(
                pane,
                Table.class,
                table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Model"));
    }

    List<String> names() {
        return Stream.of(table().getItems()).map(TableItem::getText).toList();
    }

    void awaitListed(String name) {
        Ui.until("the row " + name, () -> names().contains(name));
    }
}
