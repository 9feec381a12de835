package org.coldbench.solver.spectral;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1], as plain arrays for hot loops. */
record Gauss(double[] nodes, double[] weights) {
    private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
    private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

    static Gauss of(int points) {
        return RULES.computeIfAbsent(points, Gauss::compute);
    }

    private static Gauss compute(int points) {
        GaussIntegrator rule = FACTORY.legendre(points, 0, 1);
        Gauss gauss = new Gauss(new double[points], new double[points]);
        for (int i = 0; i < points; i++) {
            gauss.nodes[i] = rule.getPoint(i);
            gauss.weights[i] = rule.getWeight(i);
        }
        return gauss;
    }

    int size() {
        return nodes.length;
    }

    double integrate(DoubleUnaryOperator f, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * f.applyAsDouble(from + nodes[i] * (to - from));
        }
        return sum * (to - from);
    }
}
