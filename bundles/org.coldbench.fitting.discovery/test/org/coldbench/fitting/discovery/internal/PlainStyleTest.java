package org.coldbench.fitting.discovery.internal;

import static org.coldbench.fitting.discovery.internal.Factor.call;
import static org.coldbench.fitting.discovery.internal.Factor.group;
import static org.coldbench.fitting.discovery.internal.Samples.X;
import static org.coldbench.fitting.discovery.internal.Samples.Y;
import static org.coldbench.fitting.discovery.internal.Term.of;
import static org.coldbench.fitting.discovery.internal.Term.plus;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.junit.jupiter.api.Test;

class PlainStyleTest {
    private static final Table ROWS = Samples.scattered("x", 50, 0);
    private static final Style PLAIN =
            new PlainStyle(Samples.NAMES, InputUnits.WAVELENGTHS, new Domain(ROWS, new RandomSource(1)));
    private static final Factor DISTANCE =
            group(plus(X.to(2)), of(0.3, Y.to(2))).to(0.5);
    private static final Factor WAVE = call(Kind.SIN, of(6, X));

    private static boolean allowed(Factor... factors) {
        return PLAIN.allows(Sum.of(of(2, factors)));
    }

    @Test
    void wavesLinesAndPhasesArePlain() {
        assertTrue(allowed(call(Kind.SIN, of(6, DISTANCE), of(0.4)), DISTANCE.to(-0.5)));
        assertTrue(allowed(call(Kind.ABS_TAN, Sum.of(of(3, X)), Sum.of(of(0.1, X.to(0.5))))));
        assertTrue(allowed(call(Kind.ATAN, of(4, WAVE), of(-0.3))));
    }

    @Test
    void whatOnlyBendsACurveIsNot() {
        assertFalse(allowed(call(Kind.COS, of(6, Y), of(0.5, WAVE))), "a function of a function");
        assertFalse(allowed(call(Kind.SIN, of(6, X.to(2)))), "a bent phase");
        assertFalse(allowed(call(Kind.SIN, of(6, X, Y))), "a length times a length");
        assertFalse(allowed(group(plus(Y), of(0.4, X.to(-1))).to(0.5)), "a root that is no distance");
        assertFalse(allowed(call(Kind.TANH, of(2, X))));
    }

    @Test
    void aWeightOfOneThatTheUnitsDoNotExplainBecomesACoefficient() {
        Sum lucky = Sum.of(of(2, call(Kind.COS, plus(X)), group(plus(), plus(Y.to(-1)))), plus(Y));
        Sum natural = Sum.of(of(2, group(plus(), plus(X, Y.to(-1))), group(plus(X), plus(Y))));

        assertFalse(PLAIN.allows(lucky));
        assertEquals(4, PLAIN.adapted(lucky).count());
        assertEquals(natural, PLAIN.adapted(natural));
    }

    @Test
    void adaptingKeepsTheValuesAndIsDoneOnce() {
        RandomSource random = new RandomSource(3);
        for (int i = 0; i < 500; i++) {
            Sum formula = Normalizer.normalize(Samples.anyFormula(random, 2));
            Sum adapted = PLAIN.adapted(formula);
            double[] values = ROWS.newTape().evaluate(formula);

            assertArrayEquals(values, ROWS.newTape().evaluate(adapted), 0);
            assertEquals(adapted.count(), PLAIN.adapted(adapted).count());
        }
    }

    /** The rows ripple with a bent phase, which the free search may follow and the plain one may not. */
    @Test
    void aSearchInThePlainStyleReportsNothingOdd() {
        Table rows = Samples.scattered("exp(-x)*sin(3*y^1.3) + 0.2*x", 150, 0);
        RandomSource random = new RandomSource(1);
        int[] tasks = {0};
        Search search = new Search(rows, new Domain(rows, random), 5, List.of(PLAIN), random, () -> tasks[0] > 5);

        search.run(1, () -> false, findings -> tasks[0]++);

        assertTrue(search.findings().members().stream().allMatch(member -> PLAIN.allows(member.formula())));
        assertTrue(search.findings().knee().error() < 0.2);
    }
}
