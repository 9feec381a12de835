package org.coldbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.coldbench.geometry.Site;
import org.coldbench.nec.Deck;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final String DECK = """
            SY f=300, half=0.24, foot=-half, r=0.001
            GW 1 21 0 0 foot 0 0 half r
            GE 0
            EX 0 1 11 0 1 0
            FR 0 1 0 0 300 0
            """;

    private static Design of(String text) {
        return Design.of(Deck.parse(text, "a.nec"), Optional.of(Path.of("a.nec")));
    }

    private static double length(Design design) {
        return design.template().build(design.point()).wires().get(0).length();
    }

    @Test
    void aDerivedSymbolFollowsUntilItIsMoved() {
        Design design = of(DECK).with("half", 0.3);
        assertEquals(0.6, length(design), 1e-12);
        assertEquals(0.4, length(design.with("foot", -0.1)), 1e-12);
        assertEquals(Map.of(), design.with("half", 0.24).moved());
    }

    @Test
    void anEditWinsOverItsOwnSymbolAndLeavesTheOthersMoved() {
        Design moved = of(DECK).with(Map.of("half", 0.3, "r", 0.002));
        assertEquals(
                Map.of("r", 0.002),
                moved.after(of(DECK.replace("0.24", "0.2")).written()).moved());
        assertEquals(
                Map.of("half", 0.3),
                moved.after(of(DECK.replace(", r=0.001", "").replace(" r\n", " 0.001\n"))
                                .written())
                        .moved());
    }

    @Test
    void aChosenGroundBringsSlidersThatAreNotTheDecksAndGoWithIt() {
        Design raised = of(DECK).in(Optional.of(Site.PERFECT)).with("height", 2);
        assertEquals(
                2,
                raised.template()
                        .build(raised.point())
                        .wires()
                        .get(0)
                        .pointAt(0.5)
                        .z(),
                1e-12);
        assertTrue(raised.hasChangesToWrite());
        assertFalse(of(DECK).with(Design.FREQUENCY, 300).hasChangesToWrite());
        Design edited =
                raised.with("r", 0.002).after(of(DECK.replace("f=300", "f=301")).written());
        assertEquals(Map.of("height", 2.0, "r", 0.002), edited.moved());
        assertEquals(Map.of("r", 0.002), edited.in(Optional.empty()).moved());
    }

    @Test
    void aChosenGroundStartsFromTheDecksOwnSoil() {
        Design exact = of(DECK.replace("GE 0", "GM 0 0 0 0 0 0 0 1\nGE 1\nGN 0 0 0 0 5 0.002"))
                .in(Optional.of(Site.SOMMERFELD));
        assertEquals(0, exact.values().get("height"));
        assertEquals(5, exact.values().get("permittivity"));
        assertEquals(0.002, exact.values().get("conductivity"));
        assertEquals(0.01, exact.with("conductivity", 0.01).point().get("conductivity"));
    }

    @Test
    void aBandIsLookedAtInItsMiddle() {
        assertEquals(
                300, of(DECK.replace("1 0 0 300 0", "5 0 0 280 10")).point().get(Design.FREQUENCY));
    }

    @Test
    void theFrequencyFollowsASymbolThatSetsItUntilItIsMovedItself() {
        Design design =
                of(DECK.replace("0.24", "72/f").replace("0 0 300", "0 0 f")).with("f", 150);
        assertEquals(150, design.values().get(Design.FREQUENCY), 0.01);
        assertEquals(300, design.with(Design.FREQUENCY, 300).values().get(Design.FREQUENCY));
        assertEquals(0.96, length(design.with(Design.FREQUENCY, 300)), 1e-12);
    }
}
