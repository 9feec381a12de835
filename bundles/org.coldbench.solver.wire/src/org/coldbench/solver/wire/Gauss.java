package org.coldbench.solver.wire;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [−1, 1]. */
record Gauss(double[] points, double[] weights) {
    private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

    static Gauss of(int count) {
        return RULES.computeIfAbsent(count, Gauss::compute);
    }

    int count() {
        return points.length;
    }

    private static Gauss compute(int count) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(count);
        Gauss gauss = new Gauss(new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            gauss.points[i] = rule.getPoint(i);
            gauss.weights[i] = rule.getWeight(i);
        }
        return gauss;
    }
}
