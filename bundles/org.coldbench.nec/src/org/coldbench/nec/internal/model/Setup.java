package org.coldbench.nec.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coldbench.nec.internal.syntax.Card;
import org.coldbench.nec.internal.syntax.CardType;
import org.coldbench.nec.internal.syntax.Notes;

/**
 * The control cards that are in force when a deck first runs, which is at the first XQ or RP after a source, or else at
 * its end. As in NEC, consecutive sources, loads or networks form a group, and a later group replaces an earlier one.
 */
final class Setup {
    private static final int MOST_FREQUENCIES = 100_000;

    /** Enough digits for any frequency that is meant, and few enough to drop the rounding of an expression. */
    private static final MathContext FREQUENCY_DIGITS = new MathContext(14);

    private static final int CLEAR = -1;
    private static final int PERFECT_GROUND = 1;

    private final double[] symbols;
    private final Notes notes;
    private final List<Card> frequencyCards = new ArrayList<>();
    private final Set<Card> laterSources = new LinkedHashSet<>();
    private final State first;

    // How the latest run differs from the first.
    private boolean otherLoads;
    private boolean otherNetworks;
    private boolean departed;

    /** What the control cards have set so far. */
    private static final class State {
        private final List<Card> sources = new ArrayList<>();
        private final List<Card> loads = new ArrayList<>();
        private final List<Card> networks = new ArrayList<>();
        private boolean grounded;

        State copy() {
            State copy = new State();
            copy.sources.addAll(sources);
            copy.loads.addAll(loads);
            copy.networks.addAll(networks);
            copy.grounded = grounded;
            return copy;
        }
    }

    Setup(List<Card> cards, double[] symbols, Notes notes) {
        this.symbols = symbols;
        this.notes = notes;
        State state = new State();
        State ran = null;
        List<Card> pending = new ArrayList<>();
        List<Card> group = null;
        for (Card card : cards) {
            if (card.type().kind() == CardType.Kind.CONTROL) {
                pending.add(card);
            }
            group = apply(card, state, group, ran == null);
            if ((card.type() == CardType.XQ || card.type() == CardType.RP) && !state.sources.isEmpty()) {
                ran = run(state, ran, pending);
            }
        }
        first = run(state, ran, pending);
    }

    /** Applies one card, and returns the group that it leaves open. */
    private List<Card> apply(Card card, State state, List<Card> open, boolean beforeRun) {
        List<Card> group =
                switch (card.type()) {
                    case EX -> state.sources;
                    case LD -> state.loads;
                    case TL, NT -> state.networks;
                    default -> null;
                };
        if (card.type() == CardType.GN) {
            state.grounded = isGround(card);
        }
        if (group == null) {
            return null;
        }
        boolean clears = clears(card);
        if (group != open && !group.isEmpty() && !clears && beforeRun) {
            notes.add(
                    card.line(),
                    card.type() + ": as in NEC, this card drops the group that starts on line "
                            + group.get(0).line()
                            + ", because other cards come between; put them together to keep both");
        }
        if (group != open || clears) {
            group.clear();
        }
        if (!clears) {
            group.add(card);
        }
        return group;
    }

    /** Whether the card only removes those of its kind. Kinds that are not supported are refused here. */
    private boolean clears(Card card) {
        if (card.type() == CardType.TL || card.type() == CardType.NT) {
            return card.integer(1, symbols) == CLEAR;
        }
        int type = card.integer(0, symbols);
        if (card.type() == CardType.EX) {
            if (type != 0) {
                throw card.error(
                        0, excitation(type) + " (EX " + type + ") is not supported; only a voltage source (EX 0) is");
            }
            return false;
        }
        if (type < CLEAR || type > Loading.CONDUCTIVITY) {
            String meaning = type == 6 ? "4nec2's trap" : type == 7 ? "4nec2's insulation" : "this load";
            throw card.error(0, meaning + " (LD " + type + ") is not supported; the types are 0 to 5");
        }
        if (type != CLEAR && card.size() < 5) {
            throw card.error("the load has no value; the fields are "
                    + String.join(", ", card.type().fields()));
        }
        return type == CLEAR;
    }

    private static String excitation(int type) {
        return switch (type) {
            case 1, 2, 3 -> "an incident plane wave";
            case 4 -> "an elementary current";
            case 5 -> "a slope-discontinuity source";
            case 6 -> "4nec2's current source";
            default -> "this excitation";
        };
    }

    private boolean isGround(Card card) {
        int type = card.integer(0, symbols);
        if (type != CLEAR && type != PERFECT_GROUND) {
            throw card.error(
                    0,
                    "finite ground (GN " + type
                            + ") is not supported; use GN 1 for perfect ground or GN -1 for free space");
        }
        return type == PERFECT_GROUND;
    }

    /** A later run adds its frequencies and sources if it is of the same antenna, and is left out with a warning if not. */
    private State run(State state, State ran, List<Card> pending) {
        List<Card> frequencies =
                pending.stream().filter(card -> card.type() == CardType.FR).toList();
        if (ran == null && !frequencies.isEmpty()) {
            // Of several FR cards NEC runs only the last, so that one leads. xnec2c runs them all.
            frequencyCards.add(frequencies.get(frequencies.size() - 1));
        }
        Card change = pending.stream()
                .filter(card -> card.type() != CardType.FR)
                .findFirst()
                .orElse(null);
        if (ran != null && change != null) {
            if (pending.stream().anyMatch(card -> card.type() == CardType.LD)) {
                otherLoads = !isSame(state.loads, ran.loads);
            }
            if (pending.stream().anyMatch(card -> card.type() == CardType.TL || card.type() == CardType.NT)) {
                otherNetworks = !isSame(state.networks, ran.networks);
            }
            departed = otherLoads || otherNetworks || state.grounded != ran.grounded;
            if (departed) {
                notes.add(
                        "later run",
                        change.line(),
                        () -> change.type() + " changes the model after it has run, and is left out: only the deck's"
                                + " first run is solved. Move it above the first XQ or RP, or to a deck of its own");
            }
        }
        if (!departed) {
            frequencyCards.addAll(frequencies);
            pending.stream()
                    .filter(card -> ran != null && card.type() == CardType.EX)
                    .forEach(laterSources::add);
        }
        pending.clear();
        return ran == null ? state.copy() : ran;
    }

    private static boolean isSame(List<Card> these, List<Card> those) {
        return these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> these.get(i).readsAs(those.get(i)));
    }

    List<Card> sources() {
        return first.sources;
    }

    /** The sources of later runs of the same antenna, as decks that find an impedance matrix have them. */
    Set<Card> laterSources() {
        return laterSources;
    }

    List<Card> loads() {
        return first.loads;
    }

    List<Card> networks() {
        return first.networks;
    }

    boolean isGrounded() {
        return first.grounded;
    }

    /** The distinct frequencies in MHz, stepped in decimal. */
    List<Double> frequencies() {
        Set<Double> all = new LinkedHashSet<>();
        long total = 0;
        for (Card card : new LinkedHashSet<>(frequencyCards)) {
            int count = Math.max(1, card.integer(1, symbols));
            total += count;
            if (total > MOST_FREQUENCIES) {
                throw card.error(1, "the deck has more than the limit of " + MOST_FREQUENCIES + " frequencies");
            }
            boolean geometric = card.integer(0, symbols) == 1;
            double start = card.positive(4, symbols);
            double step = count > 1 ? card.number(5, symbols) : 0;
            for (int i = 0; i < count; i++) {
                double megahertz = geometric ? start * Math.pow(step, i) : start + i * step;
                if (!(megahertz > 0 && Double.isFinite(megahertz))) {
                    throw card.error(5, "frequency " + (i + 1) + " is not a positive number");
                }
                all.add(new BigDecimal(megahertz, FREQUENCY_DIGITS).doubleValue());
            }
        }
        return List.copyOf(all);
    }
}
