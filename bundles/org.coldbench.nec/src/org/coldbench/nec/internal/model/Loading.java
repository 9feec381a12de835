package org.coldbench.nec.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Load;
import org.coldbench.nec.internal.model.Wiring.Segment;
import org.coldbench.nec.internal.syntax.Card;
import org.coldbench.nec.internal.syntax.Notes;

/** Turns LD cards into loads at one frequency. Loads on one segment add in series. */
final class Loading {
    private static final int SERIES = 0;
    private static final int PARALLEL = 1;
    private static final int SERIES_PER_METRE = 2;
    private static final int PARALLEL_PER_METRE = 3;
    private static final int IMPEDANCE = 4;
    static final int CONDUCTIVITY = 5;

    /** Bounds the time that many cards over many segments can take. */
    private static final long MOST_LOADINGS = 1_000_000;

    private final Wiring wiring;
    private final List<Segment> segments;
    private final double[] symbols;
    private final double omega;
    private final Notes notes;
    private final Complex[] lumped;
    private final Complex[] perMetre;
    private final Card[] loadedBy;
    private long loadings;

    Loading(Wiring wiring, double[] symbols, double hertz, Notes notes) {
        this.wiring = wiring;
        this.segments = wiring.segments();
        this.symbols = symbols;
        this.omega = 2 * Math.PI * hertz;
        this.notes = notes;
        this.lumped = new Complex[segments.size()];
        this.perMetre = new Complex[segments.size()];
        this.loadedBy = new Card[segments.size()];
    }

    void add(Card card, List<Integer> range) {
        int type = card.integer(0, symbols);
        loadings += range.size();
        if (loadings > MOST_LOADINGS) {
            throw card.error("the deck loads segments more than the limit of " + MOST_LOADINGS + " times");
        }
        if (type == CONDUCTIVITY && card.isNumber(5) && card.number(5, symbols) > 1) {
            notes.add(card.line(), "LD: as in NEC-2, the wire is non-magnetic and the permeability is not used");
        }
        Complex[] sums = type == SERIES || type == PARALLEL || type == IMPEDANCE ? lumped : perMetre;
        Map<Run, Complex> byRun = new HashMap<>();
        for (int segment : range) {
            Complex ohms = byRun.computeIfAbsent(segments.get(segment).run(), run -> impedance(card, type, run));
            sums[segment] = sums[segment] == null ? ohms : sums[segment].add(ohms);
            if (sums[segment].isInfinite() || sums[segment].isNaN()) {
                throw card.error("the load is an open circuit");
            }
            loadedBy[segment] = card;
        }
    }

    private Complex impedance(Card card, int type, Run run) {
        if (type == CONDUCTIVITY) {
            return SkinEffect.ohmsPerMetre(run.radius(), card.positive(4, symbols), omega);
        }
        if (type == IMPEDANCE) {
            return new Complex(card.number(4, symbols), card.number(5, symbols));
        }
        // NEC multiplies each of R, L and C per metre by the length of the segment.
        double length = type == SERIES_PER_METRE || type == PARALLEL_PER_METRE ? run.segmentLength() : 1;
        double resistance = card.number(4, symbols) * length;
        double reactance = omega * card.number(5, symbols) * length;
        double susceptance = omega * card.number(6, symbols) * length;
        if (type == SERIES || type == SERIES_PER_METRE) {
            return new Complex(resistance, reactance - inverseOrAbsent(susceptance)).divide(length);
        }
        return new Complex(inverseOrAbsent(resistance), susceptance - inverseOrAbsent(reactance))
                .reciprocal()
                .divide(length);
    }

    /** A zero on the card means that the part is not there. */
    private static double inverseOrAbsent(double value) {
        return value == 0 ? 0 : 1 / value;
    }

    /** After GR or GX, NEC gives every cell of the symmetry the loads of the first, whatever the cards say. */
    void repeatEvery(int cell) {
        for (int i = cell; i < segments.size(); i++) {
            int model = i % cell;
            if (differ(lumped[i], lumped[model]) || differ(perMetre[i], perMetre[model])) {
                notes.add(
                        (loadedBy[i] == null ? loadedBy[model] : loadedBy[i]).line(),
                        "LD: as in NEC, each copy made by GR or GX takes the loads of the original and no others;"
                                + " copy with GM to load them differently");
                lumped[i] = lumped[model];
                perMetre[i] = perMetre[model];
                loadedBy[i] = loadedBy[model];
            }
        }
    }

    private static boolean differ(Complex a, Complex b) {
        return a == null || b == null ? a != b : a.subtract(b).abs() > 1e-9 * a.abs();
    }

    List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            if (lumped[i] != null && lumped[i].abs() > 0) {
                loads.add(new Load.Lumped(wiring.gap(i, loadedBy[i]), lumped[i]));
            }
            boolean goesOn = i + 1 < segments.size()
                    && segments.get(i + 1).wire() == segment.wire()
                    && Objects.equals(perMetre[i + 1], perMetre[i]);
            if (!goesOn) {
                if (perMetre[i] != null && perMetre[i].abs() > 0 && segment.wire() >= 0) {
                    loads.add(new Load.Distributed(
                            segment.wire(), segments.get(first).from(), segment.to(), perMetre[i]));
                }
                first = i + 1;
            }
        }
        return loads;
    }
}
