package org.coldbench.ui.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.coldbench.charts.model.EquationsFigure;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Vec3;
import org.coldbench.modelling.CheckedModel;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.testkit.StandIns;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.ui.Design;
import org.coldbench.ui.charts.internal.ModelSession.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The antenna's impedance is 100 L n ohms, and the slider of n has been moved to 3. */
class ModelSessionTest {
    private static final Catalog CATALOG = Catalog.of(StandIns.solver(
            "ohmic", (wire, settings) -> Solution.of(NetworkMatrix.of(1, 100 * wire.length(), 0))));

    private static final Design DESIGN = Design.of(
                    StandIns.rod(
                            List.of(new Parameter("L", "", "λ", 0.5, 0.2, 1), new Parameter("n", "", "", 1, 1, 4)),
                            values -> StraightWire.centred(Vec3.ZERO, Vec3.Z, values.get("L") * values.get("n"), 1e-4)),
                    Optional.of(Path.of("decks", "my.rod.nec")))
            .with("n", 3);

    private final ModelSession session = new ModelSession();

    private Optional<Function<Progress, CheckedModel>> begin(Map<String, String> changes) {
        Map<String, String> entries =
                new HashMap<>(Map.of("low L", "0.2", "high L", "1", "SECONDS", "3600", "COEFFICIENTS", "2"));
        entries.putAll(changes);
        entries.values().remove("unticked");
        return session.begin(new ModelForm(entries), DESIGN, CATALOG);
    }

    private Outcome found(Map<String, String> changes) {
        begin(changes).orElseThrow().apply(Progress.NONE);
        session.end();
        return session.outcome().orElseThrow();
    }

    @Test
    void whatIsNotTickedStaysAtItsSlider() {
        Outcome outcome = found(Map.of());
        assertEquals("300*L", outcome.selected().text());
        assertEquals("Z₁₁ of my.rod.nec at n=3", outcome.heading());
        assertTrue(outcome.latex().contains("Z_{11} &=& 300\\,L"), outcome.latex());
        assertInstanceOf(EquationsFigure.class, outcome.formula());
        assertEquals(Path.of("decks", "my.rod-z11"), outcome.usualFolder(Path.of("home")));
    }

    @Test
    void aNumericalModelIsCopiedAsAModuleAndIgnoresTheCoefficients() {
        Outcome outcome = found(Map.of("KIND", ModelForm.NUMERICAL, "TARGET", "z", "COEFFICIENTS", "many"));
        assertTrue(outcome.selected().error().worst() <= 0.01);
        assertTrue(outcome.numpy().contains("def model(L):"));
        assertEquals("", outcome.latex());
    }

    @Test
    void aModelOutlivesASearchThatIsCancelled() {
        Outcome first = found(Map.of());
        Function<Progress, CheckedModel> work = begin(Map.of()).orElseThrow();
        assertTrue(session.isRunning() && session.canFinishEarly());
        assertThrows(CancellationException.class, () -> work.apply(Progress.cancelledWhen(() -> true)));
        session.end();
        assertSame(first, session.outcome().orElseThrow());
        assertEquals("", session.status() + session.problem());
    }

    @Test
    void finishingEarlyStillGivesACheckedModel() {
        Function<Progress, CheckedModel> work = begin(
                        Map.of("KIND", ModelForm.NUMERICAL, "TARGET", "abs(z11 - 200)", "TOLERANCE", "1e-9"))
                .orElseThrow();
        session.finishEarly();
        assertFalse(session.canFinishEarly());
        work.apply(Progress.NONE);
        session.end();
        assertTrue(session.outcome().orElseThrow().model().missesTolerance());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            low L; unticked; Tick from 1 to 8 inputs
            high L; 0.1; the range of L
            high L; long; L:
            TARGET; z11 +; Quantity:
            TARGET; gian_dbi; Quantity:
            TARGET; z; give a tolerance
            COEFFICIENTS; 4294967298; Coefficients:
            SECONDS; 0; Seconds:
            SEED; 1.5; Seed:
            FLOOR; -1; floor
            """)
    void aBadFieldIsNamedAndNothingRuns(String field, String text, String message) {
        assertEquals(Optional.empty(), begin(Map.of(field, text)));
        assertFalse(session.isRunning());
        assertTrue(session.problem().contains(message), session.problem());
    }
}
