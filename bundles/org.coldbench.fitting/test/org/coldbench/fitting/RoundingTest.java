package org.coldbench.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.coldbench.core.Progress;
import org.coldbench.data.Dataset;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private final Fitter fitter = Fitter.create();

    @Test
    void recoversFractionsAndMultiplesOfPiFromNoisyData() {
        Random noise = new Random(1);
        Dataset data = Tables.curve(
                0, 4, 400, x -> 2.5 * Math.sin(2 * Math.PI * x + Math.PI / 3) - x / 3 + 1e-3 * noise.nextGaussian());
        FitProblem problem = FitProblem.of(data, "y", "a*sin(w*x + p) + b*x + c");
        Fit rounded = fitter.round(problem, fitter.fit(problem), 0.001, Progress.NONE);
        assertEquals("5/2*sin(2*pi*x + pi/3) - 1/3*x", rounded.expression().toString());
        assertEquals(5, rounded.score().coefficientCount());
    }

    @Test
    void neverLosesMoreThanItMay() {
        Random random = new Random(2);
        for (double loss : new double[] {0, 1e-9, 1e-6, 1e-3, 0.1, 1}) {
            double rate = random.nextDouble(0.2, 2);
            Dataset data =
                    Tables.curve(0, 3, 60, x -> 7.31 * Math.exp(-rate * x) + 0.77 + 0.05 * random.nextGaussian());
            FitProblem problem = FitProblem.of(data, "y", "a*exp(-b*x) + c");
            Fit fit = fitter.fit(problem);
            Fit rounded = fitter.round(problem, fit, loss, Progress.NONE);
            assertTrue(
                    rounded.scoreOn(data).r2() >= fit.score().r2() - loss - 1e-14,
                    rounded.expression().toString());
        }
    }

    @Test
    void keepsToBoundsAndFixedValues() {
        FitProblem problem =
                Tables.problem(Tables.curve(0, 1, 9, x -> 1.98 * x + 0.123), "a*x + b", "", "b=0.123", "a=1.5:1.99");
        Fit rounded = fitter.round(problem, fitter.fit(problem), 0.01, Progress.NONE);
        assertTrue(rounded.values().get("a") <= 1.99);
        assertEquals(0.123, rounded.values().get("b"));
    }
}
