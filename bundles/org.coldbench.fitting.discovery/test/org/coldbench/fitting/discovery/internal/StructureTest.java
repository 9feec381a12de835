package org.coldbench.fitting.discovery.internal;

import static org.coldbench.fitting.discovery.internal.Samples.X;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is learnt of a law before any formula is tried. */
class StructureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exp(y) | [1]",
                "sin(9*x)*sin(8*z) | [0, 2]",
                "sin(5*x)*cos(4*y)*sin(6*t) | [0, 1, 3]",
                "x*z + 0.1*t | [0, 2, 3]"
            })
    void findsTheInputsThatMatter(String law, String expected) {
        int[] found =
                new Neighbours(Samples.scattered(law, 1200, 0.005), new RandomSource(1)).relevantInputs(() -> false);
        Arrays.sort(found);
        assertEquals(expected, Arrays.toString(found));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 + exp(x)*sin(3*y)/z | [[[0], [1], [2]]]",
                "sin(5*x)*cos(4*y)*sin(6*z) | [[[0], [1], [2]]]",
                "x^2 + sin(3*y) + 1/z | [[[0]], [[1]], [[2]]]",
                "x*cos(3*z) + log(y) | [[[0], [2]], [[1]]]",
                "sin(x*y)*z | [[[0, 1], [2]]]"
            })
    void findsSumsAndProductsOfSeparateFactors(String law, String expected) {
        int[] inputs = {0, 1, 2};
        Problem problem = new Problem(Samples.scattered(law, 1200, 0.005), inputs, inputs);
        Separation found =
                Separation.find(problem, new RandomSource(1), () -> false).orElseThrow();
        assertEquals(expected, found.layout().terms().toString());
    }

    @Test
    void tellsNoiseFromMisfit() {
        Sum line = Sum.of(Term.plus(X));
        int[] inputs = {0};
        assertTrue(new Neighbours(Samples.scattered("x", 500, 0.01), new RandomSource(1)).leavesNoise(line, inputs));
        assertFalse(new Neighbours(Samples.scattered("x + sin(9*x)/100", 500, 0.01), new RandomSource(1))
                .leavesNoise(line, inputs));
    }

    @Test
    void mergingRowsKeepsTheError() {
        Table grid = Samples.grid("x^2 + y/5");
        Table merged = grid.merged(new int[] {0});
        Sum line = Sum.of(Term.plus(X));
        assertEquals(10, merged.rows());
        assertEquals(grid.error(line), merged.error(line), 1e-12);
    }
}
