package org.coldbench.solver.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;

/** Small structures for the tests, in wavelengths. */
final class Antennas {
    static final double RADIUS = 1e-3;
    static final double GAP = 0.02;

    private Antennas() {}

    static Wire line(double x0, double y0, double z0, double x1, double y1, double z1) {
        return new StraightWire(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1), RADIUS);
    }

    /** A half-wave dipole along z. */
    static Wire dipoleAt(double x) {
        return line(x, 0, -0.24, x, 0, 0.24);
    }

    static Gap centre(int wire) {
        return new Gap(wire, 0.5, GAP);
    }

    static List<Port> ports(Gap... gaps) {
        return Arrays.stream(gaps)
                .map(gap -> new Port("on wire " + gap.wire(), gap))
                .toList();
    }

    /** The wires, fed at the centre of the first. */
    static Structure fed(Wire... wires) {
        return Structure.inFreeSpace(List.of(wires), ports(centre(0)));
    }

    static Structure overGround(Gap feed, Wire... wires) {
        return new Structure(1, List.of(wires), ports(feed), List.of(), List.of(), Ground.PERFECT);
    }

    static Structure with(Structure bare, List<Load> loads, List<Network> networks) {
        return new Structure(1, bare.wires(), bare.ports(), loads, networks, bare.ground());
    }

    static Structure row(int dipoles) {
        Wire[] wires = new Wire[dipoles];
        Arrays.setAll(wires, i -> dipoleAt(0.4 * i));
        return fed(wires);
    }

    static Solution solve(Structure structure) {
        return solve(structure, SolverSettings.DEFAULT.withCurrents(true));
    }

    static Solution solve(Structure structure, SolverSettings settings) {
        return new WireSolver().solve(structure, settings, Progress.NONE);
    }

    static Complex input(Structure structure) {
        return solve(structure).impedance().get(0, 0);
    }

    static void assertNear(Complex expected, Complex actual, double relative) {
        assertEquals(0, expected.subtract(actual).abs(), relative * expected.abs(), expected + " but was " + actual);
    }
}
