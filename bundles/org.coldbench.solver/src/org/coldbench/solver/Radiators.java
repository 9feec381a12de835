package org.coldbench.solver;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;

/**
 * Point dipoles that radiate as the wires do: r E exp(jkr) = −j (kη/4π) Σ p⊥ exp(jk r̂·x).
 *
 * <p>On each panel of a wire the phase factor is smooth, so it is interpolated at a few nodes, and a node's moment p is
 * the integral of the current against its Lagrange polynomial. The cost of a direction then depends on the wires'
 * length and not on how finely a solver sampled them. Lengths here are in wavelengths.
 */
final class Radiators {
    private static final double K = 2 * Math.PI;

    /** Chebyshev nodes per panel. With {@link #PANEL_RADIANS} they interpolate the phase factor to about 1e-5. */
    private static final int NODES = 9;

    private static final double PANEL_RADIANS = 3.3;
    private static final double[] GAUSS_POINTS = {
        -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
    };

    /** Below this argument the closed forms of the Bessel functions cancel, and their series are exact enough. */
    private static final double SERIES_BELOW = 0.05;

    private final List<Dipole> dipoles = new ArrayList<>();

    private record Dipole(Vec3 place, Vec3 re, Vec3 im) {
        Dipole image() {
            return new Dipole(
                    mirrored(place), mirrored(re).times(-1), mirrored(im).times(-1));
        }

        private static Vec3 mirrored(Vec3 v) {
            return new Vec3(v.x(), v.y(), -v.z());
        }
    }

    Radiators(Structure structure, DrivenCurrents currents) {
        for (int index = 0; index < structure.wires().size(); index++) {
            Wire wire = structure.wires().get(index);
            double radians = wire.length() * (K / structure.wavelength() + wire.curvature());
            int panels = (int) Math.ceil(radians / PANEL_RADIANS);
            for (double panel = 0; panel < panels; panel++) {
                addPanel(wire, currents.on(index), panel / panels, (panel + 1) / panels, structure.wavelength());
            }
        }
        if (structure.ground() == Ground.PERFECT) {
            dipoles.addAll(dipoles.stream().map(Dipole::image).toList());
        }
    }

    FieldVector field(double thetaDegrees, double phiDegrees) {
        Vec3 out = Vec3.direction(thetaDegrees, phiDegrees);
        Vec3 theta = Vec3.direction(thetaDegrees + 90, phiDegrees);
        Vec3 phi = out.cross(theta);
        double thetaRe = 0;
        double thetaIm = 0;
        double phiRe = 0;
        double phiIm = 0;
        for (Dipole dipole : dipoles) {
            double phase = K * out.dot(dipole.place);
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            thetaRe += theta.dot(dipole.re) * cos - theta.dot(dipole.im) * sin;
            thetaIm += theta.dot(dipole.re) * sin + theta.dot(dipole.im) * cos;
            phiRe += phi.dot(dipole.re) * cos - phi.dot(dipole.im) * sin;
            phiIm += phi.dot(dipole.re) * sin + phi.dot(dipole.im) * cos;
        }
        double scale = K * FreeSpace.IMPEDANCE / (4 * Math.PI);
        return new FieldVector(
                new Complex(scale * thetaIm, -scale * thetaRe), new Complex(scale * phiIm, -scale * phiRe));
    }

    /**
     * The integral of |E|²/2η over the whole sphere, in closed form: (k²η/8π) Σ Σ p*·[(j₀ − j₁/x) I + j₂ d̂d̂] p′, with x =
     * k|d| for dipoles d apart. Unlike a grid of directions, it is exact however far apart the wires are.
     */
    double power() {
        double sum = 0;
        for (int i = 0; i < dipoles.size(); i++) {
            double row = mutual(dipoles.get(i), dipoles.get(i));
            for (int j = 0; j < i; j++) {
                row += 2 * mutual(dipoles.get(i), dipoles.get(j));
            }
            sum += row;
        }
        return K * K * FreeSpace.IMPEDANCE / (8 * Math.PI) * sum;
    }

    /** The structure's diameter, to within a factor of two. */
    double extentInWavelengths() {
        Vec3 first = dipoles.get(0).place;
        return dipoles.stream()
                .mapToDouble(d -> d.place.distanceTo(first))
                .max()
                .orElseThrow();
    }

    private static double mutual(Dipole a, Dipole b) {
        Vec3 d = a.place.minus(b.place).times(K);
        double xx = d.dot(d);
        double x = Math.sqrt(xx);
        double plain;
        double along;
        if (x < SERIES_BELOW) {
            plain = 2.0 / 3 - xx * (2.0 / 15 - xx * (1.0 / 140 - xx / 5670));
            along = 1.0 / 15 - xx * (1.0 / 210 - xx / 7560);
        } else {
            double j0 = Math.sin(x) / x;
            double j1OverX = (j0 - Math.cos(x)) / xx;
            plain = j0 - j1OverX;
            along = (3 * j1OverX - j0) / xx;
        }
        return plain * (a.re.dot(b.re) + a.im.dot(b.im))
                + along * (a.re.dot(d) * b.re.dot(d) + a.im.dot(d) * b.im.dot(d));
    }

    /** Integrates the current against the Chebyshev polynomials, whose discrete orthogonality gives each node's share. */
    private void addPanel(Wire wire, WireCurrent current, double from, double to, double wavelength) {
        double[][] moments = new double[NODES][6];
        for (int sample = 1; sample < current.sampleCount(); sample++) {
            double a = Math.max(from, current.position(sample - 1));
            double b = Math.min(to, current.position(sample));
            for (int q = 0; b > a && q < GAUSS_POINTS.length; q++) {
                double t = (a + b + GAUSS_POINTS[q] * (b - a)) / 2;
                Vec3 step = wire.tangentAt(t).times(GAUSS_WEIGHTS[q] * (b - a) / 2);
                addMoments(moments, (2 * t - from - to) / (to - from), step, current.at(0, t));
            }
        }
        for (int node = 0; node < NODES; node++) {
            double angle = Math.PI * (node + 0.5) / NODES;
            Vec3 re = Vec3.ZERO;
            Vec3 im = Vec3.ZERO;
            for (int n = 0; n < NODES; n++) {
                double weight = (n == 0 ? 1 : 2 * Math.cos(n * angle)) * wire.length() / (NODES * wavelength);
                re = re.plus(new Vec3(moments[n][0], moments[n][1], moments[n][2]).times(weight));
                im = im.plus(new Vec3(moments[n][3], moments[n][4], moments[n][5]).times(weight));
            }
            Vec3 place = wire.pointAt((from + to + Math.cos(angle) * (to - from)) / 2);
            dipoles.add(new Dipole(place.times(1 / wavelength), re, im));
        }
    }

    /** Adds Tₙ(u) times a current element to each row: the real x, y and z, and then the imaginary. */
    private static void addMoments(double[][] moments, double u, Vec3 step, Complex amperes) {
        double before = u;
        double chebyshev = 1;
        for (double[] moment : moments) {
            double re = chebyshev * amperes.getReal();
            double im = chebyshev * amperes.getImaginary();
            moment[0] += re * step.x();
            moment[1] += re * step.y();
            moment[2] += re * step.z();
            moment[3] += im * step.x();
            moment[4] += im * step.y();
            moment[5] += im * step.z();
            double next = 2 * u * chebyshev - before;
            before = chebyshev;
            chebyshev = next;
        }
    }
}
