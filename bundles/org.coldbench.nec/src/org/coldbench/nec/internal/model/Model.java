package org.coldbench.nec.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.nec.internal.model.Wiring.Footing;
import org.coldbench.nec.internal.syntax.Card;
import org.coldbench.nec.internal.syntax.CardType;
import org.coldbench.nec.internal.syntax.Notes;
import org.coldbench.nec.internal.syntax.Script;

/** A deck carried out for one set of symbol values. */
public final class Model {
    /** The speed of light in metres per microsecond: the wavelength at 1 MHz. */
    public static final double LIGHT_SPEED = 299.792458;

    /** What NEC uses where there is no FR card. */
    private static final double DEFAULT_MEGAHERTZ = 299.8;

    /** NEC takes a source weaker than this as one of 1 V. */
    private static final double NO_VOLTS = 1e-20;

    private final String source;
    private final double[] symbols;
    private final Notes notes;
    private final Setup setup;
    private final Wiring wiring;
    private final Addresses addresses;
    private final int symmetryCell;

    /** Draws the wires and gathers the control cards. */
    public Model(Script script, double[] symbols, Notes notes) {
        this.source = script.source();
        this.symbols = symbols;
        this.notes = notes;
        Drawing drawing = new Drawing(symbols, notes);
        List<Card> control = new ArrayList<>();
        Card end = null;
        for (Card card : script.cards()) {
            if (card.type().kind() != CardType.Kind.GEOMETRY) {
                control.add(card);
            } else if (end != null) {
                throw card.error("the geometry has already ended with GE on line " + end.line());
            } else if (card.type() == CardType.GE) {
                end = card;
            } else {
                drawing.apply(card);
            }
        }
        setup = new Setup(control, symbols, notes);
        if (drawing.runs().isEmpty()) {
            throw InputException.in(source, "the deck has no wire; draw one with GW, GA or GH");
        }
        int contact = end == null ? 0 : end.integer(0, symbols);
        if (contact > 0 && !setup.isGrounded()) {
            notes.add(
                    end.line(), "GE expects a ground but there is no GN 1, so the antenna is in free space, as in NEC");
        }
        Footing footing = !setup.isGrounded() ? Footing.FREE_SPACE : contact > 0 ? Footing.JOINED : Footing.UNJOINED;
        wiring = new Wiring(drawing.runs(), footing, notes);
        addresses = new Addresses(wiring.segments(), symbols);
        symmetryCell = drawing.symmetryCell(contact != 0);
    }

    /** The frequencies that the deck asks for, in MHz. */
    public List<Double> frequencies() {
        List<Double> frequencies = setup.frequencies();
        if (frequencies.isEmpty()) {
            notes.add(0, "there is no FR card, so the frequency is NEC's default of 299.8 MHz");
            return List.of(DEFAULT_MEGAHERTZ);
        }
        return frequencies;
    }

    /** The antenna at one frequency, in metres. */
    public Structure structure(double megahertz) {
        if (!(megahertz > 0 && Double.isFinite(megahertz) && Double.isFinite(LIGHT_SPEED / megahertz))) {
            throw InputException.in(
                    source, "the frequency must be positive, but is " + Numbers.rounded(megahertz, 6) + " MHz");
        }
        Loading loading = new Loading(wiring, symbols, megahertz * 1e6, notes);
        for (Card card : setup.loads()) {
            loading.add(card, addresses.range(card, 1));
        }
        loading.repeatEvery(symmetryCell);
        return new Structure(
                LIGHT_SPEED / megahertz,
                wiring.wires(),
                ports(),
                loading.loads(),
                setup.networks().stream().map(this::network).toList(),
                setup.isGrounded() ? Ground.PERFECT : Ground.NONE,
                true);
    }

    private List<Port> ports() {
        if (setup.sources().isEmpty()) {
            throw InputException.in(source, "the deck has no source, so no port; add a card EX 0 TAG SEGMENT 0 1 0");
        }
        Map<Gap, Port> ports = new LinkedHashMap<>();
        for (Card card : setup.sources()) {
            if (ports.put(gap(card, 1), port(card)) != null) {
                notes.add(card.line(), "EX: this source replaces an earlier one on the same segment");
            }
        }
        for (Card card : setup.laterSources()) {
            if (ports.putIfAbsent(gap(card, 1), port(card)) == null) {
                notes.add("later source", card.line(), () -> "EX: this source of a later run is a further port");
            }
        }
        return List.copyOf(ports.values());
    }

    private Port port(Card card) {
        Complex volts = complex(card, 4);
        return new Port(addresses.name(card, 1), gap(card, 1), volts.abs() < NO_VOLTS ? Complex.ONE : volts);
    }

    /** A line's negative impedance crosses it, and a length of 0 means the distance between its segments. */
    private Network network(Card card) {
        Gap first = gap(card, 0);
        Gap second = gap(card, 2);
        if (card.type() == CardType.NT) {
            return new Network.Admittances(first, second, complex(card, 4), complex(card, 6), complex(card, 8));
        }
        double ohms = card.number(4, symbols);
        if (ohms == 0) {
            throw card.error(4, "is zero or missing");
        }
        double written = card.number(5, symbols);
        double length = written > 0 ? written : centre(first).distanceTo(centre(second));
        if (length == 0) {
            throw card.error(5, "must be given, as both ends of the line are at one place");
        }
        return new Network.TransmissionLine(
                first, second, Math.abs(ohms), length, ohms < 0, complex(card, 6), complex(card, 8));
    }

    private Gap gap(Card card, int tagField) {
        return wiring.gap(addresses.segment(card, tagField), card);
    }

    private Vec3 centre(Gap gap) {
        return wiring.wires().get(gap.wire()).pointAt(gap.position());
    }

    private Complex complex(Card card, int field) {
        return new Complex(card.number(field, symbols), card.number(field + 1, symbols));
    }
}
