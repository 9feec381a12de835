package org.coldbench.solver.spectral;

import static org.coldbench.solver.spectral.ColdShape.K;

/**
 * The Fourier coefficients of a circular loop's kernel, after Wu (1962):
 *
 * <pre>
 * κₙ = [K₀(na/b) I₀(na/b) + Cₙ] / π + (1/π) ∫₀^π (exp(−2jkb sin(θ/2)) − 1) / (2 sin(θ/2)) cos nθ dθ
 * Cₙ = ln 4n + γ − 2 Σ 1/(2m + 1), summed over m &lt; n
 * </pre>
 *
 * for a loop of radius b and a wire of radius a. At n = 0 the first term is ln(8b/a) / π. The first term is that of a
 * tube, so it stays positive for modes shorter than the wire is thick, and the gap's sum converges.
 */
final class LoopKernel {
    private static final double EULER_GAMMA = 0.5772156649015329;

    /** Here the power series of I₀K₀ has lost as many digits (seven) as the asymptotic one has yet to gain. */
    private static final double ASYMPTOTIC_ARGUMENT = 9;

    private final double kb;
    private final double thinness;
    private final ComplexVector low;

    LoopKernel(ColdShape.Loop loop, Resolution resolution) {
        kb = K * loop.bendRadius();
        thinness = loop.radius() / loop.bendRadius();
        low = new ComplexVector((int) (2 * kb + 2 * resolution.decay()));
        addRetardation();
        low.re()[0] += Math.log(8 / thinness) / Math.PI;
        double harmonic = 0;
        for (int n = 1; n < low.size(); n++) {
            harmonic += 2.0 / (2 * n - 1);
            low.re()[n] += (besselProduct(n * thinness) + Math.log(4 * n) + EULER_GAMMA - harmonic) / Math.PI;
        }
    }

    private void addRetardation() {
        Gauss rule = Gauss.of(((int) (low.size() + kb) + 12) / 4 * 4);
        for (int q = 0; q < rule.size(); q++) {
            double chord = 2 * Math.sin(Math.PI * rule.nodes()[q] / 2);
            double halfSine = Math.sin(kb * chord / 2);
            double valueRe = -2 * halfSine * halfSine * rule.weights()[q] / chord;
            double valueIm = -Math.sin(kb * chord) * rule.weights()[q] / chord;
            double twoCos = 2 - chord * chord;
            double before = twoCos / 2;
            double cos = 1;
            for (int n = 0; n < low.size(); n++) {
                low.re()[n] += valueRe * cos;
                low.im()[n] += valueIm * cos;
                double next = twoCos * cos - before;
                before = cos;
                cos = next;
            }
        }
    }

    /** The modes from here on do not radiate, and follow {@link #asymptotic}. */
    int firstAsymptotic() {
        return low.size();
    }

    double re(int n) {
        return n < low.size() ? low.re()[n] : asymptotic(n);
    }

    double im(int n) {
        return n < low.size() ? low.im()[n] : 0;
    }

    /** κ for a high mode, to which the loop looks like a straight wire. It is smooth in n, which need not be whole. */
    double asymptotic(double n) {
        return (besselProduct(n * thinness) - 1 / (24 * n * n) - Math.log(1 - kb * kb / (n * n - 0.25)) / 2) / Math.PI;
    }

    /** I₀(x) K₀(x), from Abramowitz and Stegun 9.6.12, 9.6.13 and 9.7.5. */
    static double besselProduct(double x) {
        if (x > ASYMPTOTIC_ARGUMENT) {
            double t = 1 / (4 * x * x);
            return (1 + t * (1.0 / 2 + t * (27.0 / 8 + t * (1125.0 / 16 + t * 385875.0 / 128)))) / (2 * x);
        }
        double term = 1;
        double harmonic = 0;
        double i0 = 1;
        double series = 0;
        for (int m = 1; term > 1e-17 * i0; m++) {
            term *= x * x / (4 * m * m);
            harmonic += 1.0 / m;
            i0 += term;
            series += term * harmonic;
        }
        return i0 * (series - (Math.log(x / 2) + EULER_GAMMA) * i0);
    }
}
