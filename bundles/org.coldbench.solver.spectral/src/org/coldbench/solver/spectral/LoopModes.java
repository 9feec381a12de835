package org.coldbench.solver.spectral;

import static org.coldbench.solver.spectral.ColdShape.K;

import org.coldbench.solver.FreeSpace;

/**
 * The loop on its own. Its Galerkin matrix is diagonal in the currents cos nθ and sin nθ, whose admittances are
 *
 * <pre>
 * yₙ = 2 / (jπη aₙ), halved for n = 0,   aₙ = kb (κₙ₊₁ + κₙ₋₁) / 2 − n² κₙ / kb
 * </pre>
 *
 * with κ from {@link LoopKernel}. A gap of angle Δ drives mode n by gₙ = sinc(nΔ/2), so the loop's input admittance is
 * Σ gₙ² yₙ. A narrow gap needs thousands of terms, but the high ones are smooth in n and are summed as an integral.
 */
final class LoopModes {
    /** Above this gap angle, in radians, gₙ² swings too fast from one n to the next to be integrated. */
    private static final double WIDE_GAP = 0.2;

    /** A wide gap's terms fall as 1/n⁴, so summing this many times more leaves a tail that its average describes. */
    private static final int WIDE_GAP_FACTOR = 8;

    /** Ratio of the ends of each stretch of the integral, where the integrand behaves as a power of n. */
    private static final double STRETCH_RATIO = 4;

    private final LoopKernel kernel;
    private final double kb;
    private final double halfGap;
    private final ComplexVector admittances;
    private final double[] drives;
    private final double inputRe;
    private final double inputIm;

    LoopModes(ColdShape.Loop loop, Resolution resolution) {
        kernel = new LoopKernel(loop, resolution);
        kb = K * loop.bendRadius();
        halfGap = loop.gapAngle() / 2;
        boolean wide = loop.gapAngle() > WIDE_GAP;
        int summed = Math.max(resolution.summedModes(), 2 * kernel.firstAsymptotic()) * (wide ? WIDE_GAP_FACTOR : 1);
        admittances = tabulate(summed);
        drives = new double[summed];
        double sumRe = 0;
        double sumIm = 0;
        for (int n = 0; n < summed; n++) {
            drives[n] = sinc(n * halfGap);
            sumRe += drives[n] * drives[n] * admittances.re()[n];
            sumIm += drives[n] * drives[n] * admittances.im()[n];
        }
        Gauss rule = Gauss.of(5 + resolution.level());
        inputRe = sumRe;
        inputIm = sumIm + (wide ? averagedTail(summed - 0.5, rule) : tail(summed, rule, resolution));
    }

    private ComplexVector tabulate(int count) {
        ComplexVector y = new ComplexVector(count);
        double below = kernel.re(1);
        double here = kernel.re(0);
        for (int n = 0; n < count; n++) {
            double above = kernel.re(n + 1);
            double aRe = kb * (above + below) / 2 - n * n * here / kb;
            double aIm = kb * (kernel.im(n + 1) + kernel.im(Math.abs(n - 1))) / 2 - n * n * kernel.im(n) / kb;
            double scale = (n == 0 ? 1 : 2) / (Math.PI * FreeSpace.IMPEDANCE * (aRe * aRe + aIm * aIm));
            y.re()[n] = -aIm * scale;
            y.im()[n] = -aRe * scale;
            below = here;
            here = above;
        }
        return y;
    }

    /** The susceptance of a high mode. */
    private double susceptance(double n) {
        return 2 * kb / (Math.PI * FreeSpace.IMPEDANCE * (n * n - kb * kb) * kernel.asymptotic(n));
    }

    private double term(double n) {
        double drive = sinc(n * halfGap);
        return drive * drive * susceptance(n);
    }

    /** The sum of the terms from {@code first} on, by the midpoint form of the Euler-Maclaurin formula. */
    private double tail(int first, Gauss rule, Resolution resolution) {
        double sum = (term(first) - term(first - 1)) / 24;
        double quarterWave = Math.PI / (2 * halfGap);
        double from = first - 0.5;
        while (from < quarterWave) {
            double to = Math.min(STRETCH_RATIO * from, quarterWave);
            sum += rule.integrate(log -> Math.exp(log) * term(Math.exp(log)), Math.log(from), Math.log(to));
            from = to;
        }
        // The integral stops at a whole number of quarter waves, where averaging the rest has no first-order error.
        int start = (int) (from / quarterWave + 0.5);
        for (int quarter = start + 1; quarter <= start + resolution.decay(); quarter++) {
            sum += rule.integrate(this::term, from, quarter * quarterWave);
            from = quarter * quarterWave;
        }
        return sum + averagedTail(from, rule);
    }

    /** The integral of the terms from {@code from} on, with sin² replaced by its mean. The variable is 1/n. */
    private double averagedTail(double from, Gauss rule) {
        return rule.integrate(t -> susceptance(1 / t) / (2 * halfGap * halfGap), 0, 1 / from);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    /** How strongly one volt across the gap drives the mode cos nθ. */
    double drive(int n) {
        return n < drives.length ? drives[n] : sinc(n * halfGap);
    }

    double admittanceRe(int n) {
        return n < drives.length ? admittances.re()[n] : 0;
    }

    double admittanceIm(int n) {
        return n < drives.length ? admittances.im()[n] : susceptance(n);
    }

    double inputAdmittanceRe() {
        return inputRe;
    }

    double inputAdmittanceIm() {
        return inputIm;
    }
}
