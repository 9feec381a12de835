package org.coldbench.fitting.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.fitting.Target;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.formula.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches are cancelled once they have succeeded, so no test depends on the machine's speed. */
class DiscoveryTest {
    private static final Target T = Target.of("t");
    private static final DiscoverySettings PATIENT = DiscoverySettings.defaults()
            .withBudget(Duration.ofMinutes(3))
            .withMaxCoefficients(6)
            .withThreads(2);

    private static Dataset scattered(String law, int rows, double noise, long seed) {
        Random random = new Random(seed);
        Dataset inputs = new Dataset(
                "law.csv",
                List.of(
                        Column.of("x", random.doubles(rows, 0.2, 4).toArray()),
                        Column.of("a", random.doubles(rows, -1, 1).toArray()),
                        Column.of("y", random.doubles(rows, 0, 80).toArray())));
        double[] target = DataFormulas.evaluateReal(Expr.parse(law), inputs).clone();
        for (int i = 0; i < rows; i++) {
            target[i] *= 1 + noise * random.nextGaussian();
        }
        return inputs.with(Column.of("t", target));
    }

    /** Everything that a search reports, up to the first result that meets the condition. */
    private static List<DiscoveryResult> until(Dataset data, Target target, Predicate<DiscoveryResult> done) {
        List<DiscoveryResult> heard = new ArrayList<>();
        Stop stop = new Stop();
        Discovery.search(data, target, PATIENT, stop, result -> {
            heard.add(result);
            stop.cancelled = done.test(result);
        });
        assertTrue(stop.cancelled, "the search ended without meeting the condition");
        return heard;
    }

    private static final class Stop implements Progress {
        private volatile boolean cancelled;

        @Override
        public void report(String task, long done, long total) {
            assertTrue(done <= total);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    private static <E> E last(List<E> list) {
        return list.get(list.size() - 1);
    }

    private static double r2(DiscoveredModel model, Dataset data) {
        double[] truth = data.values("t");
        double[] predicted = DataFormulas.evaluateReal(model.withNumbers(), data);
        double mean = IntStream.range(0, truth.length)
                .mapToDouble(i -> truth[i])
                .average()
                .orElseThrow();
        double residual = 0;
        double total = 0;
        for (int i = 0; i < truth.length; i++) {
            residual += Math.pow(truth[i] - predicted[i], 2);
            total += Math.pow(truth[i] - mean, 2);
        }
        return 1 - residual / total;
    }

    @ParameterizedTest
    @CsvSource({
        "3*exp(-0.6*x)*sin(7*x + 0.5)*sqrt(y), 4",
        "50*abs(tan(2.7*x + 0.15*j))*cos(rad(y)), 3",
        "2*sin(0.03*x*y), 2"
    })
    void findsALawAmongIrrelevantInputs(String law, int coefficients) {
        Dataset data = scattered(law, 1000, 0.005, 1);
        DiscoveryResult result = last(until(
                data, T, r -> r.recommended().r2() > 0.9998 && r.recommended().coefficientCount() <= coefficients));
        assertTrue(r2(result.recommended(), scattered(law, 1000, 0, 2)) > 0.9999);
        assertEquals(List.of("a"), result.irrelevantInputs());
        int fewer = -1;
        for (DiscoveredModel model : result.models()) {
            assertTrue(model.coefficientCount() > fewer && model.coefficientCount() <= 6);
            fewer = model.coefficientCount();
            assertEquals(r2(model, data), model.r2(), 1e-9);
            assertEquals(List.copyOf(model.coefficients().keySet()), DataFormulas.coefficients(model.formula(), data));
            assertFalse(model.coefficients().containsKey("a"), "a coefficient has a column's name");
        }
    }

    @Test
    void theSeedDecidesTheCourseOfTheSearch() {
        Dataset data = scattered("y/(1 + 4*(x - 2)^2)", 300, 0.005, 1);
        Predicate<DiscoveryResult> found = result -> result.recommended().r2() > 0.9999;
        assertEquals(until(data, T, found), until(data, T, found));
    }

    @Test
    void endsEarlyWhenOnlyNoiseIsLeft() {
        DiscoveryResult result = Discovery.search(
                scattered("2.5*x^2", 60, 0.001, 1),
                T,
                PATIENT.withMaxCoefficients(1).withInputs(List.of("x")));
        assertTrue(result.settled());
        assertEquals("b*x^2", result.recommended().formula().toString());
        assertEquals(2, result.recommended().numberCount());
        assertEquals(2.5, result.recommended().coefficients().get("b"), 0.005);
    }

    @Test
    void findsALossyLineInAComplexTarget() {
        Dataset inputs = scattered("x", 300, 0, 1);
        Values z = DataFormulas.evaluate(Expr.parse("-50*j*cot(1.3*x - 0.2*j)"), inputs);
        Dataset data = inputs.with(Column.of("re_z", z.re())).with(Column.of("im_z", z.im()));
        DiscoveryResult result = Discovery.search(
                data, Target.of("z"), PATIENT.withMaxCoefficients(3).withInputs(List.of("x", "a")));
        assertTrue(result.settled());
        assertEquals("-50*j*cot(1.3*x - 0.2*j)", result.recommended().print(Notation.TEXT));
        assertEquals(1, result.recommended().r2Holdout(), 1e-9);
        assertEquals(List.of("a"), result.irrelevantInputs());
    }

    @Test
    void theSmallestBudgetStillGivesAFormula() {
        DiscoveryResult result =
                Discovery.search(scattered("x*y", 500, 0, 1), T, PATIENT.withBudget(Duration.ofNanos(1)));
        assertFalse(result.settled());
        assertEquals(List.of("b"), List.copyOf(result.recommended().formula().names()));
    }

    @Test
    void weightsAndFiltersChooseTheRows() {
        Dataset data = scattered("3*x + 100*floor(a)^2", 400, 0, 1);
        for (Target target : List.of(T.where("a > 0"), T.withWeights("1 + floor(a)"))) {
            DiscoveredModel model = last(until(
                            data, target, r -> r.recommended().r2() > 1 - 1e-12))
                    .recommended();
            assertEquals("3*x", model.withRoundedNumbers().toString());
        }
    }

    @Test
    void resultsAreNotInputs() {
        Dataset law = scattered("x*y", 100, 0, 1);
        Dataset complex = law.with(Column.of("re_z", law.values("t"))).with(Column.of("im_z", law.values("x")));
        assertEquals(List.of("x", "a", "y", "t"), inputs(complex, "abs(z)"));
        assertEquals(List.of("x", "a", "y"), inputs(complex, "t"));

        Dataset axes = new Dataset(
                "grid.csv",
                List.of(
                        Column.of(
                                "p",
                                IntStream.range(0, 20).mapToDouble(i -> i / 4).toArray()),
                        Column.of(
                                "q",
                                IntStream.range(0, 20).mapToDouble(i -> i % 4).toArray())));
        double[] gain = DataFormulas.evaluateReal(Expr.parse("p + q^2"), axes);
        assertEquals(
                List.of("p", "q"), inputs(axes.with(Column.of("gain", gain)).with(Column.of("t", gain)), "t"));
    }

    private static List<String> inputs(Dataset data, String target) {
        return Discovery.search(data, Target.of(target), PATIENT.withBudget(Duration.ofNanos(1)))
                .inputs();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x | 9 | t | at least 10 rows",
                "x | 50 | tt | no column 'tt'",
                "2 + 0*x | 50 | t + j | same on every row",
                "2 + 0*x | 50 | t | same on every row",
                "1e200*x | 50 | t | scale it",
                "log(a) | 50 | t | cannot be fitted"
            })
    void saysWhatIsWrong(String law, int rows, String target, String message) {
        InputException error = assertThrows(
                InputException.class, () -> Discovery.search(scattered(law, rows, 0, 1), Target.of(target), PATIENT));
        assertTrue(error.getMessage().contains(message), error.getMessage());
    }
}
