package org.coldbench.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Estimate.Status;
import org.coldbench.fitting.FitSettings.Search;
import org.coldbench.formula.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitterTest {
    /** By hand: the best line is 0.8 x + 0.5, with residuals −0.3, 0.9, −0.9 and 0.3; Sxx and SST are both 5. */
    private static final Dataset LINE = Tables.of(Column.of("x", 1, 2, 3, 4), Column.of("y", 1, 3, 2, 4));

    private final Fitter fitter = Fitter.create();

    @Test
    void scoresALineAsTheTextbookDoes() {
        Fit fit = fitter.fit(FitProblem.of(LINE, "y", "a*x + b"));
        Score score = fit.score();
        assertEquals(0.8, fit.values().get("a"), 1e-13);
        assertEquals(Math.sqrt(0.9 / 5), Tables.estimate(fit, "a").standardError(), 1e-13);
        assertEquals(
                Math.sqrt(0.9 * (0.25 + 6.25 / 5)), Tables.estimate(fit, "b").standardError(), 1e-13);
        assertArrayEquals(
                new double[] {
                    1.8, 0.64, 0.46, Math.sqrt(0.45), 0.9, 4 * Math.log(0.45) + 4, 4 * Math.log(0.45) + 2 * Math.log(4)
                },
                new double[] {
                    score.sse(),
                    score.r2(),
                    score.adjustedR2(),
                    score.rmse(),
                    score.worstError(),
                    score.aic(),
                    score.bic()
                },
                1e-12);
    }

    @Test
    void aWeightCountsLikeRepeatedRows() {
        Dataset weighted = LINE.with(Column.of("w", 1, 3, 0, 2));
        Fit fit = fitter.fit(Tables.problem(weighted, Target.of("y").withWeights("w"), "a*exp(b*x)"));
        Fit repeated = fitter.fit(FitProblem.of(LINE.rows(new int[] {0, 1, 1, 1, 3, 3}), "y", "a*exp(b*x)"));
        assertEquals(repeated.values().get("b"), fit.values().get("b"), 1e-9);
        assertEquals(repeated.score().sse(), fit.score().sse(), 1e-12);
        assertEquals(repeated.score().r2(), fit.score().r2(), 1e-12);
        Target bySigma = Target.of("y").where("w > 0").withSigma("1/sqrt(w)");
        assertEquals(
                fit.score().sse(),
                fitter.fit(Tables.problem(weighted, bySigma, "a*exp(b*x)"))
                        .score()
                        .sse(),
                1e-12);
    }

    @Test
    void theBestConstantIsTheMeanThatSuitsTheErrorMeasure() {
        Map<ErrorMeasure, Double> means = Map.of(
                ErrorMeasure.ABSOLUTE,
                2.5,
                ErrorMeasure.LOG,
                Math.pow(24, 0.25),
                ErrorMeasure.RELATIVE,
                (1 + 1 / 2.0 + 1 / 3.0 + 1 / 4.0) / (1 + 1 / 4.0 + 1 / 9.0 + 1 / 16.0));
        means.forEach((measure, mean) -> {
            Fit fit = fitter.fit(Tables.problem(LINE, Target.of("y").withError(measure), "c"));
            assertEquals(mean, fit.values().get("c"), 1e-9, measure.id());
            assertEquals(0, fit.score().r2(), 1e-12, measure.id());
        });
    }

    @Test
    void fitsAComplexTargetInEveryMeasure() {
        Dataset curve = Tables.curve(1, 3, 40, x -> 4 * x - 9 / x);
        Dataset data = Tables.of(
                curve.column("x"),
                Column.of("im_z", curve.values("y")),
                Column.of("re_z", Tables.curve(1, 3, 40, x -> 2).values("y")));
        for (ErrorMeasure measure : ErrorMeasure.values()) {
            Fit fit = fitter.fit(Tables.problem(data, Target.of("1/z").withError(measure), "1/(r + j*x*l + s/(j*x))"));
            assertEquals("1/(2 + j*x*4 + 9/(j*x))", fit.expression(8).toString(), measure.id());
            assertEquals(80, fit.score().observations());
        }
    }

    @Test
    void holdsFixedCoefficientsAndDoesNotCountThem() {
        Fit fit = fitter.fit(Tables.problem(LINE, "a*x + b", "", "b=0", ""));
        assertEquals(29 / 30.0, fit.values().get("a"), 1e-13);
        assertEquals(Status.FIXED, Tables.estimate(fit, "b").status());
        assertEquals(1, fit.score().coefficientCount());
    }

    @Test
    void saysWhenABoundHoldsTheFitBack() {
        for (String starts : List.of("", "a=0,b=0")) {
            Fit fit = fitter.fit(Tables.problem(LINE, "a*x + b", starts, "", "a=:0.5"));
            assertEquals(1.25, fit.values().get("b"), 1e-12);
            assertEquals(List.of("a sits on its upper bound, 0.5"), fit.warnings());
        }
    }

    @Test
    void aBoundedPhaseGoesRoundTheOtherWay() {
        FitProblem problem =
                Tables.problem(Tables.curve(0, 6, 25, x -> Math.sin(x + 6)), "sin(x + p)", "p=0.5", "", "p=0:2*pi");
        assertEquals(6, fitter.fit(problem).values().get("p"), 1e-10);
        Fit local = fitter.fit(problem, FitSettings.DEFAULT.withSearch(Search.NEVER), Progress.NONE);
        assertEquals("at bound", local.caution());
    }

    @Test
    void saysWhenItDidNotConverge() {
        FitProblem problem = Tables.problem(
                Tables.curve(0, 5, 30, x -> Math.exp(-x) + Math.exp(-3 * x)), "exp(a*x) + exp(b*x)", "a=2,b=3", "", "");
        Fit fit = fitter.fit(problem, new FitSettings(1, Search.NEVER, 2), Progress.NONE);
        assertTrue(fit.warnings().get(0).contains("did not converge"));
        assertFalse(fit.converged());
    }

    @Test
    void namesCoefficientsThatOnlyActTogetherAndKeepsTheOthersErrors() {
        Fit fit = fitter.fit(FitProblem.of(LINE, "y", "c*exp(d) + a*x"));
        assertTrue(
                fit.warnings().get(0).startsWith("the data cannot determine c, d"),
                fit.warnings().toString());
        assertTrue(Double.isNaN(Tables.estimate(fit, "c").standardError()));
        assertEquals(Math.sqrt(0.9 / 5), Tables.estimate(fit, "a").standardError(), 1e-9);
    }

    @Test
    void warnsOfAPoleBetweenTheRows() {
        Fit fit = fitter.fit(FitProblem.of(Tables.curve(0, 4, 9, x -> 2 / (x - 1.3)), "y", "a/(x - p)"));
        assertEquals(List.of("the denominator x - p passes through 0 within the data"), fit.warnings());
    }

    @Test
    void copesWithRowsWhereOnlyTheSlopeIsUndefined() {
        Fit fit = fitter.fit(FitProblem.of(Tables.curve(0, 4, 9, x -> 3 * Math.pow(x, 0.7)), "y", "a*x^b"));
        assertEquals("3*x^0.7", fit.expression(9).toString());
    }

    @Test
    void findsFrequenciesAndGivesThePlainestMirrorImage() {
        Dataset data = Tables.curve(0, 1e-6, 600, x -> 2 * Math.exp(-1e6 * x) * Math.sin(3e8 * x - 2));
        for (long seed = 1; seed <= 3; seed++) {
            Fit fit = fitter.fit(
                    FitProblem.of(data, "y", "a*exp(-b*x)*sin(w*x + p)"),
                    FitSettings.DEFAULT.withSeed(seed),
                    Progress.NONE);
            assertEquals(
                    "2*exp(-1000000*x)*sin(300000000*x - 2)", fit.expression(7).toString());
        }
    }

    @Test
    void findsANarrowPeakInALongTableTheSameWayEachTime() {
        Random noise = new Random(1);
        Dataset data = Tables.curve(
                0, 1000, 60_000, x -> 5 * Math.exp(-Math.pow((x - 731) / 0.4, 2)) + 0.05 * noise.nextGaussian());
        FitProblem problem = FitProblem.of(data, "y", "a*exp(-((x - m)/w)^2)");
        Fit fit = fitter.fit(problem);
        assertEquals(731, fit.values().get("m"), 0.01);
        assertEquals(0.4, fit.values().get("w"), 0.01);
        assertEquals(fit, fitter.fit(problem));
    }

    @Test
    void stopsAtOnceWhenCancelled() {
        AtomicInteger asked = new AtomicInteger();
        Progress cancelling = new Progress() {
            @Override
            public void report(String task, long done, long total) {}

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 10;
            }
        };
        FitProblem problem = FitProblem.of(Tables.curve(0, 9, 50, Math::sqrt), "y", "a*sin(w*x + p)");
        assertThrows(CancellationException.class, () -> fitter.fit(problem, FitSettings.DEFAULT, cancelling));
        assertEquals(11, asked.get());
    }

    @Test
    void scoresGivenValuesAndKeepsThemAsWritten() {
        CoefficientSet published =
                new CoefficientSet("published", Map.of("a", "4/5", "b", "pi/(2*pi)"), OptionalDouble.empty());
        Fit fit = fitter.assess(FitProblem.of(LINE, "y", "a*x + b"), published);
        assertEquals(0.64, fit.score().r2(), 1e-13);
        assertEquals("4/5*x + pi/(2*pi)", fit.expression(3).toString());
    }

    @Test
    void worksInAnyUnitWhoseSquaresFitADouble() {
        for (String unit : List.of("1e-100", "1e100")) {
            assertEquals(
                    0.64,
                    fitter.fit(FitProblem.of(LINE, "y*" + unit, "a*x + b"))
                            .score()
                            .r2(),
                    1e-12);
            assertThrows(InputException.class, () -> fitter.fit(FitProblem.of(LINE, "y*" + unit + "^2", "a*x + b")));
        }
    }

    @Test
    void survivesJson() {
        Target target = Target.of("y")
                .where("x > 0")
                .withWeights("x")
                .withSigma("2")
                .withError(ErrorMeasure.LOG)
                .withSkipInvalid(true);
        FitProblem problem = Tables.problem(LINE, target, "a*b*x - c");
        Fit fit = fitter.fit(problem);
        for (Fit original : List.of(fit, fitter.round(problem, fit, 0.01, Progress.NONE))) {
            Fit read = Fit.fromJson(Json.readObject(Json.write(original.toJson()), "fit.json"));
            assertEquals(original.toJson(), read.toJson());
            assertEquals(target, read.target());
        }
        assertThrows(
                InputException.class,
                () -> Fit.fromJson(Map.of("coefficients", Map.of("a", 1), "warnings", List.of())));
    }

    @Test
    void latexHasTheDigitsThatTheFormulaNeeds() {
        Dataset data = Tables.curve(2400, 2401, 20, x -> Math.pow(x - 2400.4321, 2));
        Fit fit = fitter.fit(FitProblem.of(data, "y", "(x - m)^2"));
        assertEquals("y = \\left(x - 2400.432\\right)^{2}", fit.export(Notation.LATEX, data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*X + b; ; uses no column
            a*x + j; ; the target y is real
            a*log(x - 2); ; not finite for any coefficients that were tried, as on row 1
            a + b*x + c*x^2 + d*x^3 + e*x^4; ; 5 coefficients cannot be fitted to 4 values
            a*x; x=1; is a column
            a*x; q=1; there is no coefficient
            """)
    void explainsWhatCannotBeFitted(String formula, String starts, String cause) {
        String message = assertThrows(
                        InputException.class,
                        () -> fitter.fit(Tables.problem(LINE, formula, starts == null ? "" : starts, "", "")))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
