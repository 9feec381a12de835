package org.coldbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.coldbench.charts.CurveChart;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Site;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.ui.Bench;
import org.coldbench.ui.Design;
import org.coldbench.ui.Designs;
import org.coldbench.ui.Ids;
import org.coldbench.ui.TextFileEditor;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

@ExtendWith(CleanWorkbench.class)
class OptimiserTest {
    /** A dipole with a reflector, in which one symbol scales everything. */
    private static final String DECK = """
            SY scale=1, driven=1.1, reflector=1.06, space=0.4
            GW 1 11 0 0 -driven/2 0 0 driven/2 0.0005
            GW 2 11 -space 0 -reflector/2 -space 0 reflector/2 0.0005
            GS 0 0 scale
            GE 0
            EX 0 1 6 0 1 0
            FR 0 3 0 0 140 5
            """;

    @TempDir
    Path folder;

    private TextFileEditor editor;

    private Control open(String deck, String viewId) throws IOException {
        editor = Ui.edit(Files.writeString(folder.resolve("beam.nec"), deck));
        Ui.await("the antenna", Designs.front()::get);
        return Ui.view(viewId, Ids.EXPLORE_PERSPECTIVE);
    }

    private static Map<String, Double> moved() {
        return Ui.await(
                "new values", () -> Designs.front().get().map(Design::moved).filter(values -> !values.isEmpty()));
    }

    private static void goal(Control view, String objective, String conditions) {
        Ui.choose(Ui.all(view, Combo.class).get(1), objective);
        Ui.field(view, "Subject to", Text.class).setText(conditions);
        Ui.field(view, "Seconds", Text.class).setText("100000");
    }

    @Test
    void oneClickResonatesTheDrivenElement() throws IOException {
        Control view = open(DECK, Ids.BAND_VIEW);
        Ui.click(view, "Resonate");
        assertEquals(Set.of("driven"), moved().keySet());
        BandViewTest.reads(view, "Resonant at", 145, 0.3);
    }

    @Test
    void anAntennaThatCannotResonateIsLeftAsItIs() throws IOException {
        Ui.click(open(BandViewTest.DECK.replace("length=1", "length=0.3"), Ids.BAND_VIEW), "Resonate");
        Ui.sees(Ui.dialog("The antenna cannot be resonated"), "No value of length");
        assertEquals(Map.of(), Designs.front().get().orElseThrow().moved());
    }

    @Test
    void theWinnerMeetsItsConditionAndGoesIntoTheDeckAsOneEdit() throws IOException {
        Control view = open(BandViewTest.DECK, Ids.OPTIMISER_VIEW);
        goal(view, "gain_dbi", "swr(z0=72) <= 2");
        Ui.click(view, "Optimise");
        Ui.sees(view, "Tick the dimensions");
        Ui.click(view, "length");
        Ui.click(view, "Optimise");
        Ui.sees(view, "every condition is met on a finer mesh");
        // A longer dipole has more gain, so the winner is as long as the condition allows.
        double length = moved().get("length");
        assertTrue(length > 1 && length < 1.1, moved().toString());
        Table table = Ui.find(view, Table.class, any -> true);
        assertEquals(2, Double.parseDouble(table.getItem(0).getText(5)), 0.05);
        assertTrue(table.getItem(1).getText(3).startsWith("±"));
        ChartUi.figure(view, CurveChart.class, chart -> chart.y().label().equals("gain_dbi"));
        Ui.click(view, "Write to Deck");
        assertEquals(
                BandViewTest.DECK.replace("length=1", "length=" + length),
                editor.document().get());
        editor.viewer().getUndoManager().undo();
        assertEquals(BandViewTest.DECK, editor.document().get());
    }

    @Test
    void theFrequencyAndTheGroundOfASearchGoIntoTheDeckToo() throws IOException {
        String deck = DECK.replace("FR 0 3 0 0 140 5", "FR 0 1 0 0 140 0");
        Control view = open(deck, Ids.OPTIMISER_VIEW);
        Designs.show(Designs.front()
                .get()
                .orElseThrow()
                .in(Optional.of(Site.PERFECT))
                .with("height", 3));
        goal(view, "swr", "");
        Ui.field(view, "At MHz", Text.class).setText("146");
        Ui.click(view, "driven");
        Ui.click(view, "Optimise");
        Ui.sees(view, "The sliders now have these values");
        Ui.click(view, "Write to Deck");
        String written = editor.document().get();
        assertTrue(written.contains("GM 0 0 0 0 0 0 0 3 0\nGE 1\nGN 1\n") && written.contains(" 146 0"), written);
        Ui.settle();
        assertFalse(Designs.front().get().orElseThrow().hasChangesToWrite());
        editor.viewer().getUndoManager().undo();
        assertEquals(deck, editor.document().get());
    }

    @Test
    void stoppingKeepsTheBestSoFarAndSaysWhatIsNotMet() throws IOException {
        // This solver answers for a few designs and then waits, so the search cannot end by itself.
        Solver wire = Bench.catalog().solver("wire");
        AtomicInteger answers = new AtomicInteger(Integer.MAX_VALUE);
        Solver stalling = new Solver() {
            @Override
            public String id() {
                return "stalling";
            }

            @Override
            public String description() {
                return "waits when a test says";
            }

            @Override
            public int speedRank() {
                return Integer.MAX_VALUE;
            }

            @Override
            public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
                while (answers.get() <= 0) {
                    progress.checkCancelled();
                    LockSupport.parkNanos(1_000_000);
                }
                answers.decrementAndGet();
                return wire.solve(structure, settings, progress);
            }
        };
        ServiceRegistration<Solver> registration =
                FrameworkUtil.getBundle(Bench.class).getBundleContext().registerService(Solver.class, stalling, null);
        try {
            Control view = open(DECK, Ids.OPTIMISER_VIEW);
            goal(view, "swr", "gain_dbi >= 30");
            Ui.field(view, "At MHz", Text.class).setText("144,146");
            Stream.of("driven", "space").forEach(name -> Ui.click(view, name));
            answers.set(40);
            Ui.click(view, "Optimise");
            Ui.sees(view, "the best of");
            Ui.click(view, "Stop");
            Ui.sees(view, "stopped after");
            Ui.sees(view, "the condition gain_dbi >= 30 is not met");
            Ui.sees(view, "the worst of 2 values");
            Ui.sees(view, "The sliders now have these values");
            Ui.click(view, "Take Back");
            assertEquals(Map.of(), Designs.front().get().orElseThrow().moved());
        } finally {
            registration.unregister();
        }
    }
}
