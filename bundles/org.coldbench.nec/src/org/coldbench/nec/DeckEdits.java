package org.coldbench.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.nec.internal.syntax.CardType;
import org.coldbench.nec.internal.syntax.Line;

/** Changes a deck's ground, height and frequency in its own text, so that its symbols and comments stay. */
public final class DeckEdits {
    private static final Set<CardType> GROUND = Set.of(CardType.GN, CardType.GD, CardType.UM);

    /** As NEC-2 has this ground, which counts only with an RP card of its own. 4nec2's GN 3 needs none. */
    private static final String MININEC = "(?m)^GN 1\\nGD 0 0 0 0 (\\S+ \\S+) 0 0$";

    private static final double METRES_TIMES_MHZ = 299.792458;
    private static final int DIGITS = 9;

    /** In wavelengths: well above what the written digits lose. */
    private static final double SAME_PLACE = 1e-6;

    private DeckEdits() {}

    /**
     * The text of a deck that gives a structure which differs from its own only in its surroundings, in how far it is
     * raised, and in its frequency. A deck with several frequencies keeps them.
     *
     * @return nothing if these cards cannot give that structure
     */
    public static Optional<String> matching(String text, Structure wanted) {
        try {
            Deck deck = Deck.parse(text, "the deck");
            Structure own = built(deck, wanted);
            List<String> lines = new ArrayList<>(List.of(text.split("(?<=\\n)")));
            String ending = text.contains("\r\n") ? "\r\n" : "\n";
            List<Double> frequencies = frequencies(deck);
            if (frequencies.size() == 1 && !number(frequencies.get(0)).equals(number(megahertz(wanted)))) {
                replace(lines, CardType.FR, List.of("FR 0 1 0 0 " + number(megahertz(wanted)) + " 0"), ending);
            }
            double raised = start(wanted, 0).z() - start(own, 0).z();
            boolean moves = Math.abs(raised) > SAME_PLACE * wanted.wavelength();
            if (moves || !groundCards(own).equals(groundCards(wanted))) {
                List<String> cards = new ArrayList<>(groundCards(wanted));
                if (moves) {
                    cards.add(0, "GM 0 0 0 0 0 0 0 " + number(raised) + " 0");
                }
                lines.removeIf(line -> typeOf(line).filter(GROUND::contains).isPresent());
                replace(lines, CardType.GE, cards, ending);
            }
            String edited = String.join("", lines);
            return Optional.of(edited).filter(any -> same(built(Deck.parse(edited, "the deck"), wanted), wanted));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static List<Double> frequencies(Deck deck) {
        return deck.parameters().get(deck.parameters().size() - 1).defaults();
    }

    private static Structure built(Deck deck, Structure tuned) {
        return deck.build(deck.defaults().with(Deck.FREQUENCY, megahertz(tuned)));
    }

    private static double megahertz(Structure structure) {
        return METRES_TIMES_MHZ / structure.wavelength();
    }

    private static String number(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    private static Vec3 start(Structure structure, int wire) {
        return structure.wires().get(wire).pointAt(0);
    }

    private static boolean same(Structure one, Structure other) {
        return one.wires().size() == other.wires().size()
                && IntStream.range(0, one.wires().size())
                        .allMatch(wire ->
                                start(one, wire).minus(start(other, wire)).length() <= SAME_PLACE * one.wavelength())
                && groundCards(one).equals(groundCards(other));
    }

    /** The GE card, and those that describe the surroundings. */
    private static List<String> groundCards(Structure structure) {
        return DeckWriter.write(structure, List.of())
                .text()
                .replaceAll(MININEC, "GN 3 0 0 0 $1")
                .lines()
                .filter(line -> typeOf(line)
                        .filter(type -> type == CardType.GE || GROUND.contains(type))
                        .isPresent())
                .toList();
    }

    private static Optional<CardType> typeOf(String line) {
        return Line.of(line.stripTrailing()).type();
    }

    /** Puts cards in place of each one of a type, with its comment on the last. If there is none, they follow GE. */
    private static void replace(List<String> lines, CardType type, List<String> cards, String ending) {
        boolean present = lines.stream().anyMatch(line -> typeOf(line).equals(Optional.of(type)));
        String text = String.join(ending, cards);
        lines.replaceAll(old -> {
            String bare = old.stripTrailing();
            if (!typeOf(old).equals(Optional.of(present ? type : CardType.GE))) {
                return old;
            }
            String comment = bare.substring(Line.of(bare).commentStart());
            return present ? (text + " " + comment).stripTrailing() + ending : bare + ending + text + ending;
        });
    }
}
