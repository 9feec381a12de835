package org.coldbench.optimiser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Vec3;
import org.coldbench.optimiser.Optimum.Ending;
import org.coldbench.optimiser.Optimum.Sensitivity;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.StandIns;
import org.coldbench.study.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The antenna's impedance is x + jy, and 1 ohm more on a finer mesh, so every optimum is known in closed form. */
class OptimiserTest {
    private static final Optimiser PATIENT = Optimiser.DEFAULT.withBudget(3600);

    private final Evaluator antenna = Evaluator.of(
            Catalog.of(StandIns.solver("echo", OptimiserTest::echo)),
            StandIns.rod(
                    Stream.of("x", "y", "f")
                            .map(name -> new Parameter(name, "", "", 2, 0, 1))
                            .toList(),
                    OptimiserTest::rod));

    @Test
    void itFollowsRosenbrocksValleyToTheEdgeOfTheUnitDisc() {
        Optimum best =
                run(square(Goal.minimising("100*(y - x^2)^2 + (1 - x)^2"), 1.5).subjectTo("x^2 + y^2 <= 1"));
        assertEquals(0.7864, best.values().get("x"), 2e-3);
        assertEquals(0.6177, best.values().get("y"), 2e-3);
        assertTrue(best.isFeasible());
        assertEquals(Ending.SETTLED, best.ending());
    }

    /** The start, at (2, 2), leads to a local minimum of the six-hump camel. The least is −1.0316. */
    @Test
    void itLeavesTheValleyThatItStartsInAndRepeatsOnAnyNumberOfThreads() {
        Goal camel = square(Goal.minimising("(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2"), 2);
        int usual = Threads.budget();
        try {
            Threads.setBudget(3);
            List<Optimum> found = Stream.of(1, 3)
                    .map(threads -> antenna.withSettings(SolverSettings.DEFAULT.withThreads(threads)))
                    .map(limited -> PATIENT.withSeed(5).run(camel, limited, Progress.NONE, soFar -> {}))
                    .toList();
            assertEquals(-1.0316, found.get(0).objective(), 1e-3);
            assertEquals(found.get(0).values(), found.get(1).values());
        } finally {
            Threads.setBudget(usual);
        }
    }

    /** Chebyshev's best line through f² on [0, 1] is f − 1/8, and misses by 1/8. */
    @Test
    void aDesignIsJudgedByItsWorstCase() {
        Optimum best = run(square(Goal.minimising("abs(f^2 - x*f - y)"), 2).over("f", 0, 0.25, 0.5, 0.75, 1));
        assertEquals(0.125, best.objective(), 1e-4);
        assertEquals(1, best.values().get("x"), 1e-3);
        assertEquals(0.5, best.point().get("f"));
    }

    @ParameterizedTest
    @CsvSource({
        "x <= 3, 3",
        "3 >= x, 3",
        "1 < x < 3, 3",
        "x < 2 or 4 < x and x < 5, 5",
        "abs(x - 1) < 2, 3",
        "x == 4, 4.004"
    })
    void conditionsTakeEveryUsualForm(String condition, double greatest) {
        Optimum best = run(Goal.maximising("x").varying("x", 0, 9).subjectTo(condition));
        assertTrue(best.isFeasible());
        assertEquals(greatest, best.objective(), 3e-3);
    }

    @Test
    void aDesignIsMovedUntilItMeetsItsConditionsOnTheFinerMesh() {
        Optimum best = run(
                Goal.maximising("x").varying("x", 50, 200).subjectTo("swr <= 2").over("y", 0));
        assertEquals(99, best.values().get("x"), 0.05);
        assertTrue(best.isFeasible() && best.isRechecked());
        assertEquals((best.values().get("x") + 1) / 50, best.conditions().get(0).value(), 1e-12);
    }

    @Test
    void aConditionThatCannotBeMetIsNamedWithTheNearestValue() {
        Optimum best = run(
                Goal.minimising("x").varying("x", 1, 24).subjectTo("swr < 1.5").over("y", 0));
        assertFalse(best.isFeasible());
        assertEquals(
                List.of(
                        "the condition swr < 1.5 is not met: the nearest design has 2",
                        "x is at its bound of 24, so wider bounds may give a better design"),
                best.warnings());
    }

    @Test
    void designsThatAreNoAntennaAreAvoided() {
        assertEquals(-5, run(Goal.minimising("x").varying("x", -9, 1)).objective(), 0.01);
        String message = assertThrows(
                        InputException.class, () -> run(Goal.minimising("x").varying("x", -9, -6)))
                .getMessage();
        assertEquals("no design could be solved; at x=-6: the wires touch", message);
    }

    @Test
    void buildingErrorsAreAFractionOfEachValueOrOfAnIntervalAroundZero() {
        Goal goal =
                Goal.minimising("abs(x - 10) + 3*abs(y)").varying("x", 5, 20).varying("y", -1, 1);
        List<Sensitivity> errors = PATIENT.withBuildError(1)
                .run(goal, antenna, Progress.NONE, soFar -> {})
                .sensitivities();
        assertEquals(
                List.of(0.1, 0.02, 0.01),
                errors.stream().map(Sensitivity::error).toList());
        assertEquals(0.1, errors.get(0).objective(), 5e-3);
        assertEquals(0.06, errors.get(1).objective(), 5e-3);
        assertTrue(errors.get(2).objective() > 0.1 && errors.get(2).objective() < 0.165);
    }

    @Test
    void aStoppedSearchReturnsTheBestSoFar() {
        List<Optimum> soFar = new ArrayList<>();
        Optimum best = PATIENT.run(
                square(Goal.maximising("-x^2 - y^2"), 2),
                antenna.withSettings(SolverSettings.DEFAULT.withThreads(1)),
                Progress.cancelledWhen(() -> soFar.size() > 1),
                soFar::add);
        assertEquals(Ending.STOPPED, best.ending());
        assertEquals(-8, soFar.get(0).objective());
        assertEquals(soFar.get(soFar.size() - 1).values(), best.values());
    }

    @Test
    void withNoTimeTheStartIsReturnedUnchecked() {
        Optimum best = Optimiser.DEFAULT
                .withBudget(1e-9)
                .run(square(Goal.minimising("x"), 3), antenna, Progress.NONE, soFar -> {});
        assertEquals(Ending.BUDGET, best.ending());
        assertEquals(2, best.objective(), 1e-6);
        assertFalse(best.isRechecked());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gain_db | x > 0 | did you mean 'gain_dbi'?",
                "zin | x > 0 | 'zin' is complex",
                "x | z11 > 0 | compares complex values",
                "x | x > 0 and y | 'y' is not a condition",
                "abs(z12) | x > 0 | the antenna has 1 port"
            })
    void aGoalThatMakesNoSenseIsRefused(String objective, String condition, String cause) {
        String message = assertThrows(
                        InputException.class,
                        () -> run(square(Goal.minimising(objective), 2).subjectTo(condition)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Optimum run(Goal goal) {
        return PATIENT.run(goal, antenna, Progress.NONE, soFar -> {});
    }

    private static Goal square(Goal goal, double reach) {
        return goal.varying("x", -reach, reach).varying("y", -reach, reach);
    }

    private static StraightWire rod(ParameterValues values) {
        if (values.get("x") < -5) {
            throw new InputException("the wires touch");
        }
        return new StraightWire(Vec3.ZERO, new Vec3(values.get("x"), values.get("y"), 1), 0.001);
    }

    private static Solution echo(StraightWire rod, SolverSettings settings) {
        Vec3 tip = rod.pointAt(1);
        return Solution.of(NetworkMatrix.of(1, tip.x() + (settings.tolerance().isPresent() ? 1 : 0), tip.y()));
    }
}
