package org.coldbench.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp(j*pi); -1; 0
            sqrt(-4 + 0*j); 0; 2
            sqrt(-(4 + 0*j)); 0; 2
            log(conj(-1 + 0*j))/pi; 0; 1
            j^j*exp(pi/2); 1; 0
            (1 + j)^-2; 0; -0.5
            (0*j)^1.5; 0; 0
            tan(1 + 800*j); 0; 1
            (1e200 + 1e200*j)/(2e200*j); 0.5; -0.5
            sign(3 - 4*j) + sign(0*j); 0.6; -0.8
            """)
    void takesPrincipalValuesWithoutOverflow(String text, double re, double im) {
        Values value = Expr.parse(text).evaluate(Map.of(), 1);
        assertEquals(re, value.re()[0], 1e-15);
        assertEquals(im, value.im()[0], 1e-15);
    }

    @Test
    void realArithmeticStaysReal() {
        assertTrue(Double.isNaN(Expr.parse("sqrt(-1)").constantValue()));
        assertEquals(Math.PI, Expr.parse("arg(-2)").constantValue());
        assertEquals(0, Expr.parse("arg(-0)").constantValue());
    }

    @Test
    void evaluatesSeveralExpressionsOverAnyRangeOfRows() {
        double[] x = IntStream.range(0, 1000).asDoubleStream().toArray();
        List<Expr> outputs = List.of(Expr.parse("a*sin(x)^2 + sin(x)"), Expr.parse("exp(a)"), Expr.parse("x"));
        Evaluator evaluator = Evaluator.compile(outputs, List.of("x"), List.of("a"));
        double[][] results = new double[3][900];
        for (double a : new double[] {2, -3}) {
            evaluator.evaluate(new double[][] {x}, new double[] {a}, 100, 1000, results);
            for (int i = 0; i < 900; i++) {
                double sine = Math.sin(i + 100);
                assertEquals(a * sine * sine + sine, results[0][i], 1e-14);
                assertEquals(Math.exp(a), results[1][i], 1e-14);
                assertEquals(i + 100, results[2][i]);
            }
        }
    }

    @Test
    void aNameWithoutAValueIsAnInputError() {
        assertThrows(InputException.class, () -> Expr.parse("a*2").evaluate(Map.of(), 1));
        assertThrows(InputException.class, () -> Expr.parse("2*j").constantValue());
    }

    @Test
    void everyFunctionsDerivativeMatchesFiniteDifferences() {
        for (Function function : Function.values()) {
            int compared = 0;
            for (String argument : List.of("0.4*x", "1 + x^2", "x*(0.7 - 1.3*j) - 2", "0.2 + j*x^2")) {
                Expr inner = Expr.parse(argument);
                if (function.acceptsComplex() || !inner.isComplex()) {
                    Expr call = function.arity() == 1 ? function.of(inner) : function.of(inner, Expr.parse("x^3"));
                    compared += derivativeMatches(call) ? 1 : 0;
                }
            }
            assertTrue(compared >= (function.acceptsComplex() ? 3 : 2), function.id());
        }
    }

    @Test
    void derivativesOfRandomFormulasMatchFiniteDifferences() {
        RandomFormulas formulas = new RandomFormulas(4);
        long compared = IntStream.range(0, 3000)
                .filter(i -> derivativeMatches(formulas.next(3)))
                .count();
        assertTrue(compared > 2000, "most formulas must be smooth at the test point: " + compared);
    }

    /** Asserts agreement, and returns false where there is no finite slope to compare. */
    private static boolean derivativeMatches(Expr expr) {
        double h = 1e-5;
        double[] x = {0.83 - 2 * h, 0.83 - h, 0.83, 0.83 + h, 0.83 + 2 * h};
        Map<String, double[]> columns = Map.of("x", x, "y", new double[] {-0.37, -0.37, -0.37, -0.37, -0.37});
        for (Function part : List.of(Function.RE, Function.IM)) {
            double[] f = part.of(expr).evaluate(columns, 5).re();
            double slope = part.of(expr.derivative("x")).evaluate(columns, 5).re()[2];
            double near = (f[3] - f[1]) / (2 * h);
            double tolerance = 1e-5 * (1 + Math.abs(near) + Math.abs(f[2]));
            if (!(Math.abs(near - (f[4] - f[0]) / (4 * h)) < tolerance) || Double.isNaN(slope)) {
                return false;
            }
            assertEquals(near, slope, tolerance, expr.toString());
        }
        return true;
    }
}
