package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Antennas.GAP;
import static org.coldbench.solver.wire.Antennas.RADIUS;
import static org.coldbench.solver.wire.Antennas.assertNear;
import static org.coldbench.solver.wire.Antennas.centre;
import static org.coldbench.solver.wire.Antennas.dipoleAt;
import static org.coldbench.solver.wire.Antennas.fed;
import static org.coldbench.solver.wire.Antennas.input;
import static org.coldbench.solver.wire.Antennas.line;
import static org.coldbench.solver.wire.Antennas.overGround;
import static org.coldbench.solver.wire.Antennas.ports;
import static org.coldbench.solver.wire.Antennas.solve;
import static org.coldbench.solver.wire.Antennas.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Helix;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.FarField;
import org.coldbench.solver.FreeSpace;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Pattern;
import org.coldbench.solver.Polarisation;
import org.coldbench.solver.PowerBudget;
import org.junit.jupiter.api.Test;

/** Closed forms, and identities that hold between different descriptions of one antenna. */
class PhysicsTest {
    private static final double ETA = FreeSpace.IMPEDANCE;

    /** Two meshes of one antenna agree to about this. */
    private static final double MESH = 0.003;

    private static Structure loop(double circumference, double radius, double feed) {
        return Structure.inFreeSpace(
                List.of(Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, circumference, radius)),
                ports(new Gap(0, feed, circumference / 36)));
    }

    @Test
    void aLoopOf300MillionthsOfAWavelengthFollowsItsClosedForm() {
        double kb = 3e-4;
        double radius = 1e-6;
        Complex z = input(loop(kb, radius, 0.5));
        assertEquals(1, z.getReal() / (Math.PI / 6 * ETA * Math.pow(kb, 4)), 1e-3);
        assertEquals(1, z.getImaginary() / (ETA * kb * (Math.log(4 * kb / Math.PI / radius) - 2)), 1e-3);
    }

    /** Away from the origin, so that nothing cancels by luck. R = η k⁴ A² / 6π. */
    @Test
    void aTinySquareLoopHasTheResistanceOfItsArea() {
        double side = 7.5e-5;
        List<Vec3> corners = List.of(Vec3.ZERO, Vec3.X, Vec3.X.plus(Vec3.Y), Vec3.Y, Vec3.ZERO);
        List<Wire> wires = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Vec3 offset = new Vec3(0.1, 0.2, 0.3);
            wires.add(new StraightWire(
                    offset.plus(corners.get(i).times(side)),
                    offset.plus(corners.get(i + 1).times(side)),
                    1e-7));
        }
        Complex z = input(Structure.inFreeSpace(wires, ports(new Gap(0, 0.5, side / 5))));
        assertEquals(1, z.getReal() / (ETA * Math.pow(2 * Math.PI * side, 4) / (6 * Math.PI)), 1e-3);
    }

    @Test
    void aGapMayRunAcrossTheEndsOfALoop() {
        assertNear(input(loop(1.1, RADIUS, 0.5)), input(loop(1.1, RADIUS, 0.005)), MESH);
    }

    @Test
    void cuttingAndReversingAWireChangesNothing() {
        Structure cut =
                fed(line(0, 0, 0.05, 0, 0, -0.05), line(0, 0, 0.05, 0, 0, 0.24), line(0, 0, -0.05, 0, 0, -0.24));
        assertNear(input(fed(dipoleAt(0))), input(cut), MESH);
    }

    @Test
    void aBranchOnTheSideOfAWireIsAJunctionOfThree() {
        Wire branch = line(0, 0, 0.1, 0.1, 0, 0.1);
        Structure tapped = fed(dipoleAt(0), branch);
        Structure split =
                fed(line(0, 0, -0.1, 0, 0, 0.1), branch, line(0, 0, 0.24, 0, 0, 0.1), line(0, 0, -0.24, 0, 0, -0.1));
        assertNear(input(split), input(tapped), MESH);
        Pattern pattern = FarField.of(tapped, solve(tapped)).driven();
        double tap = 0.34 / 0.48;
        assertNear(
                pattern.current(0, tap - 1e-9), pattern.current(0, tap + 1e-9).add(pattern.current(1, 0)), 1e-6);
    }

    @Test
    void aMonopoleIsHalfOfItsImagePair() {
        Wire leaning = line(0, 0, 0, 0.15, 0, 0.2);
        Gap base = new Gap(0, GAP / 2 / 0.25, GAP);
        Structure vee = Structure.inFreeSpace(
                List.of(leaning, line(0, 0, 0, 0.15, 0, -0.2)), ports(base, new Gap(1, base.position(), GAP)));
        NetworkMatrix y = solve(vee).impedance().inverse();
        assertNear(y.get(0, 0).subtract(y.get(0, 1)).reciprocal(), input(overGround(base, leaning)), MESH);
    }

    @Test
    void aHorizontalDipoleSeesAnOpposedImage() {
        Wire above = line(-0.24, 0, 0.1, 0.24, 0, 0.1);
        NetworkMatrix z = solve(Structure.inFreeSpace(
                        List.of(above, line(-0.24, 0, -0.1, 0.24, 0, -0.1)), ports(centre(0), centre(1))))
                .impedance();
        assertNear(z.get(0, 0).subtract(z.get(0, 1)), input(overGround(centre(0), above)), 1e-6);
    }

    /** X = Z₀ tan kl, with Z₀ = (η/π) ln(d/a). Each end adds about half the spacing to the length. */
    @Test
    void closeParallelWiresAreATransmissionLine() {
        double spacing = 2e-4;
        double radius = 1e-5;
        List<Vec3> corners = List.of(
                Vec3.ZERO, new Vec3(spacing, 0, 0), new Vec3(spacing, 0, 0.125), new Vec3(0, 0, 0.125), Vec3.ZERO);
        List<Wire> wires = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            wires.add(new StraightWire(corners.get(i), corners.get(i + 1), radius));
        }
        Complex z = input(Structure.inFreeSpace(wires, ports(new Gap(0, 0.5, spacing))));
        assertNear(new Complex(0, ETA / Math.PI * Math.log(spacing / radius)), z, 0.005);
    }

    /**
     * A 16 m mast with a square hat of wire 79 times thinner, at 30 kHz. The expected value is from a separate electrostatic
     * solution (470 pulses of charge, matched at their centres). nec2c gives −25,138 Ω.
     */
    @Test
    void aMastWithAThinHatHasItsStaticCapacitance() {
        Vec3 top = new Vec3(0, 0, 16.03248);
        List<Wire> wires = new ArrayList<>(List.of(new StraightWire(Vec3.ZERO, top, 0.0127)));
        for (int i = 0; i < 4; i++) {
            Vec3 corner = top.plus(Vec3.direction(90, 90 * i).times(2.51714));
            wires.add(new StraightWire(top, corner, 1.606e-4));
            wires.add(new StraightWire(
                    corner, top.plus(Vec3.direction(90, 90 * i + 90).times(2.51714)), 1.606e-4));
        }
        Structure mast = new Structure(
                FreeSpace.SPEED_OF_LIGHT / 3e4,
                wires,
                ports(new Gap(0, 0.02, top.z() / 25)),
                List.of(),
                List.of(),
                Ground.PERFECT);
        assertNear(new Complex(0, -26014), input(mast), 0.003);
    }

    @Test
    void aHelixIsTheLimitOfItsChords() {
        Helix helix = new Helix(Vec3.ZERO, Vec3.X, Vec3.Y, 0.16, 2, 0.45, RADIUS);
        List<Wire> chords = new ArrayList<>();
        for (int i = 0; i < 151; i++) {
            chords.add(new StraightWire(helix.pointAt(i / 151.0), helix.pointAt((i + 1) / 151.0), RADIUS));
        }
        double width = chords.get(75).length();
        assertNear(
                input(Structure.inFreeSpace(chords, ports(new Gap(75, 0.5, width)))),
                input(Structure.inFreeSpace(List.of(helix), ports(new Gap(0, 0.5, width)))),
                0.01);
    }

    @Test
    void aRightHandedHelixOverGroundSendsARightHandWaveAlongItsAxis() {
        Helix helix = new Helix(new Vec3(0, 0, 0.03), Vec3.X, Vec3.Y, 1 / (2 * Math.PI), 6, 1.35, RADIUS);
        Structure antenna = overGround(
                centre(0), new StraightWire(new Vec3(helix.bendRadius(), 0, 0), helix.pointAt(0), RADIUS), helix);
        Pattern pattern = FarField.of(antenna, solve(antenna)).driven();
        assertEquals(
                Polarisation.Sense.RIGHT, pattern.field(0, 0).polarisation().sense());
        assertTrue(pattern.field(0, 0).polarisation().axialRatio() > 0.7);
        assertTrue(pattern.gainDbi(0, 0) > 8);
    }

    /** The gain, summed over a grid of directions, is a check that shares nothing with the closed-form power. */
    @Test
    void powerBalancesWithLoadsNetworksAndGround() {
        Structure bare = overGround(
                centre(0),
                line(0, -0.24, 0.3, 0, 0.24, 0.3),
                line(0.2, 0, 0, 0.25, 0.1, 0.3),
                Arc.loop(new Vec3(-0.3, 0, 0.4), Vec3.Y, Vec3.Z, 1.1, RADIUS / 3));
        Structure antenna = with(
                bare,
                List.of(
                        new Load.Lumped(new Gap(2, 0, GAP), new Complex(40, 10)),
                        new Load.Distributed(0, 0.1, 0.7, new Complex(30, 30))),
                List.of(
                        new Network.TransmissionLine(
                                centre(0), centre(1), 200, 0.3, true, Complex.ZERO, new Complex(0.002)),
                        new Network.Admittances(
                                centre(1),
                                centre(2),
                                new Complex(0.003),
                                new Complex(-0.002, 0.001),
                                new Complex(0.002))));
        Pattern pattern = FarField.of(antenna, solve(antenna)).driven();
        PowerBudget power = pattern.power();
        assertTrue(power.lost() > 0.1 * power.input());
        assertEquals(0, power.imbalance(), 1e-3);
        double meanGain = 0;
        for (int ring = 0; ring < 100; ring++) {
            for (int phi = 0; phi < 360; phi += 15) {
                meanGain += pattern.gain(Math.toDegrees(Math.acos((ring + 0.5) / 100)), phi) / (2 * 100 * 24);
            }
        }
        assertEquals(power.efficiency(), meanGain, 1e-3);
    }

    /** A distant short dipole is a plane wave, so the manifold must predict the current that it drives. */
    @Test
    void theEmbeddedPatternGivesTheReceivedCurrent() {
        double range = 2000;
        List<Wire> array = List.of(dipoleAt(0), line(0.3, -0.1, -0.2, 0.3, 0.1, 0.2));
        Wire sender = StraightWire.centred(Vec3.direction(70, 25).times(range), Vec3.direction(160, 25), 0.48, RADIUS);
        Structure receiver = Structure.inFreeSpace(array, ports(centre(0), centre(1)));
        Structure alone = fed(sender);
        Structure link = Structure.inFreeSpace(
                List.of(array.get(0), array.get(1), sender), ports(centre(0), centre(1), centre(2)));
        Complex received =
                solve(link).impedance().scaledPlusIdentity(1, 50).inverse().get(1, 2);
        // The sender's phase is referred to the origin, where its wave has come the whole range and θ points the same
        // way.
        Complex incident = FarField.of(alone, solve(alone))
                .embedded(50)
                .get(0)
                .field(110, 205)
                .theta()
                .divide(range);
        Complex manifold = FarField.of(receiver, solve(receiver))
                .embedded(50)
                .get(1)
                .field(70, 25)
                .theta();
        assertNear(received, manifold.multiply(incident).multiply(new Complex(0, 2 / ETA)), 0.003);
    }
}
