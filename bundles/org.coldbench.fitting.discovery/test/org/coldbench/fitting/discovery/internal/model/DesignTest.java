package org.coldbench.fitting.discovery.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.formula.Expr;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
    /** A constant for 1 with a narrow bump: the least worst error is about half the bump, and the typical one is 0. */
    @ParameterizedTest
    @CsvSource({"0.05, false", "2, true"})
    void theWorstErrorIsGivenUpOnlyIfItIsLarge(double bump, boolean longTailed) {
        List<String> inputs = List.of("x");
        double[][] x = {IntStream.range(0, 200).mapToDouble(i -> i / 200.0).toArray()};
        Formula law = new Formula(Expr.parse("1 + a*exp(-((x - 0.5)/0.005)^2)"), Map.of("a", bump));
        Design design = new Design(inputs, Samples.relative(x, law.at(inputs, x), 0), 200, false);
        Found constant = new Found(new Formula(Expr.name("a"), Map.of("a", 1.2)), 1);

        assertEquals(longTailed, design.decidedBy(constant, List.of(constant)).longTailed());
    }
}
