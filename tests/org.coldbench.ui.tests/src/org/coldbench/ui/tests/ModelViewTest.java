package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coldbench.charts.CurveChart;
import org.coldbench.charts.Notice;
import org.coldbench.charts.model.EquationsFigure;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Ids;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ModelViewTest {
    @TempDir
    Path folder;

    private Control view;

    @BeforeEach
    void open() throws IOException {
        Ui.edit(Files.writeString(folder.resolve("dipole.nec"), BandViewTest.DECK));
        Ui.await("the antenna", Designs.front()::get);
        view = Ui.view(Ids.MODEL_VIEW, Ids.EXPLORE_PERSPECTIVE);
        Ui.field(view, "Seconds", Text.class).setText("100000");
    }

    @Test
    void aBandBecomesACircuitWhoseFilesAreSavedBesideTheDeck() {
        Ui.click(view, "Find Model");
        Ui.sees(view, "Tick from 1 to 8 inputs");
        Ui.choose(Ui.field(view, "Quantity", Combo.class), "z");
        Ui.click(view, "frequency_mhz");
        Ui.click(view, "Find Model");
        ChartUi.figure(view, Notice.class, notice -> notice.title().equals("The tolerance is met"));
        ChartUi.figure(view, CurveChart.class, chart -> chart.x().unit().equals("MHz"));
        Table table = Ui.find(view, Table.class, any -> true);
        assertTrue(Double.parseDouble(table.getItem(0).getText(3)) <= 0.01);

        Ui.withDialog(
                () -> Ui.click(view, "Save Files…"), "Save the Model's Files", dialog -> Ui.click(dialog, "Save"));
        Ui.find(view, Button.class, button -> button.getText().equals("Open Report") && button.isEnabled());
        assertTrue(Files.exists(folder.resolve("dipole-z/model.cir")));
        assertTrue(Files.exists(folder.resolve("dipole-z/report.html")));
    }

    @Test
    void aSearchCanBeCancelledOrFinishedEarlyAndItsFormulaCopied() {
        Ui.click(view, "length");
        Ui.click(view, "Find Model");
        Ui.click(view, "Cancel");
        Ui.find(view, Button.class, button -> button.getText().equals("Find Model") && button.isEnabled());
        assertFalse(Ui.shows(view, "Z₁₁ of"));

        Ui.click(view, "Find Model");
        Ui.sees(view, "Searching");
        Ui.click(view, "Finish Now");
        EquationsFigure formula = ChartUi.figure(view, EquationsFigure.class, any -> true);
        assertEquals("Z11", formula.rows().get(0).left().orElseThrow().toString());
        Ui.sees(view, "Z₁₁ of dipole.nec");
        Ui.click(view, "Copy LaTeX");
        assertTrue(Ui.clipboard().startsWith("\\begin{eqnarray}\nZ_{11}"), Ui.clipboard());
    }
}
