package org.coldbench.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
    private static final Dataset FLAWED = Tables.of(
            Column.of("x", 1, 2, 3, 4), Column.of("y", 2, Double.NaN, 6, 8), Column.of("sigma", 0.1, 0.1, 0, 0.1));

    @Test
    void namesEveryInvalidRowUnlessAFilterOrTheUserLeavesItOut() {
        Target target = Target.of("y").withSigma("sigma");
        String message = assertThrows(InvalidRowsException.class, () -> target.observe(FLAWED, List.of("x")))
                .getMessage();
        assertEquals(
                "test.csv: 2 rows cannot be fitted: row 2: y is NaN; row 3: sigma is 0, and must be positive", message);
        Observations skipped = target.withSkipInvalid(true).observe(FLAWED, List.of("x"));
        assertArrayEquals(new double[] {2, 8}, skipped.values().re());
        assertTrue(skipped.warnings().get(0).startsWith("2 rows left out"));
        assertEquals(
                List.of(),
                target.where("x == 1 or x == 4").observe(FLAWED, List.of("x")).warnings());
    }

    @Test
    void refusesTargetsThatCannotBeMeasured() {
        Map.of(
                        Target.of("x").where("x > 9"), "no row has x > 9",
                        Target.of("x").withWeights("2 - x"), "row 3: the weight is -1",
                        Target.of("x - 1").withError(ErrorMeasure.RELATIVE), "row 1: x - 1 is 0",
                        Target.of("j*x").withUnwrap(true), "only a phase",
                        Target.of("sigam"), "did you mean 'sigma'")
                .forEach((target, cause) -> {
                    String message = assertThrows(InputException.class, () -> target.observe(FLAWED, List.of()))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }

    @Test
    void inputsAreTheColumnsThatVaryAndAreNotResults() {
        Dataset data = FLAWED.with(Column.of("c", 1, 1, 1, 1))
                .with(Column.of("re_z", 1, 2, 3, 4))
                .with(Column.of("im_z", 4, 3, 2, 1));
        assertEquals(List.of("x"), Target.of("y").withSigma("sigma").inputs(data));
    }

    @ParameterizedTest
    @CsvSource({"grid, arg(z), 1", "grid, deg(arg(z)), 57.29577951308232", "scattered, arg(z), 1"})
    void unwrapsAPhaseInTwoInputsWhateverTheOrderOfTheRows(String layout, String quantity, double perRadian) {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 4900).boxed().toList());
        Collections.shuffle(order, random);
        boolean grid = layout.equals("grid");
        double[] u = order.stream()
                .mapToDouble(i -> grid ? i / 70 / 70.0 : random.nextDouble())
                .toArray();
        double[] v = order.stream()
                .mapToDouble(i -> 100 * (grid ? i % 70 / 70.0 : random.nextDouble()))
                .toArray();
        double[] phase = IntStream.range(0, u.length)
                .mapToDouble(i -> 30 * u[i] - 0.2 * v[i])
                .toArray();
        Dataset data = Tables.of(
                Column.of("u", u),
                Column.of("v", v),
                Column.of("re_z", Arrays.stream(phase).map(Math::cos).toArray()),
                Column.of("im_z", Arrays.stream(phase).map(Math::sin).toArray()));
        double[] unwrapped = Target.of(quantity)
                .withUnwrap(true)
                .observe(data, List.of("u", "v"))
                .values()
                .re();
        for (int i = 0; i < phase.length; i++) {
            assertEquals((phase[i] - phase[0]) * perRadian, unwrapped[i] - unwrapped[0], 1e-9);
        }
    }

    @Test
    void anUnwrappedFitIsScoredOnTheSameTurnElsewhere() {
        Target target = Target.of("y").withUnwrap(true);
        Dataset near = Tables.curve(0, 10, 50, x -> Math.IEEEremainder(-100 * x, 360));
        Dataset far = Tables.curve(20, 30, 50, x -> Math.IEEEremainder(-100 * x, 360));
        assertEquals(
                1,
                Fitter.create()
                        .fit(Tables.problem(near, target, "a*x + b"))
                        .scoreOn(far)
                        .r2(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a=1,5; ''; ''; is not name=value
            a=1,a=2; ''; ''; given twice
            a=x; ''; ''; not a real number
            a=1/0; ''; ''; finite
            a=1; a=2; ''; both be fixed
            a=3; ''; a=0:1; outside its bounds
            ''; ''; a=2:1; not below
            ''; ''; a=1; low:high
            """)
    void refusesContradictoryOptions(String starts, String fixed, String bounds, String cause) {
        String message = assertThrows(InputException.class, () -> CoefficientOptions.parse(starts, fixed, bounds))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
