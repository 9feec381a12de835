package org.coldbench.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2*3; 7
            10 - 4 - 3; 3
            24/4/3; 2
            -2^2; -4
            2^3^2; 512
            2**-1*6; 3
            2*-3 - -1; -5
            .5e1 + 1.E-1; 5.1
            [1 + 2]*ln(exp(2)); 6
            6 − 2×2 + 0·π; 2
            pow(2, 5); 32
            im(2j*3); 6
            1 < 2 < 3; 1
            3 > 2 > 1; 1
            1 < 3 < 2; 0
            1 > 2 and 1 > 2 or 2 > 1; 1
            not 1 > 2 && 2 != 2; 0
            db(0.1) + deg(pi) + rad(0); 160
            """)
    void followsTheRulesOfArithmetic(String text, double value) {
        assertEquals(value, Expr.parse(text).constantValue(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a*x +; 5; ends where a value
            2x; 1; operator is missing
            sin(x; 3; never closed
            (x]; 2; closes nothing
            sinn(x); 0; did you mean 'sin'
            a(x + 1); 0; write a*(...)
            y = a*x; 2; right-hand side
            1,5*x; 1; decimals take a point
            atan2(x); 0; two arguments
            |x|; 0; abs(x)
            x + * 2; 4; value was expected
            1e999; 0; too large
            j*x > 1; 4; real values
            max(1, j); 0; real values
            """)
    void pointsAtTheFault(String text, int place, String cause) {
        FormulaException error = assertThrows(FormulaException.class, () -> Expr.parse(text));
        assertEquals(place, error.start());
        assertTrue(error.problem().contains(cause), error.problem());
    }

    @Test
    void aFilterNeedsAComparisonAndTakesASingleEqualsSign() {
        Values truth =
                Expr.parseCondition("x = 2 or x ≥ 4").evaluate(Map.of("x", new double[] {1, 2, 3, 4, Double.NaN}), 5);
        assertArrayEquals(new double[] {0, 1, 0, 1, 0}, truth.re());
        assertThrows(FormulaException.class, () -> Expr.parseCondition("x + 1"));
    }

    @Test
    void functionsAndOtherLanguagesKeywordsCanBeNames() {
        assertEquals(
                List.of("re", "lambda", "φ", "e"),
                List.copyOf(Expr.parse("re*re(lambda) + φ*e").names()));
        assertTrue(Expr.isName("S11_dB"));
        List.of("pi", "π", "j", "and", "1x", "a b", "").forEach(text -> assertFalse(Expr.isName(text), text));
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        String chained = "x";
        for (int level = 0; level < 60; level++) {
            chained = "0<(" + chained + ")<1";
        }
        for (String text : List.of(
                "1".repeat(10_001),
                "(".repeat(4000),
                "-".repeat(4000) + "x",
                "x^".repeat(4000) + "x",
                "sin(".repeat(2000),
                "x+".repeat(4000) + "x",
                "not ".repeat(2000),
                chained)) {
            String problem =
                    assertThrows(FormulaException.class, () -> Expr.parse(text)).problem();
            assertTrue(problem.matches(".*(longer than|nested more than|too many terms).*"), problem);
        }
    }

    @Test
    void theDeepestFormulasCanBeDifferentiatedAndPrinted() {
        Map<String, double[]> one = Map.of("x", new double[] {1});
        Expr quotient = Expr.parse("x" + "/x".repeat(299));
        assertEquals(-298, quotient.derivative("x").evaluate(one, 1).re()[0], 1e-9);
        Expr nested = Expr.parse("asin(sin(".repeat(49) + "x + 0.1j" + "))".repeat(49));
        assertEquals(1, nested.derivative("x").evaluate(one, 1).re()[0], 1e-9);
        for (Notation notation : Notation.values()) {
            assertTrue(
                    notation.print(quotient).length() + notation.print(nested).length() < 200_000, notation.name());
        }
    }

    @Test
    void printedTextReadsBackWithTheSameValue() {
        RandomFormulas formulas = new RandomFormulas(1);
        Map<String, double[]> columns = Map.of("x", new double[] {0.3, 1.7}, "y", new double[] {-0.6, 2.2});
        for (int i = 0; i < 2000; i++) {
            Expr expr = formulas.next(4);
            Expr read = Expr.parse(expr.toString());
            assertEquals(expr.toString(), read.toString());
            Values expected = expr.evaluate(columns, 2);
            Values actual = read.evaluate(columns, 2);
            for (int row = 0; row < 2; row++) {
                assertEquals(expected.abs(row), actual.abs(row), expr.toString());
                assertEquals(expected.re()[row] + 0.0, actual.re()[row] + 0.0, expr.toString());
            }
        }
    }

    @Test
    void fuzzedTextIsEitherUsableOrRefusedWithAPlace() {
        SplittableRandom random = new SplittableRandom(2);
        RandomFormulas formulas = new RandomFormulas(3);
        String noise = "()[]+-*/^<>=!&|,.eEj0159_ xπ−\t\0\uD83D\uDE00\u200B\\'";
        int accepted = 0;
        for (int i = 0; i < 10_000; i++) {
            StringBuilder text = new StringBuilder(formulas.next(3).toString());
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int from = random.nextInt(noise.length());
                text.replace(at, at + random.nextInt(2), noise.substring(from, from + random.nextInt(2)));
            }
            try {
                use(Expr.parse(text.toString()));
                accepted++;
            } catch (FormulaException e) {
                assertTrue(0 <= e.start() && e.start() <= e.end() && e.end() <= text.length(), text.toString());
            }
        }
        assertTrue(accepted > 1000 && accepted < 9000, "the run must reach both outcomes: " + accepted);
    }

    private static void use(Expr expr) {
        Map<String, double[]> columns = new HashMap<>();
        expr.names().forEach(name -> columns.put(name, new double[] {0.5}));
        assertEquals(1, expr.derivative("x").evaluate(columns, 1).size());
        assertEquals(expr.isComplex(), expr.tidy().evaluate(columns, 1).isComplex());
        for (Notation notation : Notation.values()) {
            assertFalse(notation.print(expr).isEmpty());
        }
    }
}
