package org.coldbench.ui.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.CandidateModel;
import org.coldbench.fitting.CoefficientSet;
import org.coldbench.fitting.DeclaredModel;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.Target;
import org.coldbench.fitting.ValidRange;
import org.coldbench.fitting.discovery.DiscoveredModel;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.study.SavedFit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitSessionTest implements FitSession.Listener {
    private static final Dataset DATA = new Dataset(
            "table.csv",
            List.of(Column.of("x", 1, 2, 3, 4, 5), Column.of("y", 1, 4, 9, 16, 25), Column.of("u", 2, 4, 6, 8, 10)));

    private final List<String> said = new ArrayList<>();
    private Optional<SavedFit> drawn = Optional.empty();
    private FitSession session;

    @Override
    public void changed() {}

    @Override
    public void picked(Optional<SavedFit> fit) {
        drawn = fit;
    }

    @Override
    public void say(String text, FitSession.Severity severity) {
        said.add(text);
    }

    @BeforeEach
    void open(@TempDir Path folder) {
        session = new FitSession(new FitStore(DATA, folder.resolve("table.csv"), List.of()));
        session.open(this, Optional.of(Expr.name("y")), drawn);
    }

    private void fit(String quantity, String formula) {
        FitRequest request =
                new FitRequest(Target.of(quantity), List.of(DeclaredModel.of(formula, formula)), false, true, "");
        session.started("Fitting");
        session.succeeded(new FitJobs(Fitter.create(), session.store(), session::refresh).fit(request, Progress.NONE));
        session.ended();
    }

    private List<String> rows() {
        return session.rows().stream().map(FitEntry::label).toList();
    }

    /** Both laws are exact, which ends the search. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"y | 1 + 1 | y = 3\\,x^{2}", "z | 2 | -2\\,\\pi\\,j\\,x"})
    void aDiscoveredFormulaIsCountedAndPrintedAsTheCommandDoes(
            String quantity, String size, String latex, @TempDir Path folder) {
        double[] x = IntStream.rangeClosed(1, 80).mapToDouble(row -> row / 40.0).toArray();
        Function<DoubleUnaryOperator, double[]> at =
                law -> Arrays.stream(x).map(law).toArray();
        Dataset data = new Dataset(
                "laws.csv",
                List.of(
                        Column.of("x", x),
                        Column.of("y", at.apply(v -> 3 * v * v)),
                        Column.of("re_z", at.apply(v -> 7 * Math.cos(2 * Math.PI * v) / v)),
                        Column.of("im_z", at.apply(v -> -7 * Math.sin(2 * Math.PI * v) / v))));
        Path file = folder.resolve("laws.csv");
        DiscoverySettings settings = DiscoverySettings.defaults()
                .withInputs(List.of("x"))
                .withThreads(1)
                .withBudget(Duration.ofHours(1));
        FitEntry found = new FitJobs(Fitter.create(), new FitStore(data, file, List.of()), () -> {})
                .discover(Target.of(quantity), settings, List.of(), Progress.NONE)
                .best();
        FitEntry saved = new FitStore(data, file, List.of())
                .entries().stream()
                        .filter(entry -> entry.label().equals(found.label()))
                        .findFirst()
                        .orElseThrow();
        assertEquals(size, DiscoveredModel.sizeOf(saved.fit()));
        assertTrue(saved.export(Notation.LATEX, data).contains(latex), saved.export(Notation.LATEX, data));
    }

    @Test
    void theNewestFitIsDrawnAndTheBestComesFirstUntilTheOrderIsChanged() {
        fit("y", "a*x^2");
        fit("y", "a*x");
        assertEquals(List.of("a*x^2", "a*x"), rows());
        session.sortBy(Comparator.comparing(FitEntry::label));
        assertEquals(List.of("a*x", "a*x^2"), rows());
        assertEquals("a*x", drawn.orElseThrow().name());
    }

    @Test
    void eachQuantityHasItsOwnRowsAndAnotherViewsChoiceBringsItsQuantityBack() {
        fit("y", "a*x^2");
        Optional<SavedFit> ofY = drawn;
        fit("u", "b*x");
        assertEquals(List.of("b*x"), rows());
        session.follow(ofY);
        assertEquals(List.of("a*x^2"), rows());
        session.showQuantity(Expr.name("x"));
        assertEquals(Optional.empty(), drawn);
    }

    @Test
    void onlyAJobThatNeitherSucceededNorFailedWasStopped() {
        session.started("First");
        assertTrue(session.isBusy());
        session.ended();
        session.started("Second");
        session.failed(new InputException("the formula is wrong"));
        session.ended();
        assertFalse(session.isBusy());
        assertEquals(List.of("First…", "Stopped.", "Second…", "The formula is wrong."), said);
    }

    @Test
    void aJobThatOutlivesItsTableShowsNothing() {
        session.close();
        fit("y", "a*x^2");
        assertEquals(List.of(), said);
        assertEquals(Optional.empty(), drawn);
    }

    @Test
    void aRegisteredModelIsOfferedOnlyToATableThatHasItsInputs() {
        List<CoefficientSet> published =
                List.of(new CoefficientSet("published", Map.of("a", "1"), OptionalDouble.empty()));
        List<CandidateModel> registered = List.of(
                model("fits", "a*x", published, List.of(new ValidRange("x", 0, 1))),
                model("reads L", "a*L", published, List.of()),
                model("holds within C", "a*x", List.of(), List.of(new ValidRange("C", 1, 4))));
        assertEquals(registered.subList(0, 1), Choices.models(Expr.parse("abs(y)"), DATA, registered));
        assertFalse(Choices.targets(session.store(), registered.subList(1, 3)).contains("abs(y)"));
    }

    private static CandidateModel model(String id, String formula, List<CoefficientSet> sets, List<ValidRange> ranges) {
        return new DeclaredModel(
                id, formula, "", Optional.of("abs(y)"), List.of(), sets, "", ranges, OptionalDouble.empty());
    }
}
