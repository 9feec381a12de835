package org.coldbench.fitting.discovery.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.formula.Expr;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static Fit fit(String text, int symbols, double error) {
        return new Fit(new Found(new Formula(Expr.parse(text), Map.of()), symbols), error, 3e-4);
    }

    /** The longer formula has 19 symbols and a coefficient more, and so must take 0.006 off the error. */
    @ParameterizedTest
    @CsvSource({
        "0.2, 0.19, true",
        "0.02, 0.015, false",
        "0.004, 0.0001, false",
        "0.004, 1e-7, true",
        "0.0001, 1e-7, false"
    })
    void aLongerFormulaMustEarnItsSymbolsUnlessItIsTheLaw(double shortError, double longError, boolean earned) {
        Fit shorter = fit("5*x", 2, shortError);
        Fit longer = fit("5*x + 7*x*y", 21, longError);

        assertEquals(List.of(earned ? longer : shorter), Fit.reported(List.of(shorter, longer), 1));
    }
}
