package org.coldbench.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class ApproachTest {
    /** Wire 1 leaves an end of wire 0 at a right angle, 2 folds back along it, 3 crosses it, and 4 passes it by. */
    private static final List<Wire> WIRES = List.of(
            wire(0, 0, 0, 1, 0, 0),
            wire(0, 0, 0, 0, 1, 0),
            wire(1, 0, 0, 0.8, 0.001, 0),
            wire(0.5, 0, -1, 0.5, 0, 1),
            wire(0.25, -0.05, -1, 0.25, -0.05, 1));

    private static Wire wire(double x0, double y0, double z0, double x1, double y1, double z1) {
        return new StraightWire(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1), 1e-3);
    }

    private static List<Integer> nearTheFirst(IntPredicate inGrid) {
        return Approach.within(WIRES, 0.1, inGrid).stream()
                .filter(approach -> approach.first().wire() == 0)
                .map(approach -> approach.second().wire())
                .sorted()
                .toList();
    }

    @Test
    void theWiresOfAGridApproachOnlyWhereTheyTouchAndDoNotJustMeet() {
        assertEquals(List.of(1, 2, 3, 4), nearTheFirst(wire -> false));
        assertEquals(List.of(2, 3), nearTheFirst(wire -> true));
        assertEquals(List.of(2, 3, 4), nearTheFirst(wire -> wire != 4));
    }
}
