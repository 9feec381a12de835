package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Antennas.assertNear;
import static org.coldbench.solver.wire.Antennas.centre;
import static org.coldbench.solver.wire.Antennas.dipoleAt;
import static org.coldbench.solver.wire.Antennas.fed;
import static org.coldbench.solver.wire.Antennas.input;
import static org.coldbench.solver.wire.Antennas.ports;
import static org.coldbench.solver.wire.Antennas.solve;
import static org.coldbench.solver.wire.Antennas.with;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;
import org.junit.jupiter.api.Test;

/** Loads and networks against circuit theory on the bare antenna's impedance matrix. */
class CircuitTest {
    private static final double ROUNDING = 1e-9;

    private final Structure driven = fed(dipoleAt(0), dipoleAt(0.2));
    private final NetworkMatrix z = solve(Structure.inFreeSpace(driven.wires(), ports(centre(0), centre(1))))
            .impedance();

    private Complex withLine(double length, boolean crossed) {
        return input(with(
                driven,
                List.of(),
                List.of(new Network.TransmissionLine(
                        centre(0), centre(1), 300, length, crossed, Complex.ZERO, Complex.ZERO))));
    }

    @Test
    void aLumpedLoadIsATerminatedPort() {
        Complex load = new Complex(20, -35);
        Complex expected = z.get(0, 0)
                .subtract(z.get(0, 1).multiply(z.get(1, 0)).divide(z.get(1, 1).add(load)));
        assertNear(expected, input(with(driven, List.of(new Load.Lumped(centre(1), load)), List.of())), ROUNDING);
    }

    @Test
    void aLoadOnAPortsGapIsInSeriesWithIt() {
        Complex load = new Complex(7, 100);
        assertNear(
                input(driven).add(load),
                input(with(driven, List.of(new Load.Lumped(centre(0), load)), List.of())),
                ROUNDING);
    }

    @Test
    void aDistributedLoadOnASmallLoopAddsItsTotal() {
        Structure loop = Structure.inFreeSpace(
                List.of(Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, 1e-3, 1e-6)), ports(new Gap(0, 0.5, 1e-5)));
        Structure lossy = with(loop, List.of(new Load.Distributed(0, 0.1, 0.35, new Complex(400, 800))), List.of());
        assertNear(new Complex(0.1, 0.2), input(lossy).subtract(input(loop)), 1e-3);
    }

    @Test
    void aLineIsItsAdmittanceMatrixInParallel() {
        double radians = 2 * Math.PI * 0.3;
        Complex self = new Complex(0, -1 / (300 * Math.tan(radians)));
        Complex mutual = new Complex(0, 1 / (300 * Math.sin(radians)));
        NetworkMatrix y = z.inverse();
        Complex through = y.get(0, 1).add(mutual);
        Complex expected = y.get(0, 0)
                .add(self)
                .subtract(through.multiply(through).divide(y.get(1, 1).add(self)))
                .reciprocal();
        assertNear(expected, withLine(0.3, false), ROUNDING);
        Network same = new Network.Admittances(centre(0), centre(1), self, mutual, self);
        assertNear(expected, input(with(driven, List.of(), List.of(same))), ROUNDING);
    }

    @Test
    void aCrossedHalfWaveLinePutsBothEndsInParallel() {
        NetworkMatrix y = z.inverse();
        Complex parallel =
                y.get(0, 0).add(y.get(1, 1)).add(y.get(0, 1).multiply(2)).reciprocal();
        assertNear(parallel, withLine(0.5, true), ROUNDING);
        assertNear(parallel, withLine(0, false), ROUNDING);
    }
}
