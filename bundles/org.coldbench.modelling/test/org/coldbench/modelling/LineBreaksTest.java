package org.coldbench.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {
    private static List<EquationRow> rows(String right) {
        return LineBreaks.rows(Map.of(Expr.name("Z11"), Expr.parse(right)));
    }

    @Test
    void aLongSumIsBrokenBetweenItsTermsAndKeepsItsSigns() {
        String wave = "123.4*length*exp(-6.283*j*distance)";
        List<EquationRow> rows = rows(wave + " - " + wave + " + x + " + wave);
        assertEquals(
                List.of("Z11=" + wave, "-" + wave + " + x", "+" + wave),
                rows.stream()
                        .map(row -> row.left().map(Expr::toString).orElse("") + row.joint() + row.right())
                        .toList());
    }

    /** The widths are those of pdfTeX's {@code \settowidth}. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/arm - (0.51 + 0.727*j)*cos(rad(droop))*(ci(v) - j*si(v)) - 0.3*arm*sin(rad(droop))/h; 333.4
            -3.7*j*L*sin(rad(phi))*beta*(w - 1.4 - 0.34*j)*x*(1 - 0.0042*beta)/(C*(L^2.6 - 0.92 - 0.14*j)*y); 235.8
            1/(1 - 0.84/C - 0.17*j*L) - 0.37*C - 1.7/C^2 - 0.8*j; 179.5
            1/C + 0.33*j*exp((1.4 + 2.15*j)/C + 6.46*j*C); 179.0
            (69 + 1067*j)/(exp(-(0.0164 + 0.003*j)*C)*cot(3.1317*C - 0.139*j*sqrt(C)) - 0.0333 - 0.023*j) - 21.9*C - 81*j; 400.9
            1.2e-5*frequency_mhz^2*sqrt(len/d) - (3 + 4*j)*(1/frequency_mhz - 1/d)*(1/d + 1); 321.0
            123.4*length*exp(-6.283*j*distance) + x; 171.4
            """)
    void anEstimatedWidthIsCloseToTexs(String formula, double points) {
        assertEquals(1.03, TexWidths.of(Expr.parse(formula)) / points, 0.05);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1.234 + 5.678*j)*(exp(1.234*p - 5.678*j*x) - 9.012*x/p + 3.456*j)*(cot(1.234*x - 5.678*j*p) + 9.012*j*x) - p",
                "1.234*sin(1.234*x)*cos(5.678*p)*tan(9.012*x)*exp(3.456*j*p)*sinh(0.789*x)*cosh(0.123*p)*log(4.567*x)",
                "j/(x - 1/(1 + 2/log(p/(3 + 1/x))))",
                "x - 1/(1.2345*x + 2.3456*p - 3.4567*j*x*p + 4.5678*sin(x) - 5.6789*cos(p) + 6.7891*j*exp(x) - 7.8912*x^2)"
            })
    void aWideOrDeepTermGivesUpNamedPartsAndKeepsItsValue(String formula) {
        Map<Expr, Expr> sums = new LinkedHashMap<>();
        Expr left = null;
        for (EquationRow row : rows(formula)) {
            assertTrue(TexWidths.of(row.right()) < 260, row.toString());
            left = row.left().orElse(left);
            sums.merge(left, row.right(), Expr::plus);
        }
        assertTrue(sums.size() > 1);
        Expr whole = sums.remove(Expr.name("Z11"));
        for (Map.Entry<Expr, Expr> part : sums.entrySet()) {
            whole = whole.substitute(Map.of(part.getKey().toString(), part.getValue()));
        }
        Values miss =
                whole.minus(Expr.parse(formula)).evaluate(Map.of("x", new double[] {0.7}, "p", new double[] {1.3}), 1);
        assertEquals(0, Math.hypot(miss.re()[0], miss.im()[0]), 1e-12);
    }
}
