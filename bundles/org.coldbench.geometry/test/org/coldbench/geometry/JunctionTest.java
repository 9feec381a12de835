package org.coldbench.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class JunctionTest {
    private static final double RADIUS = 1e-3;

    private static Wire line(double x0, double y0, double z0, double x1, double y1, double z1) {
        return new StraightWire(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1), RADIUS);
    }

    private static List<Junction> junctions(Ground ground, Wire... wires) {
        List<Port> ports = List.of(new Port("feed", new Gap(0, 0.5, 0.01)));
        return Junction.allOf(new Structure(1, List.of(wires), ports, List.of(), List.of(), ground));
    }

    @Test
    void endsThatMeetMakeOneJunctionDespiteRounding() {
        List<Junction> found = junctions(
                Ground.NONE, line(0, 0, 0, 0, 0, 1), line(1e-6, 0, 1, 1, 0, 1), line(0, 1, 1, 0, 0, 1 + 1e-6));
        assertEquals(List.of(new Junction(List.of(new Place(0, 1), new Place(1, 0), new Place(2, 1)), false)), found);
    }

    @Test
    void twoEndsOnTheSideOfAWireShareAJunction() {
        List<Junction> found = junctions(
                Ground.NONE, line(0, 0, 0, 0, 0, 1), line(0, 0, 0.25, 1, 0, 0.25), line(0, 0, 0.25, 0, 1, 0.25));
        assertEquals(
                List.of(new Junction(List.of(new Place(0, 0.25), new Place(1, 0), new Place(2, 0)), false)), found);
    }

    @Test
    void crossingsAndNearMissesAreNotJoined() {
        assertEquals(List.of(), junctions(Ground.NONE, line(-1, 0, 0, 1, 0, 0), line(0, -1, 0, 0, 1, 0)));
        assertEquals(List.of(), junctions(Ground.NONE, line(-1, 0, 0, 0, 0, 0), line(RADIUS / 2, 0, 0, 1, 0, 0)));
    }

    @Test
    void aLoopIsJoinedToItselfAndToASpoke() {
        Arc loop = Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, 2 * Math.PI, RADIUS);
        List<Junction> found = junctions(Ground.NONE, loop, line(0, 0, 0, 0, 1, 0));
        assertEquals(List.of(new Place(0, 0), new Place(0, 1)), found.get(0).places());
        assertEquals(0.75, found.get(1).places().get(0).position(), 1e-12);
    }

    @Test
    void onlyAnEndOnPerfectGroundIsGrounded() {
        assertEquals(
                List.of(new Junction(List.of(new Place(0, 0)), true)),
                junctions(Ground.PERFECT, line(0, 0, 0, 0, 0, 1), line(1, 0, RADIUS, 1, 0, 1)));
        assertEquals(List.of(), junctions(Ground.NONE, line(0, 0, 0, 0, 0, 1)));
    }

    @Test
    void theClosestApproachOfTwoLoopsIsTheDifferenceOfTheirRadii() {
        List<Wire> loops = List.of(
                new Arc(Vec3.ZERO, Vec3.Z, Vec3.X, 1, 17, 360, RADIUS),
                new Arc(Vec3.ZERO, Vec3.Z, Vec3.Y, 0.99, 41, 360, RADIUS));
        assertEquals(0.01, Approach.within(loops, 0.02).get(0).distance(), 1e-9);
        assertEquals(List.of(), Approach.within(loops, 0.005));
    }
}
