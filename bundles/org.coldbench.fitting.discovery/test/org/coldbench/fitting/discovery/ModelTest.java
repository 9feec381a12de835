package org.coldbench.fitting.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.Region;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.formula.Values;
import org.junit.jupiter.api.Test;

/** Known laws stand in for the solver. A search ends by itself once it is exact, or is cancelled from the start. */
class ModelTest {
    private static final Region BOX = new Region(List.of(new Region.Side("x", 0.2, 2), new Region.Side("y", 1, 3)));

    private static Values at(Expr law, double[][] points) {
        return law.evaluate(Map.of("x", points[0], "y", points[1]), points[0].length);
    }

    private static ModelResult model(String law, int coefficients, List<BuildingBlock> blocks, Progress progress) {
        return Discovery.model(
                new ModelProblem(
                        BOX,
                        InputUnits.WAVELENGTHS,
                        Expr.name("z"),
                        OptionalDouble.of(1),
                        points -> at(Expr.parse(law), points)),
                DiscoverySettings.modelDefaults()
                        .withBudget(Duration.ofMinutes(10))
                        .withMaxCoefficients(coefficients)
                        .withThreads(1),
                blocks,
                progress);
    }

    private static String printed(ModelResult result) {
        return result.recommended().model().print(Notation.TEXT);
    }

    @Test
    void findsAnOutgoingWaveAndSnapsItsWaveNumber() {
        ModelResult result = model("(12 + 30*j)*y*exp(-j*2*pi*x)/x", 4, List.of(), Progress.NONE);
        assertEquals("(12 + 30*j)*y*exp(-2*pi*j*x)/x", printed(result));
        assertEquals(3, result.recommended().model().coefficientCount());
        assertTrue(result.recommended().error().worst() < 1e-9);
    }

    @Test
    void findsAWaveAlongADistanceAndNamesIt() {
        ModelResult result = model("40*j*exp(-j*2*pi*sqrt(x^2 + y^2))/sqrt(x^2 + y^2)", 3, List.of(), Progress.NONE);

        assertTrue(
                printed(result)
                        .matches("40\\*j\\*exp\\(-2\\*pi\\*j\\*r\\)/r, where r = sqrt\\([xy]\\^2 \\+ [xy]\\^2\\)"),
                printed(result));
    }

    @Test
    void countsTheExponentOfARealFormula() {
        ModelResult result = model("2.5*x^2/y", 2, List.of(), Progress.NONE);

        assertEquals("2.5*x^2/y", printed(result));
        assertEquals(2, result.recommended().model().coefficientCount());
    }

    @Test
    void usesABuildingBlockOfAPlugIn() {
        List<BuildingBlock> blocks = List.of(new BuildingBlock("test.step", Expr.parse("atan(u)*tanh(u)"), true));
        ModelResult result = model("7*j*atan(1.7*x)*tanh(1.7*x)/y", 2, blocks, Progress.NONE);
        assertEquals("7*j*atan(1.7*x)*tanh(1.7*x)/y", printed(result));
    }

    /** Even a constant's stated errors must be true, and points without a solution are passed over. */
    @Test
    void statedErrorsHoldOnAnIndependentSample() {
        String law = "y + j/(x - 1.234 + 0.01*j) + 0*sqrt(2.9 - y)";
        ModelResult result = model(law, 2, List.of(), Progress.cancelledWhen(() -> true));
        Random random = new Random(5);
        double[][] points = {
            random.doubles(20_000, 0.2, 2).toArray(),
            random.doubles(20_000, 1, 2.9).toArray()
        };
        Values truth = at(Expr.parse(law), points);
        Values formula = at(result.recommended().model().withRoundedNumbers().plus(Expr.parse("0*j")), points);
        int belowMedian = 0;
        for (int i = 0; i < truth.size(); i++) {
            double error =
                    Math.hypot(formula.re()[i] - truth.re()[i], formula.im()[i] - truth.im()[i]) / (truth.abs(i) + 1);
            assertTrue(error <= 1.05 * result.recommended().error().worst());
            belowMedian += error < result.recommended().error().median() ? 1 : 0;
        }
        assertEquals(0.5, belowMedian / 20_000.0, 0.1);
        assertTrue(result.unsolved() > 0);
    }

    @Test
    void saysWhenThereIsNothingToExplain() {
        assertTrue(assertThrows(InputException.class, () -> model("3 + 0*x", 2, List.of(), Progress.NONE))
                .getMessage()
                .contains("is the same throughout"));
        assertTrue(assertThrows(InputException.class, () -> model("log(-x)", 2, List.of(), Progress.NONE))
                .getMessage()
                .contains("has a value at only 0"));
    }
}
