package org.coldbench.solver.wire;

import java.util.List;
import java.util.Objects;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Wire;

/** A range of one wire, in fractions of its length. */
record Span(int wire, double from, double to) {
    /** The range of a gap, or its two ranges if it runs across the ends of a closed loop. */
    static List<Span> of(Gap gap, Wire wire) {
        double half = gap.width() / wire.length() / 2;
        double from = gap.position() - half;
        double to = gap.position() + half;
        Span main = new Span(gap.wire(), Math.max(0, from), Math.min(1, to));
        if (isClosed(wire) && (from < 0 || to > 1)) {
            return List.of(main, from < 0 ? new Span(gap.wire(), 1 + from, 1) : new Span(gap.wire(), 0, to - 1));
        }
        return List.of(main);
    }

    static Span of(Load.Distributed load) {
        return new Span(load.wire(), load.from(), load.to());
    }

    static Span of(Load.Insulation jacket) {
        return new Span(jacket.wire(), jacket.from(), jacket.to());
    }

    static boolean isClosed(Wire wire) {
        return wire instanceof Arc arc && arc.isClosed();
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Span that
                && wire == that.wire
                && Double.compare(from, that.from) == 0
                && Double.compare(to, that.to) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(wire, from, to);
    }
}
