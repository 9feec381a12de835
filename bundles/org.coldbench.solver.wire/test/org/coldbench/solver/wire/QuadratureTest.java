package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Antennas.RADIUS;
import static org.coldbench.solver.wire.Antennas.assertNear;
import static org.coldbench.solver.wire.Antennas.dipoleAt;
import static org.coldbench.solver.wire.Antennas.fed;
import static org.coldbench.solver.wire.Antennas.input;
import static org.coldbench.solver.wire.Antennas.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Medium;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.junit.jupiter.api.Test;

/** Each shortcut of the fill, against a slower way to the same number. */
class QuadratureTest {
    private final Random random = new Random(1);

    @Test
    void theIntegralOverDistanceIsTheDoubleIntegral() {
        List<Wire> wires = List.of(line(0, 0, 0, 0.3, 0.4, 0), Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, 1, RADIUS));
        for (int trial = 0; trial < 60; trial++) {
            Wire wire = wires.get(trial % 2);
            SphericalWave wave = new SphericalWave(trial % 3 == 0 ? new Medium(2, 1) : Medium.AIR, 1, false, false);
            double cut = 0.2 * random.nextDouble() + 0.01;
            double gap = trial % 5 < 3 ? 0 : 0.02 * random.nextDouble();
            Element early = element(wire, 0, cut);
            Element late = element(wire, cut + gap, 0.25);
            boolean forwards = random.nextBoolean();
            PairBlock quick = new PairBlock();
            PairBlock slow = new PairBlock();
            new SameWirePair().integrate(wave, forwards ? early : late, forwards ? late : early, quick);
            new NearPair().integrate(wave, forwards ? early : late, forwards ? late : early, slow);
            double tolerance =
                    3e-4 * Arrays.stream(slow.reactive).map(Math::abs).max().orElseThrow();
            for (int i = 0; i < slow.reactive.length; i++) {
                assertEquals(slow.reactive[i], quick.reactive[i], tolerance, "trial " + trial);
                assertEquals(slow.resistive[i], quick.resistive[i], tolerance, "trial " + trial);
            }
        }
    }

    /** The halving rule is not made for an element with itself, so that is checked by cutting it in two. */
    @Test
    void anElementWithItselfIsTheSumOverItsParts() {
        for (Wire wire : List.of(line(0, 0, 0, 0.3, 0.4, 0), Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, 1, RADIUS))) {
            for (double cut : new double[] {0.002, 0.03, 0.1}) {
                Element whole = element(wire, 0, 0.2);
                Element left = element(wire, 0, cut);
                Element right = element(wire, cut, 0.2);
                double parts = uniform(left, left) + 2 * uniform(left, right) + uniform(right, right);
                assertEquals(parts, uniform(whole, whole), 3e-5 * Math.abs(parts));
            }
        }
    }

    /** The reactance between uniform currents, each the sum of shapes 0 and 1. */
    private static double uniform(Element test, Element source) {
        PairBlock block = new PairBlock();
        new SameWirePair().integrate(new SphericalWave(Medium.AIR, 1, false, false), test, source, block);
        return block.reactive[0] + block.reactive[1] + block.reactive[Shapes.MOST] + block.reactive[Shapes.MOST + 1];
    }

    private Element element(Wire wire, double from, double to) {
        int degree = 2 + random.nextInt(3);
        return new Element(new Span(0, from, to), wire, degree, degree + 1, 1, false);
    }

    @Test
    void twoElementsAreNearIfEitherEntersTheOthersEllipse() {
        int near = 0;
        for (int trial = 0; trial < 500; trial++) {
            Element a = element(scattered(trial), 0, 1);
            Element b = element(scattered(trial), 0, 1);
            double closest = Math.min(leastDetour(a, b) / (2 * a.reach), leastDetour(b, a) / (2 * b.reach));
            if (Math.abs(closest - 1) > 1e-3) {
                assertEquals(closest < 1, Nearness.holds(a, b), "trial " + trial);
            }
            near += closest < 1 ? 1 : 0;
        }
        assertTrue(near > 100 && near < 400, "near: " + near);
    }

    /** Some are parallel, and some on one line. */
    private Wire scattered(int trial) {
        Vec3 start = new Vec3(random.nextGaussian(), trial % 7 == 0 ? 0 : random.nextGaussian(), 0);
        Vec3 direction = trial % 7 < 2 ? Vec3.X : Vec3.direction(180 * random.nextDouble(), 360 * random.nextDouble());
        return new StraightWire(start, start.plus(direction.times(0.1 + random.nextDouble())), 1e-6);
    }

    private static double leastDetour(Element element, Element other) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= 2000; step++) {
            Vec3 point = other.wire.pointAt(step / 2000.0);
            least = Math.min(
                    least, point.distanceTo(element.wire.pointAt(0)) + point.distanceTo(element.wire.pointAt(1)));
        }
        return least;
    }

    /** Wires in the plane that bisects parallel dipoles carry no current, but they make the antenna large. */
    @Test
    void aSmallAntennasRulesGiveWhatALargeOnesDo() {
        for (double spacing : new double[] {0.03, 0.1, 0.13, 0.2, 0.4}) {
            List<Wire> wires = new ArrayList<>(List.of(dipoleAt(0), dipoleAt(spacing), dipoleAt(-0.15)));
            Structure small = fed(wires.toArray(new Wire[0]));
            wires.add(line(5, 0, 0, 5, 4, 0));
            Structure large = fed(wires.toArray(new Wire[0]));
            assertTrue(Rules.of(WireSolver.layOut(small)).small());
            assertFalse(Rules.of(WireSolver.layOut(large)).small());
            assertNear(input(large), input(small), 1e-4);
        }
    }
}
