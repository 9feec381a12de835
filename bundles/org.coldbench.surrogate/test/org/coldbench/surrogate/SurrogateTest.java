package org.coldbench.surrogate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Region;
import org.coldbench.surrogate.internal.Response;
import org.junit.jupiter.api.Test;

class SurrogateTest {
    private static final Response WHOLE = Circuits.twoPort(Response.Network.WHOLE);
    private static final Response REAL = new Response.Plain(false, 1);

    @Test
    void aMatrixIsWithinItsStatedErrorReciprocalAndPassiveEverywhere() {
        Surrogate model = Circuits.of(Circuits.PLANE, 0.003, WHOLE, at -> Circuits.tee(at[0], at[1]));
        assertTrue(model.meetsTolerance());
        for (int step = 0; step < 101 * 101; step++) {
            double f = 80 + 0.6 * (step / 101);
            double coupling = step % 101 / 100.0;
            double[] z = model.value(f, coupling);
            assertTrue(Circuits.error(z, Circuits.tee(f, coupling))
                    <= 1.05 * model.error().worst());
            assertTrue(z[2] == z[4] && z[3] == z[5] && Circuits.leastEigenvalue(z) >= 0, Arrays.toString(z));
        }
        assertEquals(
                "lambda = 1.001 is outside the model's range, 0 to 1",
                assertThrows(InputException.class, () -> model.value(100, 1.001))
                        .getMessage());
        assertThrows(InputException.class, () -> model.value(Double.NaN, 1));
    }

    @Test
    void aPolynomialInSixInputsTakesItsOwnTermsAndFarFewerPointsThanAGrid() {
        Region cube = new Region(IntStream.range(0, 6)
                .mapToObj(k -> new Region.Side("x" + k, -1, 1))
                .toList());
        // The last term vanishes along every axis through the middle.
        Surrogate model = Circuits.of(cube, 1e-6, REAL, x ->
                new double[] {2 + 4 * Math.pow(x[0], 3) - 3 * x[0] + x[1] * x[2] * x[5], 0});
        assertEquals(2 - 1 + 0.024, model.value(0.5, 0.2, 0.3, 1, -1, 0.4)[0], 1e-6);
        assertTrue(model.describe().matches("a Chebyshev series of [34] terms"), model.describe());
        assertTrue(model.points() < Math.pow(5, 6), () -> model.points() + " points");
    }

    @Test
    void aJumpCannotBeModelledAndIsPointedOut() {
        Region line = new Region(List.of(new Region.Side("x", 0, 1)));
        Surrogate model = Circuits.of(line, 0.01, REAL, x -> new double[] {x[0] < 0.3 ? 0 : 1, 0});
        assertFalse(model.meetsTolerance());
        assertEquals(0.3, model.error().worstAt().get("x"), 0.01);
    }

    /** A step of the solver's mesh, in a strip of y. It is highest at the very end of x, and has a false summit before that. */
    @Test
    void theHuntFollowsARidgeToItsEnd() {
        Region square = new Region(List.of(new Region.Side("x", 0, 1), new Region.Side("y", 0, 1)));
        DoubleUnaryOperator height = x -> 1e-3 * (1 + 0.05 * Math.sin(Math.PI * x) + 0.3 * Math.exp(-60 * x));
        Surrogate model = Circuits.of(square, 0.01, REAL, at ->
                new double[] {1 + (Math.abs(at[1] - 0.377) < 0.002 ? height.applyAsDouble(at[0]) : 0), 0});
        assertEquals(1.3e-3 / 2, model.error().worst(), 1e-5);
    }

    @Test
    void aNetworkOverFrequencyIsARationalFunctionFromFewSolves() {
        Surrogate model = Circuits.of(Circuits.BAND, 0.001, WHOLE, at -> Circuits.tee(at[0], 1));
        assertTrue(
                model.meetsTolerance() && model.describe().contains("poles") && model.points() < 100, model.describe());
        for (double mhz = 50; mhz <= 300; mhz += 0.25) {
            assertTrue(Circuits.error(model.value(mhz), Circuits.tee(mhz, 1))
                    <= 1.05 * model.error().worst());
        }
    }

    @Test
    void whatNoCircuitCanDoIsLeftToASeries() {
        // The reactance of a lossless network can only rise with frequency.
        Surrogate model = Circuits.of(Circuits.BAND, 0.01, new Response.Network(1, 100, 0, 50), at ->
                new double[] {0, 40 - 0.2 * at[0]});
        assertTrue(model.meetsTolerance() && model.describe().contains("Chebyshev"), model.describe());
        assertTrue(model.warnings().get(0).startsWith("no passive circuit"));
    }

    @Test
    void noiseInATableIsSmoothedAwayAndNotPassedOffAsMet() {
        Random random = new Random(1);
        Dataset noisy = Circuits.table(
                201,
                2,
                mhz -> Arrays.stream(Circuits.tee(mhz, 1))
                        .map(part -> part + 0.3 * random.nextGaussian())
                        .toArray());
        Surrogate model = Surrogate.fit(
                noisy,
                Optional.of(new Region.Side("frequency_mhz", 60, 200)),
                Circuits.goal(0.002),
                Progress.NONE,
                () -> false);
        assertFalse(model.meetsTolerance());
        for (double mhz = 60; mhz <= 200; mhz++) {
            assertTrue(Circuits.error(model.value(mhz), Circuits.tee(mhz, 1))
                    < model.error().worst());
        }
        assertThrows(InputException.class, () -> model.value(201));
    }

    @Test
    void aBandWhoseEndsLieBetweenRowsIsCoveredAndOneBeyondThemIsPointedOut() {
        Dataset table = Circuits.table(51, 2, mhz -> Circuits.tee(mhz, 1));
        Surrogate within = fit(table, 62, 203);
        assertEquals(List.of(), within.warnings());
        assertTrue(Circuits.error(within.value(62), Circuits.tee(62, 1)) < 0.01);
        assertTrue(fit(table, 100, 400).warnings().get(0).endsWith("only from 100 to 300 MHz"));
    }

    @Test
    void anActiveDeviceIsToldWhyNoCircuitFitsIt() {
        Surrogate model = fit(Circuits.table(12, 1, mhz -> new double[] {-50, mhz / 1e4}), 50, 300);
        // The nearest passive impedance is 0, which is off by 50 / (50 + 50).
        assertTrue(model.warnings().get(0).endsWith("that alone makes an error of 0.5"), model.warnings()::toString);
    }

    private static Surrogate fit(Dataset table, double low, double high) {
        Optional<Region.Side> band = Optional.of(new Region.Side("frequency_mhz", low, high));
        return Surrogate.fit(table, band, Circuits.goal(0.01), Progress.NONE, () -> false);
    }

    @Test
    void aTableThatIsTooShortOrHasAnotherInputIsRefused() {
        Dataset table = Circuits.table(9, 2, mhz -> Circuits.tee(mhz, 1));
        assertTrue(refusal(table.rows(new int[] {0, 1, 2})).contains("at least 8 frequencies"));
        assertTrue(refusal(table.rows(new int[] {0, 1, 2, 3, 4, 5, 6, 7, 0})).contains("50 MHz occurs twice"));
        assertTrue(refusal(Circuits.table(9, 1, mhz -> new double[] {Double.NaN, 0}))
                .contains("not finite"));
    }

    private static String refusal(Dataset table) {
        return assertThrows(
                        InputException.class,
                        () -> Surrogate.fit(table, Optional.empty(), Circuits.goal(0.01), Progress.NONE, () -> false))
                .getMessage();
    }
}
