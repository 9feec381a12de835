package org.coldbench.solver.wire.internal;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [−1, 1]. */
public record Gauss(double[] points, double[] weights) {
    /** More than any mesh or table asks for. */
    public static final int MOST_POINTS = 31;

    /** Threads that race to fill a place make the same rule. */
    private static final Gauss[] RULES = new Gauss[MOST_POINTS + 1];

    private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();

    public static Gauss of(int count) {
        Gauss rule = RULES[count];
        if (rule == null) {
            rule = compute(count);
            RULES[count] = rule;
        }
        return rule;
    }

    public int count() {
        return points.length;
    }

    private static Gauss compute(int count) {
        GaussIntegrator rule = FACTORY.legendre(count);
        double[] points = new double[count];
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            points[i] = rule.getPoint(i);
            weights[i] = rule.getWeight(i);
        }
        return new Gauss(points, weights);
    }
}
