package org.coldbench.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.coldbench.geometry.Site;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeckEditsTest {
    private static final String DECK = """
            SY length=10 ' in metres
            GW 1 11 0 -length/2 3 0 length/2 3 0.001
            GE 0
            EX 0 1 6 0 1 0
            FR 0 1 0 0 14 0 ' twenty metres
            EN
            """;

    private static Structure at(Template template, double mhz) {
        return template.build(template.defaults().with(Deck.FREQUENCY, mhz));
    }

    @Test
    void theGroundTheHeightAndTheFrequencyChangeAndNothingElse() {
        Template sited = Site.SOMMERFELD.placeAdjustably(Deck.parse(DECK, "deck"));
        Structure wanted = sited.build(sited.defaults().with("height", 4.5).with(Deck.FREQUENCY, 14.2));
        String expected = DECK.replace("GE 0", "GM 0 0 0 0 0 0 0 4.5 0\nGE 1\nGN 2 0 0 0 13 0.005")
                .replace(" 14 ", " 14.2 ");
        assertEquals(Optional.of(expected), DeckEdits.matching(DECK, wanted));
        assertEquals(
                Optional.of(expected.replace("\n", "\r\n")), DeckEdits.matching(DECK.replace("\n", "\r\n"), wanted));
    }

    @ParameterizedTest
    @EnumSource(Site.class)
    void anyGroundReplacesTheDecksOwn(Site site) {
        String text = DECK.replace("GE 0", "GE 1\nGN 0 0 0 0 20 0.03");
        Structure wanted = at(site.place(Deck.parse(text, "deck")), 14);
        Deck edited = Deck.parse(DeckEdits.matching(text, wanted).orElseThrow(), "deck");
        assertEquals(
                wanted.environment().description(), at(edited, 14).environment().description());
    }

    @Test
    void aBandStaysAndADeckWithoutAFrequencyGainsOne() {
        String band = DECK.replace("FR 0 1 0 0 14 0", "FR 0 5 0 0 14 0.1");
        assertEquals(Optional.of(band), DeckEdits.matching(band, at(Deck.parse(band, "deck"), 14.3)));
        String none = DECK.replaceAll("FR.*\n", "");
        assertTrue(DeckEdits.matching(none, at(Deck.parse(none, "deck"), 21))
                .orElseThrow()
                .contains("GE 0\nFR 0 1 0 0 21 0\n"));
    }

    @Test
    void otherWiresCannotBeMatched() {
        assertEquals(
                Optional.empty(), DeckEdits.matching(DECK, at(Deck.parse(DECK.replace("=10", "=11"), "deck"), 14)));
    }
}
