package org.coldbench.fitting.discovery.internal;

import java.util.Arrays;

/**
 * A function of the target that may be simpler than the target itself: the square of a distance is a plain sum, and so
 * is the reciprocal of a resonance. It applies to a target that keeps to one sign.
 */
enum Link {
    SQUARE(2),
    RECIPROCAL(-1),
    RECIPROCAL_SQUARE(-2),
    LOGARITHM(0);

    /** Noise may carry this share of the rows across zero. */
    private static final double STRAY_SHARE = 0.02;

    /** Values below this share of the mean are treated as that large, as their transform is mostly noise. */
    private static final double SMALLEST = 0.01;

    private final int power;

    Link(int power) {
        this.power = power;
    }

    static boolean appliesTo(Table table) {
        double mean = table.mean();
        return Arrays.stream(table.target()).filter(y -> !(y / mean > 0)).count() <= STRAY_SHARE * table.rows();
    }

    /** The table with the function of target/mean as its target, weighted to have the same errors to first order. */
    Table apply(Table table) {
        double mean = table.mean();
        double[] target = new double[table.rows()];
        double[] scale = new double[table.rows()];
        for (int i = 0; i < target.length; i++) {
            double y = Math.max(table.target()[i] / mean, SMALLEST);
            target[i] = power == 0 ? Math.log(y) : Math.pow(y, power);
            double slope = Math.max(1, Math.abs(power)) * Math.pow(y, power - 1);
            scale[i] = table.scale()[i] * Math.abs(mean) / slope;
        }
        return new Table(table.inputs(), target, scale, table.floor());
    }

    /** A formula for the target, from one for its function. Its weight is left for a fit to find. */
    Sum invert(Sum formula) {
        return Sum.of(Term.of(
                1,
                power == 0
                        ? Factor.call(Kind.EXP, formula)
                        : Factor.call(Kind.GROUP, formula).to(1.0 / power)));
    }
}
