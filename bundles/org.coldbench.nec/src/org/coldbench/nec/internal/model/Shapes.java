package org.coldbench.nec.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.coldbench.geometry.Vec3;
import org.coldbench.nec.internal.syntax.Card;

/** The segments that one GW, GC, GA or GH card draws. As in NEC, arcs and helices are polygons. */
final class Shapes {
    private static final double LARGEST_ARC_DEGREES = 360.00001;

    /** NEC takes a length ratio this close to 1 as no taper. */
    private static final double UNIFORM_RATIO = 1e-6;

    private final Card card;
    private final double[] symbols;
    private final int tag;
    private final int segments;

    Shapes(Card card, double[] symbols, int segments) {
        this.card = card;
        this.symbols = symbols;
        this.tag = card.integer(0, symbols);
        this.segments = segments;
    }

    List<Run> wire() {
        return List.of(new Run(tag, segments, point(2), point(5), card.positive(8, symbols), card));
    }

    /** Both the lengths and the radii of the segments form geometric series. */
    List<Run> taperedWire(Card taper) {
        if (taper.integer(0, symbols) != 0) {
            throw taper.error(0, "must be 0; NEC-4's other kinds of taper are not supported");
        }
        double ratio = taper.positive(2, symbols);
        double first = taper.positive(3, symbols);
        double last = taper.positive(4, symbols);
        Vec3 start = point(2);
        Vec3 span = point(5).minus(start);
        IntToDoubleFunction fraction = Math.abs(ratio - 1) < UNIFORM_RATIO
                ? i -> (double) i / segments
                : i -> (1 - Math.pow(ratio, i)) / (1 - Math.pow(ratio, segments));
        return polygon(
                i -> start.plus(span.times(fraction.applyAsDouble(i))),
                i -> first * Math.pow(last / first, i / Math.max(1.0, segments - 1)));
    }

    List<Run> arc() {
        double bend = card.number(2, symbols);
        double from = card.number(3, symbols);
        double sweep = card.number(4, symbols) - from;
        double radius = card.positive(5, symbols);
        if (Math.abs(sweep) > LARGEST_ARC_DEGREES) {
            throw card.error(4, "the arc spans more than 360 degrees");
        }
        return polygon(
                i -> {
                    double angle = Math.toRadians(from + sweep * i / segments);
                    return new Vec3(bend * Math.cos(angle), 0, bend * Math.sin(angle));
                },
                i -> radius);
    }

    /** A negative length makes the helix left-handed, by an exchange of x and y. */
    List<Run> helix() {
        double spacing = card.number(2, symbols);
        double length = card.number(3, symbols);
        if (spacing == 0 || length == 0) {
            throw card.error(spacing == 0 ? 2 : 3, "must not be zero; NEC-4's flat spirals are not supported");
        }
        if (card.number(8, symbols) == 0) {
            throw card.error(8, "is zero; NEC-4 orders the fields of GH differently, and its form is not supported");
        }
        double radius = card.positive(8, symbols);
        double x1 = card.number(4, symbols);
        double x2 = card.number(6, symbols);
        // NEC-2 tapers a helix only if its x radii differ, and takes a zero y radius to mean a round one.
        boolean tapered = x1 != x2;
        double y1 = tapered ? card.number(5, symbols) : orElse(card.number(5, symbols), x1);
        double y2 = tapered ? orElse(card.number(7, symbols), x2) : y1;
        return polygon(
                i -> {
                    double t = (double) i / segments;
                    double z = t * Math.abs(length);
                    double x = (x1 + (x2 - x1) * t) * Math.cos(2 * Math.PI * z / spacing);
                    double y = (y1 + (y2 - y1) * t) * Math.sin(2 * Math.PI * z / spacing);
                    return length > 0 ? new Vec3(x, y, z) : new Vec3(y, x, z);
                },
                i -> radius);
    }

    private static double orElse(double value, double whenZero) {
        return value == 0 ? whenZero : value;
    }

    private List<Run> polygon(IntFunction<Vec3> corner, IntToDoubleFunction radius) {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < segments; i++) {
            runs.add(new Run(tag, 1, corner.apply(i), corner.apply(i + 1), radius.applyAsDouble(i), card));
        }
        return runs;
    }

    private Vec3 point(int field) {
        return new Vec3(card.number(field, symbols), card.number(field + 1, symbols), card.number(field + 2, symbols));
    }
}
