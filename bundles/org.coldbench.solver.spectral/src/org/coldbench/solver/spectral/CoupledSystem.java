package org.coldbench.solver.spectral;

import org.apache.commons.math3.complex.Complex;
import org.coldbench.solver.NetworkMatrix;

/**
 * The Galerkin equations of one shape, solved for every azimuth at once.
 *
 * <p>Let D be the dipole's matrix, v its feed, and Kₙ its reaction with the loop's mode n, whose admittance is yₙ and
 * whose drive is gₙ. Eliminating the loop's modes leaves, for each parity,
 *
 * <pre>
 * A x = v V₁ + q V₂,   A = D − Σ yₙ Kₙ Kₙᵀ,   q = Σ gₙ yₙ Kₙ sin nβ
 * Y₁₁ = vᵀA⁻¹v,   Y₁₂ = Y₂₁ = vᵀA⁻¹q,   Y₂₂ = Y_loop + qᵀA⁻¹q
 * </pre>
 *
 * The azimuth β enters only through sin nβ. With A = L Lᵀ and the vectors L⁻¹ yₙ Kₙ at hand, each β costs one short sum.
 */
final class CoupledSystem {
    private final LoopModes loop;
    private final SymmetricMatrix[] factors = new SymmetricMatrix[2];

    /** L⁻¹ yₙ Kₙ for each mode n from 1. */
    private final ComplexVector[] modes;

    /** L⁻¹ v. */
    private final ComplexVector feed;

    private final double dipoleRe;
    private final double dipoleIm;

    CoupledSystem(DipoleBlock dipole, LoopModes loop, Coupling coupling) {
        this.loop = loop;
        modes = coupling.fields(dipole.fieldPoints());
        for (Parity parity : Parity.values()) {
            SymmetricMatrix matrix = dipole.matrix(parity);
            for (int n = parity.firstMode(); n < modes.length; n += 2) {
                ComplexVector reaction = dipole.react(modes[n], parity);
                modes[n] = reaction.times(loop.admittanceRe(n), loop.admittanceIm(n));
                matrix.subtractOuter(reaction, modes[n]);
            }
            matrix.factorise();
            for (int n = parity.firstMode(); n < modes.length; n += 2) {
                matrix.forward(modes[n]);
            }
            factors[parity.ordinal()] = matrix;
        }
        feed = dipole.feed();
        factors[Parity.EVEN.ordinal()].forward(feed);
        Complex leftover = dipole.leftoverAdmittance();
        dipoleRe = feed.dotRe(feed) + leftover.getReal();
        dipoleIm = feed.dotIm(feed) + leftover.getImaginary();
    }

    /** Z, with the ports in the structure's order. */
    NetworkMatrix impedance(ColdPair pair) {
        double[] sines = sines(pair);
        ComplexVector even = loopDrive(sines, Parity.EVEN);
        ComplexVector odd = loopDrive(sines, Parity.ODD);
        double mutualRe = feed.dotRe(even);
        double mutualIm = feed.dotIm(even);
        double loopRe = loop.inputAdmittanceRe() + even.dotRe(even) + odd.dotRe(odd);
        double loopIm = loop.inputAdmittanceIm() + even.dotIm(even) + odd.dotIm(odd);

        double detRe = dipoleRe * loopRe - dipoleIm * loopIm - mutualRe * mutualRe + mutualIm * mutualIm;
        double detIm = dipoleRe * loopIm + dipoleIm * loopRe - 2 * mutualRe * mutualIm;
        double norm = detRe * detRe + detIm * detIm;
        double[] z = new double[8];
        int dipoleEntry = 6 * pair.dipolePort();
        quotient(loopRe, loopIm, detRe / norm, detIm / norm, z, dipoleEntry);
        quotient(dipoleRe, dipoleIm, detRe / norm, detIm / norm, z, 6 - dipoleEntry);
        quotient(-mutualRe, -mutualIm, detRe / norm, detIm / norm, z, 2);
        System.arraycopy(z, 2, z, 4, 2);
        return NetworkMatrix.of(2, z);
    }

    /** Stores a / d, given d / |d|². Adding zero turns a negative zero into a plain one. */
    private static void quotient(double aRe, double aIm, double scaledRe, double scaledIm, double[] into, int at) {
        into[at] = aRe * scaledRe + aIm * scaledIm + 0.0;
        into[at + 1] = aIm * scaledRe - aRe * scaledIm + 0.0;
    }

    private double[] sines(ColdPair pair) {
        double[] sines = new double[modes.length];
        Polynomials.harmonics(pair.cosAzimuth(), pair.sinAzimuth(), sines, sines);
        return sines;
    }

    /** L⁻¹ q. */
    private ComplexVector loopDrive(double[] sines, Parity parity) {
        ComplexVector sum = new ComplexVector(factors[parity.ordinal()].size());
        for (int n = parity.firstMode(); n < modes.length; n += 2) {
            sum.add(loop.drive(n) * sines[n], modes[n]);
        }
        return sum;
    }

    /** The currents for one volt on the loop, or else on the dipole, with the other port shorted. */
    Response respond(ColdPair pair, boolean loopDriven) {
        ComplexVector[] dipole = new ComplexVector[2];
        ComplexVector induced = new ComplexVector(modes.length);
        for (Parity parity : Parity.values()) {
            SymmetricMatrix factor = factors[parity.ordinal()];
            ComplexVector x = loopDriven
                    ? loopDrive(sines(pair), parity)
                    : parity == Parity.EVEN ? feed.copy() : new ComplexVector(factor.size());
            for (int n = parity.firstMode(); n < modes.length; n += 2) {
                induced.re()[n] = -modes[n].dotRe(x);
                induced.im()[n] = -modes[n].dotIm(x);
            }
            factor.backward(x);
            dipole[parity.ordinal()] = x;
        }
        return new Response(dipole, induced, loopDriven);
    }

    /**
     * The currents for one drive.
     *
     * @param dipole the dipole's unknowns, by parity
     * @param induced the amplitude of sin n(θ − β) that the dipole induces in the loop, by n
     */
    record Response(ComplexVector[] dipole, ComplexVector induced, boolean loopDriven) {}
}
