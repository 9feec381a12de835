package org.coldbench.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.fitting.Region;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Notation;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.testkit.StandIns;
import org.coldbench.study.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWorkflowTest {
    /** Its first parameter has the name that the column of errors would have. */
    private static final Template ROD = StandIns.rod(
            List.of(new Parameter("error", "", "λ", 0.5, 0.2, 1), new Parameter("r", "", "", 0.001, 0, 1)),
            values -> StraightWire.centred(Vec3.ZERO, Vec3.Z, values.get("error"), values.get("r")));

    private final AtomicInteger solves = new AtomicInteger();

    @TempDir
    Path folder;

    /** A tolerance of 0 asks for a formula. The budget is never what ends the search. */
    private ModelWorkflow workflow(String source, DoubleUnaryOperator ohms, double tolerance) {
        return workflow(source, tolerance > 0 ? "z" : "z11", ohms, tolerance);
    }

    private ModelWorkflow workflow(String source, String target, DoubleUnaryOperator ohms, double tolerance) {
        Catalog catalog = Catalog.of(StandIns.solver("law", (wire, settings) -> {
            solves.incrementAndGet();
            return Solution.of(NetworkMatrix.of(1, ohms.applyAsDouble(wire.length()), 0));
        }));
        ModelGoal goal = new ModelGoal(
                Expr.parse(target),
                tolerance > 0 ? OptionalDouble.of(tolerance) : OptionalDouble.empty(),
                OptionalDouble.empty(),
                DiscoverySettings.modelDefaults().withMaxCoefficients(2).withBudget(Duration.ofHours(1)));
        Evaluator antenna = Evaluator.of(catalog, ROD).at(ROD.defaults().with("r", 0.002));
        return ModelWorkflow.of(catalog, source, antenna, new Region(List.of(new Region.Side("error", 0.2, 1))), goal);
    }

    private CheckedModel model(String source, double tolerance) {
        return workflow(source, length -> 300 * length, tolerance).run(Progress.NONE, () -> false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4})
    void aModelComesBackFromItsFilesWhole(double tolerance) {
        CheckedModel model = model("rod", tolerance);
        assertTrue(
                model.recommended().error().worst() <= 1e-4, model.recommended().toString());
        model.write(folder);
        CheckedModel read = CheckedModel.read(folder);
        assertEquals("rod at r=0.002", read.source());
        assertEquals(Map.of("r", 0.002), read.held());
        assertEquals(model.candidates(), read.candidates());
        assertEquals(model.programs(), read.programs());
        assertEquals(List.of("error", "error_"), read.errors().names());
        assertArrayEquals(model.errors().values("error_"), read.errors().values("error_"));
    }

    @Test
    void theLatexStatesItsUnitsAndAFilesNameCannotLeaveItsComment() {
        CheckedModel model = model("a\nimport os\r\\end{document} coding: é λ", 0);
        assertTrue(model.latex(model.recommended())
                .endsWith("\\le 1$, with $Z_{11}$ in ohms, $\\mathit{error}$ in wavelengths.\n"));
        model.programs().forEach((name, text) -> {
            String first = text.lines().findFirst().orElseThrow();
            assertTrue(first.matches("[#%] z11 of a\\?import os[ -~]* modelled by Coldbench .*"), first);
            assertTrue(first.contains("coding? ue9 lambda"), first);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4})
    void aQuantityReadsAsItIsWritten(double tolerance) {
        workflow("rod", "re_s11(z0=75) - re_s11(z0=0.5)", length -> 300 * length, tolerance)
                .run(Progress.NONE, () -> solves.get() > 100)
                .write(folder);
        CheckedModel model = CheckedModel.read(folder);
        assertEquals("re_s11(z0=75) - re_s11(z0=0.5)", model.writtenTarget());
        assertEquals("re_s11_a - re_s11_b", model.inPrint(model.target()).toString());
        assertTrue(model.units(Expr::toString, text -> text)
                .endsWith("; re_s11_a is taken at Z0 == 75; re_s11_b is taken at Z0 == 0.5"));
        assertTrue(model.programs().get("model.py").contains(model.writtenTarget()));
        assertFalse((model.toJson() + " " + model.programs()).contains("_z0_"));
    }

    @Test
    void aGainIsGAtItsAnglesAndAParameterKeepsItsName() {
        Expr target = Expr.parse("gain_dbi(phi=-22.5, theta=90) + arm_x_1");
        Symbols symbols = new Symbols(target, Set.of("arm_x_1"));
        assertEquals("gain_dbi(theta=90, phi=-22.5) + arm_x_1", symbols.written(target.toString()));
        assertEquals("G + arm_x_1", symbols.inPrint(target).toString());
        assertEquals(
                List.of("\\theta = 90^{\\circ}", "\\phi = -22.5^{\\circ}"),
                Symbols.conditions(symbols.withArguments().get(0)).stream()
                        .map(Notation.LATEX::print)
                        .toList());
        assertEquals(Expr.name("z"), new Symbols(Expr.name("z"), Set.of("z")).inPrint(Expr.name("z")));
    }

    @ParameterizedTest
    @CsvSource({"j, r, j", "pi, r, pi", "lambda, lambda_, lambda_", "_inputs, r, _inputs"})
    void anInputIsRefusedIfItsNameWouldMeanSomethingElse(String first, String second, String named) {
        Template rod = StandIns.rod(
                List.of(new Parameter(first, "", "", 0.5, 0.2, 1), new Parameter(second, "", "", 0.5, 0.2, 1)),
                values -> StraightWire.centred(Vec3.ZERO, Vec3.Z, values.get(first), 0.001));
        Region region = new Region(List.of(new Region.Side(first, 0.2, 1), new Region.Side(second, 0.2, 1)));
        ModelGoal goal = new ModelGoal(
                Expr.name("z11"), OptionalDouble.empty(), OptionalDouble.empty(), DiscoverySettings.modelDefaults());
        Catalog catalog = Catalog.of();
        String message = assertThrows(
                        InputException.class,
                        () -> ModelWorkflow.of(catalog, "rod", Evaluator.of(catalog, rod), region, goal))
                .getMessage();
        assertTrue(message.contains("'" + named + "'") && message.contains("rename"), message);
    }

    @Test
    void anEarlierModelsProgramsGoAndTheUsersOwnFilesStay() throws IOException {
        model("rod", 0.01).write(folder);
        Files.writeString(folder.resolve("model.cir"), "my own circuit");
        model("rod", 0).write(folder);
        assertFalse(Files.exists(folder.resolve("model.m")) || Files.exists(folder.resolve("Model.java")));
        assertEquals("my own circuit", Files.readString(folder.resolve("model.cir")));
    }

    @Test
    void nothingIsReplacedIfOneFileCannotBe() throws IOException {
        Files.writeString(folder.resolve("model.py"), "earlier");
        Files.createDirectory(folder.resolve("errors.csv"));
        CheckedModel model = model("rod", 0.01);
        String message =
                assertThrows(InputException.class, () -> model.write(folder)).getMessage();
        assertTrue(message.contains("errors.csv"), message);
        assertEquals("earlier", Files.readString(folder.resolve("model.py")));
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        model("rod", 0.01).write(folder);
        Path json = folder.resolve("model.json");
        String whole = Files.readString(json);
        for (String key : List.of("ranges", "models", "held", "warnings", "worst_at")) {
            Files.writeString(json, whole.replace('"' + key + '"', "\"other\""));
            String message = assertThrows(InputException.class, () -> CheckedModel.read(folder))
                    .getMessage();
            assertTrue(message.contains("model.json"), message);
        }
    }

    /** No smooth model follows a jump, so only the user can end these searches. */
    private ModelWorkflow endless(double tolerance) {
        return workflow("rod", length -> length < 0.61 ? 50 : 500, tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4})
    void havingHadEnoughGivesTheBestSoFarWithItsTrueError(double tolerance) {
        CheckedModel model = endless(tolerance).run(Progress.NONE, () -> solves.get() > 100);
        // At the jump a continuous model is off by at least (500 − 50) / (100 + 550) on one side.
        assertTrue(
                model.recommended().error().worst() > 0.6, model.recommended().toString());
        assertEquals(tolerance > 0, model.missesTolerance());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4})
    void cancellingGivesNoModel(double tolerance) {
        assertThrows(
                CancellationException.class,
                () -> endless(tolerance).run(Progress.cancelledWhen(() -> solves.get() > 100), () -> false));
    }
}
