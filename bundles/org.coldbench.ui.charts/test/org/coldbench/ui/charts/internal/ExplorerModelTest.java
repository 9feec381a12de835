package org.coldbench.ui.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.coldbench.charts.live.Solved;
import org.coldbench.core.InputException;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.StandIns;
import org.coldbench.ui.Design;
import org.junit.jupiter.api.Test;

class ExplorerModelTest {
    private static final Design DIPOLE = Design.of(StandIns.dipole(), Optional.empty());

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final List<ExplorerModel.State> states = new ArrayList<>();
    private final Set<Double> lengths = ConcurrentHashMap.newKeySet();

    /** Gives 100 ohms for each wavelength. */
    private final Solver solver = StandIns.solver("ohmic", (wire, settings) -> {
        lengths.add(wire.length());
        return Solution.of(NetworkMatrix.of(1, 100 * wire.length(), 0));
    });

    private final ExplorerModel model = new ExplorerModel(
            events::add, timer -> {}, id -> structure -> solver, () -> SolverSettings.DEFAULT, states::add);

    private <T> T await(Class<T> type, Predicate<T> test) throws InterruptedException {
        while (states.isEmpty()
                || !Optional.of(states.get(states.size() - 1))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .filter(test)
                        .isPresent()) {
            events.take().run();
        }
        return type.cast(states.get(states.size() - 1));
    }

    private Exploration ready(double ohms) throws InterruptedException {
        return await(
                        ExplorerModel.Ready.class,
                        ready -> ready.exploration()
                                        .solved()
                                        .solution()
                                        .impedance()
                                        .re(0, 0)
                                == ohms)
                .exploration();
    }

    @Test
    void aHiddenViewSolvesNothingAndThenOnlyTheLatestDesign() throws InterruptedException {
        model.solve(DIPOLE.with("L", 0.25), Optional.empty());
        model.solve(DIPOLE.with("L", 0.75), Optional.empty());
        assertEquals(List.of(), states);
        model.setVisible(true);
        assertEquals(0.75, ready(75).point().get("L"));
        assertEquals(Set.of(0.75), lengths);
    }

    @Test
    void onlyAnotherAntennaOrSolverMakesTheLastResultsMeaningless() throws InterruptedException {
        model.setVisible(true);
        model.solve(DIPOLE, Optional.empty());
        assertEquals(List.of(new ExplorerModel.Solving(DIPOLE, true)), states);
        ready(50);
        model.solve(DIPOLE.with("L", 1), Optional.empty());
        assertTrue(model.exploration().isPresent());
        model.solve(DIPOLE, Optional.of("other"));
        assertEquals(Optional.empty(), model.exploration());
    }

    @Test
    void aFailureLeavesNoResultAndTheNextDesignRecovers() throws InterruptedException {
        model.setVisible(true);
        model.solve(DIPOLE.with("L", 0.01), Optional.empty());
        assertInstanceOf(
                InputException.class,
                await(ExplorerModel.Failed.class, any -> true).cause());
        assertEquals(Optional.empty(), model.exploration());
        model.display(3, 75);
        model.solve(DIPOLE, Optional.empty());
        Exploration shown = ready(50);
        assertEquals(Solved.ALL_PORTS, shown.port());
        assertEquals(75, shown.referenceOhms());
    }
}
