package org.coldbench.fitting.discovery.internal.stepwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.junit.jupiter.api.Test;

class ReadabilityTest {
    private final Samples rows = new Samples(new double[][] {{0.5, 2}, {15, 90}}, new ComplexColumn(2), new double[2]);
    private final List<Variable> variables = Variable.of(List.of("x", "y"), InputUnits.WAVELENGTHS, rows);
    private final Power x = Power.of(variables.get(0), 1);

    private static Series times(Power... factors) {
        return Series.of(Product.of(7.7, 0, factors));
    }

    private static boolean allowed(Power... factors) {
        Series formula = times(factors);
        return Readability.allows(formula, formula.count(), 0);
    }

    private Power wave(double k, Power length) {
        return Power.of(Block.EXP, Product.of(0, -k, length));
    }

    @Test
    void whatOnlyBendsACurveIsRuledOut() {
        Power pole = Power.of(Block.BRACKET, Product.of(1, 0, x), Product.of(0.3, 0.1))
                .to(-1);
        Power fraction = Power.of(Block.BRACKET, Product.of(1, 0, x.to(2)), Product.of(0.4, 0, pole));

        assertTrue(allowed(wave(6.1, x), fraction));
        assertFalse(allowed(Power.of(Block.BRACKET, Product.of(1, 0), Product.of(0.6, 0, fraction.to(-1)))));
        assertFalse(allowed(wave(6.1, wave(1.7, x))));
        assertFalse(allowed(wave(6.1, x.to(1.1))));
        assertFalse(allowed(x.to(9.5)));
        assertFalse(allowed(Power.of(Block.COS, Product.of(1.3, 6.4, x))), "an exponential in disguise");
    }

    @Test
    void aDecayAlongAnInputReadsBetterThanOneAlongARatio() {
        Power y = Power.of(variables.get(2), 1);
        Series alongInput = times(Power.of(Block.EXP, Product.of(-0.7, 0, x)), y.to(-1));
        Series alongRatio = times(Power.of(Block.EXP, Product.of(-0.7, 0, x, y.to(-1))));

        assertTrue(alongRatio.size() > alongInput.size() + 6);
    }

    @Test
    void anExponentDoesNotHideAsALogarithm() {
        Samples wide = new Samples(new double[][] {{0.01, 2}}, new ComplexColumn(2), new double[2]);
        Power log =
                Power.of(Variable.of(List.of("x"), InputUnits.WAVELENGTHS, wide).get(1), 1);

        assertTrue(allowed(log));
        assertFalse(allowed(Power.of(Block.EXP, Product.of(0.3, 0, log))));
    }

    @Test
    void aBlockHasNoExponentThatAFitWouldVary() {
        Power sine = Power.of(Block.SIN, Product.of(1.3, 0, x));

        assertTrue(allowed(sine.to(Series.HIGHEST_WHOLE)));
        assertFalse(allowed(sine.to(Series.HIGHEST_WHOLE + 1)));
        assertFalse(allowed(sine.to(1e17)));
    }

    @Test
    void aDriftedWaveNumberIsHeldAtTheNaturalOneAndStillCounted() {
        Series drifted = times(wave(6.05, x), x.to(-1));
        Grammar grammar = new Grammar(variables, new WaveNumbers(InputUnits.WAVELENGTHS), List.of(), false);

        Series held = grammar.snapped(drifted).get(0);

        assertEquals(
                -2 * Math.PI, held.factors().get(0).argument().terms().get(0).im());
        assertEquals(2, held.count());
        assertEquals(1, new Circuit(rows).load(held).length);
        assertTrue(held.size() < drifted.size());
        assertEquals(List.of(), grammar.snapped(times(wave(4.5, x))));
    }

    @Test
    void onlyAnAngleHasASine() {
        InputUnits angular = new InputUnits(Set.of("y"), Set.of(), 1);

        assertFalse(variables.stream().anyMatch(Variable::isAngular));
        assertEquals(
                2,
                Variable.of(List.of("x", "y"), angular, rows).stream()
                        .filter(Variable::isAngular)
                        .count());
    }
}
