package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coldbench.study.SavedFit;
import org.coldbench.study.SavedFits;
import org.coldbench.ui.Bench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class FitViewTest {
    private static final String DECAY = "a*exp(-x/t)";
    private static final String LINE = "a*x + b";

    private Path file;
    private FitUi view;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = folder.resolve("decay.csv");
        openDecay(1.5);
    }

    private void openDecay(double amplitude) throws IOException {
        Random noise = new Random(1);
        Files.writeString(
                file,
                IntStream.range(0, 200)
                        .mapToObj(i -> i / 20.0 + "," + (amplitude * Math.exp(-i / 60.0) + 1e-3 * noise.nextGaussian()))
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Bench.data().clear();
        Ui.openData(file);
        view = FitUi.open();
        Ui.settle();
    }

    @Test
    void marksAnErrorAsItIsTyped() {
        view.formula().setText("a*sinn(x)");
        Ui.sees(view.pane(), "did you mean 'sin'?");
        assertEquals(2, view.formula().getStyleRanges()[0].start);
        view.formula().setText("a*sin(x)");
        Ui.sees(view.pane(), "Coefficients: a. Columns: x.");
        assertEquals(0, view.formula().getStyleRanges().length);
    }

    @Test
    void fitsComparesRoundsAndCopies() {
        view.fit(LINE);
        SavedFit decay = view.fit(DECAY);
        assertEquals(3, decay.coefficients().get("t"), 0.01);
        Ui.find(view.pane(), StyledText.class, text -> text.getText().contains("Relative error: median"));
        assertEquals(List.of(DECAY, LINE), view.names());
        view.table().getColumn(2).notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(LINE, DECAY), view.names());

        Ui.withDialog(() -> Ui.click(view.pane(), "Round…"), "Round Coefficients", dialog -> Ui.click(dialog, "OK"));
        view.awaitSelected(DECAY + ", rounded");
        Ui.click(view.pane(), "Copy LaTeX");
        Ui.sees(view.pane(), "on the clipboard");
        assertEquals("y = \\frac{3}{2}\\,\\exp\\left(-\\frac{x}{3}\\right)", Ui.clipboard());

        Ui.click(view.pane(), "Remove");
        Ui.settle();
        assertEquals(
                List.of(LINE, DECAY),
                SavedFits.load(file).stream().map(SavedFit::name).toList());
    }

    @Test
    void optionsApplyAndAreCheckedInTheirDialog() {
        Ui.withDialog(() -> Ui.click(view.pane(), "Options…"), "Fit Options", dialog -> {
            Ui.field(dialog, "Rows", Text.class).setText("q < 1");
            Ui.sees(dialog, "no column 'q'");
            Ui.field(dialog, "Rows", Text.class).setText("x < 1");
            Ui.field(dialog, "Fixed", Text.class).setText("t=3");
            Ui.click(dialog, "OK");
        });
        SavedFit fit = view.fit(DECAY);
        assertEquals(20, fit.toFit().score().observations());
        assertEquals(3, fit.coefficients().get("t"));
        assertEquals(List.of(DECAY + " (where x < 1)"), view.names());
    }

    @Test
    void savedFitsComeBackAndAreRescoredIfTheDataChanged() throws IOException {
        SavedFit fit = view.fit(DECAY);
        openDecay(1.5);
        assertEquals(fit, view.awaitSelected(DECAY));
        openDecay(3);
        assertTrue(view.awaitSelected(DECAY).toFit().score().r2() < 0.9);
        Ui.find(view.pane(), StyledText.class, text -> text.getText().contains("data have changed"));
    }

    @Test
    void aDamagedFileOfFitsIsReportedAndLeftAlone() throws IOException {
        Files.writeString(SavedFits.fileOf(file), "{ damaged");
        openDecay(1.5);
        view.fit(LINE);
        Ui.sees(view.pane(), "New fits are not saved");
        assertEquals("{ damaged", Files.readString(SavedFits.fileOf(file)));
    }

    @Test
    void aFitCanBeStoppedAndAFailureIsAMessage() {
        Table candidates = Ui.field(view.pane(), "Candidates", Table.class);
        candidates.getItem(0).setChecked(true);
        Ui.click(view.pane(), "Fit");
        Ui.click(view.pane(), "Stop");
        Ui.sees(view.pane(), "Stopped.");
        assertEquals(List.of(), view.names());

        candidates.getItem(0).setChecked(false);
        view.formula().setText("a*log(x)");
        Ui.click(view.pane(), "Fit");
        Ui.sees(view.pane(), "row 1 (line 2)");
    }

    @Test
    void theKeyboardsFocusIsNotLeftOnTheDisabledDiscoverButton() {
        Button discover =
                Ui.find(view.pane(), Button.class, button -> button.getText().equals("Discover…"));
        discover.forceFocus();
        Ui.withDialog(
                () -> Ui.click(view.pane(), "Discover…"), "Discover Formulas", dialog -> Ui.click(dialog, "Search"));
        Ui.window().forceActive();
        Ui.until("the focus on the table of fits", view.table()::isFocusControl);
        Ui.command("org.coldbench.ui.stop");
    }

    @Test
    void discoveryFillsTheTableAndStoppingKeepsItsFinds() {
        Ui.withDialog(
                () -> Ui.command("org.coldbench.ui.fitting.discover"),
                "Discover Formulas",
                dialog -> Ui.click(dialog, "Search"));
        view.awaitListed("discovered.2");
        Ui.command("org.coldbench.ui.stop");
        Ui.settle();
        assertFalse(view.names().isEmpty());
        assertEquals(view.names().size(), SavedFits.load(file).size());
    }
}
