package org.coldbench.fitting.discovery.internal.stepwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.formula.Expr;
import org.junit.jupiter.api.Test;

/** Random formulas of the grammar, against the formula language's own evaluator and against finite differences. */
class SeriesTest {
    private static final List<String> INPUTS = List.of("x", "angle");
    private static final int ROWS = 12;

    private final RandomSource random = new RandomSource(1);
    private final Samples rows = new Samples(
            new double[][] {
                new Random(1).doubles(ROWS, 0.5, 2).toArray(),
                new Random(2).doubles(ROWS, 5, 80).toArray()
            },
            new ComplexColumn(ROWS),
            DoubleStream.generate(() -> 1).limit(ROWS).toArray());
    private final List<Variable> variables =
            Variable.of(INPUTS, new InputUnits(Set.of("angle"), Set.of(), 2 * Math.PI), rows);
    private final Grammar grammar = new Grammar(
            variables,
            new WaveNumbers(InputUnits.WAVELENGTHS),
            List.of(
                    Block.of(new BuildingBlock("a", Expr.parse("sin(u)/u^2"), false)),
                    Block.of(new BuildingBlock("b", Expr.parse("ci(u) - j*si(u)"), true))),
            false);
    private final Circuit circuit = new Circuit(rows);

    private Product product() {
        return new Product(random.uniform(-2, 2), random.oneOf(0, random.uniform(-2, 2)), grammar.drawMonomial(random))
                .times(grammar.drawBlock(List.of(), random));
    }

    /** With a bracket that comes twice, and so shares its coefficients, and with a fitted exponent. */
    private Series series() {
        Power bracket = Power.of(Block.BRACKET, product(), product());
        Power fitted = Power.of(variables.get(0), random.uniform(-2, 2));
        return Series.of(
                product().times(bracket.to(random.oneOf(1, -1, 2, -2))),
                product().times(bracket).times(fitted));
    }

    private static void assertClose(ComplexColumn expected, ComplexColumn actual, double share, Object what) {
        ComplexColumn difference = actual.copy().add(-1, 0, expected);
        assertTrue(difference.dot(difference) <= share * share * expected.dot(expected), what::toString);
    }

    @Test
    void theNormalFormAndItsTranscriptionKeepTheValueAndTheCount() {
        for (int trial = 0; trial < 100; trial++) {
            Series raw = series();
            Series normal = NormalForm.withSimplestUnits(NormalForm.of(raw));
            var written = Transcription.of(normal);
            assertClose(circuit.valuesOf(raw), written.at(INPUTS, rows.inputs()), 1e-7, written);
            assertEquals(normal.count(), written.count(), written::toString);
        }
    }

    @Test
    void aWaveNumberMayBeSharedButAChanceEqualityMayNot() {
        Power x = Power.of(variables.get(0), 1);
        Power wave = Power.of(Block.EXP, Product.of(0, -6.3, x));
        Series shared = Series.of(Product.of(4.2, 0, wave, Power.of(Block.TAN, Product.of(6.3, -0.1, x))));
        assertEquals(3, shared.count());
        assertTrue(new Roles(shared).isConsistent());
        assertFalse(new Roles(Series.of(Product.of(6.3, 0, wave))).isConsistent());
    }

    @Test
    void slopesAreThoseOfFiniteDifferences() {
        for (int trial = 0; trial < 50; trial++) {
            Series formula = series();
            double[] values = circuit.load(formula);
            int k = random.below(values.length);
            double step = 1e-6 * values[k];
            ComplexColumn value = circuit.values(values);
            double rounding = 1e-13 * Math.sqrt(value.dot(value)) / step;
            ComplexColumn slope = circuit.slopes()[k].copy();
            ComplexColumn difference = new ComplexColumn(ROWS);
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] moved = values.clone();
                moved[k] += sign * step;
                difference.add(sign / (2 * step), 0, circuit.values(moved));
            }
            assertClose(
                    difference,
                    slope,
                    1e-4 + rounding / Math.sqrt(difference.dot(difference)),
                    Transcription.of(formula));
        }
    }
}
