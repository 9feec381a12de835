package org.coldbench.fitting.discovery.internal.finish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.formula.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinishTest {
    private static final List<String> INPUTS = List.of("x", "y");

    private static Formula formula(String text, double... values) {
        Map<String, Double> coefficients = new LinkedHashMap<>();
        for (double value : values) {
            coefficients.put(Character.toString('a' + coefficients.size()), value);
        }
        return new Formula(Expr.parse(text), coefficients);
    }

    /** The law on x evenly from 0 to 1 and random y from 1 to 2. */
    private static Samples rows(String law) {
        int count = 401;
        double[][] inputs = {
            new double[count], new Random(1).doubles(count, 1, 2).toArray()
        };
        Arrays.setAll(inputs[0], i -> i / (count - 1.0));
        return new Samples(
                inputs,
                formula(law).at(INPUTS, inputs),
                DoubleStream.generate(() -> 1).limit(count).toArray());
    }

    /** The best line for x² on [0, 1] is x − 1/6 by least squares, and x − 1/8 by Chebyshev's theorem. */
    @Test
    void highNormsApproachTheLeastWorstError() {
        Refit refit = new Refit(formula("a*x - b", 0.3, 0.7), INPUTS, rows("x^2"));
        assertEquals(1 / 6.0, refit.in(2).coefficients().get("b"), 1e-3);
        refit.in(8);
        assertEquals(1 / 8.0, refit.in(60).coefficients().get("b"), 3e-3);
    }

    @Test
    void roundingSnapsWhereTheErrorAllowsAndKeepsTheDigitsThatMatter() {
        Samples rows = rows("73.1*y^(2/3)*exp(-j*2*pi*x) + 0.003*sin(90*x*y)");
        Formula fitted = new Refit(formula("a*y^b*exp(-j*c*x)", 70, 0.6, 6.2), INPUTS, rows).in(2);
        Formula rounded = Rounding.of(fitted, INPUTS, rows, 2, 0.03, 0, true);
        assertEquals(
                "73.1*y^(2/3)*exp(-2*pi*j*x)", Layout.withNumerals(rounded, 17).toString());
    }

    @Test
    void aNumberNearPiIsNotSnappedIfTheErrorForbidsIt() {
        Samples rows = rows("sin(3.13*x*y)");
        assertEquals(
                3.13,
                Rounding.of(formula("sin(a*x*y)", 3.13), INPUTS, rows, 2, 0.03, 1e-7, true)
                        .values()[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "1/(sqrt(x)*sqrt(y)), 1/sqrt(x*y)",
        "exp(3*sqrt(x)*sin(y)/sqrt(y)), exp(3*sqrt(x/y)*sin(y))",
        "sqrt(y)/sqrt(x^2 + y^2), sqrt(y)/sqrt(x^2 + y^2)"
    })
    void rootsAreJoinedButADistanceStaysApart(String found, String written) {
        assertEquals(written, formula(found).named(INPUTS).expression().toString());
    }

    @Test
    void aThirdOfPiMustBeCloserThanPiItself() {
        assertTrue(Numerals.near(1.01 * Math.PI, true, true).stream().anyMatch(Numerals.Numeral::exact));
        assertTrue(Numerals.near(1.01 * Math.PI / 3, true, true).stream().noneMatch(Numerals.Numeral::exact));
    }

    @Test
    void everyNumberButOneIsCounted() {
        assertEquals(4, formula("a*x^2*y^2/(1 + b*y^3) + a", 5, 7).count());
    }

    @Test
    void aRepeatedPartIsNamedOnce() {
        Map<Expr, Expr> lines = Layout.equations(
                Expr.name("z"), Expr.parse("exp(-j*6*sqrt(x^2 + 3*u))/sqrt(x^2 + 3*u)"), List.of("x", "u"));
        assertEquals("{z=exp(-j*6*r)/r, r=sqrt(x^2 + 3*u)}", lines.toString());
    }

    @Test
    void aProductOfInputsThatKeepsComingIsNamed() {
        Map<Expr, Expr> lines =
                Layout.equations(Expr.name("z"), Expr.parse("3*h*f + cot(2*j*h*f) - 5/(h*f)"), List.of("h", "f"));

        assertEquals("{z=3*x + cot(2*j*x) - 5/x, x=h*f}", lines.toString());
    }

    /** At 145 MHz the wave number is 3.039 per metre, which is nearer to π than a fit's drift. */
    @Test
    void inMetresAWaveNumberIsHeldAtThatOfFreeSpace() {
        WaveNumbers natural = new WaveNumbers(new InputUnits(Set.of(), Set.of(), 2 * Math.PI * 145 / 299.792458));

        assertEquals(List.of(formula("a*sin(3.039*x)", 3.1)), natural.snapped(formula("a*sin(b*x)", 3.1, 3.14)));
    }

    @ParameterizedTest
    @CsvSource({
        "x + 1e-5/(x - 0.50123), false",
        "x + 1e-5/(x - 0.3 + j*(y - 1.4)), false",
        "x + 1e-5*tan(2*x + 0.001), false",
        "x + 1e-2/(x - 0.50123 + 0.02*j), true",
        "x + 1e-2*tan(2*x - 0.1*j)/(y - 0.9), true"
    })
    void aPoleBetweenTheRowsIsFoundHoweverWeak(String text, boolean sound) {
        assertEquals(sound, new PoleGuard(INPUTS, rows("x"), new RandomSource(1)).test(formula(text)));
    }
}
