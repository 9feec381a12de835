package org.coldbench.solver.spectral;

import java.util.List;
import org.coldbench.solver.WireCurrent;
import org.coldbench.solver.spectral.CoupledSystem.Response;

/** Samples the currents along both wires, closely enough that straight lines between the samples radiate alike. */
final class CurrentSampler {
    /** Straight lines between this many samples of a wave lose 0.05% of its amplitude. */
    private static final int SAMPLES_PER_WAVELENGTH = 80;

    private static final int FEWEST_LOOP_SAMPLES = 120;
    private static final int SAMPLES_PER_ELEMENT = 12;

    private CurrentSampler() {}

    /** The current on each wire, in the structure's order. */
    static List<WireCurrent> sample(ColdPair pair, DipoleMesh mesh, LoopModes loop, CoupledSystem system) {
        Response[] byPort = {system.respond(pair, pair.dipolePort() == 1), system.respond(pair, pair.dipolePort() == 0)
        };
        WireCurrent onDipole = onDipole(mesh, byPort);
        WireCurrent onLoop = onLoop(pair, loop, byPort);
        return pair.dipoleWire() == 0 ? List.of(onDipole, onLoop) : List.of(onLoop, onDipole);
    }

    private static WireCurrent onDipole(DipoleMesh mesh, Response[] byPort) {
        int centre = mesh.elements() * SAMPLES_PER_ELEMENT;
        double[] positions = new double[2 * centre + 1];
        double[][] re = new double[2][positions.length];
        double[][] im = new double[2][positions.length];
        double[] legendre = new double[mesh.degree() + 1];
        positions[2 * centre] = 1;
        for (int i = 1; i < 2 * centre; i++) {
            int element = Math.abs(i - centre) / SAMPLES_PER_ELEMENT;
            double along = (double) (Math.abs(i - centre) % SAMPLES_PER_ELEMENT) / SAMPLES_PER_ELEMENT;
            positions[i] = 0.5
                    + Math.signum(i - centre)
                            * (mesh.start(element) + along * mesh.length(element))
                            / (2 * mesh.halfLength());
            Polynomials.legendre(2 * along - 1, legendre);
            for (Parity parity : Parity.values()) {
                for (int shape = 0; shape <= mesh.degree(); shape++) {
                    int unknown = mesh.unknown(element, shape, parity);
                    double value = mesh.shape(shape, legendre) * (i < centre ? parity.sign() : 1);
                    for (int port = 0; unknown >= 0 && port < 2; port++) {
                        re[port][i] +=
                                value * byPort[port].dipole()[parity.ordinal()].re()[unknown];
                        im[port][i] +=
                                value * byPort[port].dipole()[parity.ordinal()].im()[unknown];
                    }
                }
            }
        }
        return new WireCurrent(positions, re, im);
    }

    private static WireCurrent onLoop(ColdPair pair, LoopModes loop, Response[] byPort) {
        double circumference = 2 * Math.PI * pair.shape().loop().bendRadius();
        int steps = Math.max(FEWEST_LOOP_SAMPLES, (int) (SAMPLES_PER_WAVELENGTH * circumference));
        double azimuth = Math.atan2(pair.sinAzimuth(), pair.cosAzimuth());
        double[] positions = new double[steps + 1];
        double[][] re = new double[2][steps + 1];
        double[][] im = new double[2][steps + 1];
        // Modes shorter than two steps would only alias.
        double[] cosines = new double[steps / 2];
        double[] sines = new double[steps / 2];
        ComplexVector driven = new ComplexVector(steps / 2);
        for (int n = 0; n < driven.size(); n++) {
            driven.re()[n] = loop.drive(n) * loop.admittanceRe(n);
            driven.im()[n] = loop.drive(n) * loop.admittanceIm(n);
        }
        for (int i = 0; i <= steps; i++) {
            positions[i] = (double) i / steps;
            double angle = 2 * Math.PI * (positions[i] - pair.gapPosition());
            Polynomials.harmonics(Math.cos(angle), Math.sin(angle), cosines, sines);
            for (int port = 0; port < 2; port++) {
                if (byPort[port].loopDriven()) {
                    re[port][i] = dot(driven.re(), cosines);
                    im[port][i] = dot(driven.im(), cosines);
                }
            }
            Polynomials.harmonics(Math.cos(angle - azimuth), Math.sin(angle - azimuth), cosines, sines);
            for (int port = 0; port < 2; port++) {
                re[port][i] += dot(byPort[port].induced().re(), sines);
                im[port][i] += dot(byPort[port].induced().im(), sines);
            }
        }
        return new WireCurrent(positions, re, im);
    }

    private static double dot(double[] amplitudes, double[] harmonics) {
        double sum = 0;
        for (int n = 0; n < Math.min(amplitudes.length, harmonics.length); n++) {
            sum += amplitudes[n] * harmonics[n];
        }
        return sum;
    }
}
