package org.coldbench.solver.wire;

import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Medium;
import org.coldbench.solver.FreeSpace;

/**
 * The field in one medium of permittivity ε and wavenumber k, or with the opposite sign that of a perfect ground's image:
 *
 * <pre>CURRENTS = (jηk₀ / 4π) r′(u)·r′(v) G,   CHARGES = −(jη / 4πk₀ε) G,   G = K + (exp(−jkρ) − 1) / ρ,</pre>
 *
 * where K and ρ are those of {@link Kernel}.
 */
final class SphericalWave extends Green {
    /** The wavenumber, and how fast the wave decays. */
    final double phase;

    final double decay;

    /** The factors on jG. */
    final double currents;

    final double chargesRe;
    final double chargesIm;
    private final boolean buried;
    private final boolean reflected;
    private final double[] oneRe = new double[1];
    private final double[] oneIm = new double[1];

    /** The wave between the elements that are in the soil, or else between the others. */
    SphericalWave(Medium medium, double wavelength, boolean buried, boolean reflected) {
        double wavenumber = 2 * Math.PI / wavelength;
        double ohms = (reflected ? -1 : 1) * FreeSpace.IMPEDANCE / (4 * Math.PI);
        Complex index = Scales.index(medium);
        phase = wavenumber * index.getReal();
        decay = -wavenumber * index.getImaginary();
        currents = ohms * wavenumber;
        double squared = medium.permittivity() * medium.permittivity() + medium.loss() * medium.loss();
        chargesRe = -ohms / wavenumber * medium.permittivity() / squared;
        chargesIm = -ohms / wavenumber * medium.loss() / squared;
        this.buried = buried;
        this.reflected = reflected;
    }

    @Override
    boolean isReflected() {
        return reflected;
    }

    @Override
    boolean links(Element test, Element source) {
        return test.buried == buried && source.buried == buried;
    }

    @Override
    int singularChannels() {
        return decay == 0 ? REACTIVE_CHANNELS : UNMIXED_CHANNELS;
    }

    @Override
    void at(Point test, Point source, double[] channels) {
        green(test.distanceSquared(source), oneRe, oneIm, 0);
        double along = currents * test.alignment(source);
        channels[CURRENTS] = along * oneRe[0];
        channels[CURRENTS + RESISTIVE] = -along * oneIm[0];
        channels[CHARGES] = chargesRe * oneRe[0] - chargesIm * oneIm[0];
        channels[CHARGES + RESISTIVE] = -chargesRe * oneIm[0] - chargesIm * oneRe[0];
    }

    /** Puts G into one place of two arrays. Its imaginary part is smooth in a lossless medium, and is left out there. */
    void green(double distanceSquared, double[] re, double[] im, int at) {
        double rho = Math.sqrt(distanceSquared + testRadius * testRadius + sourceRadius * sourceRadius);
        double inverse = 1 / rho;
        double half = WaveLoops.halfAngle(phase / (2 * Math.PI) * rho);
        double sine = WaveLoops.sine(half);
        double size = decay == 0 ? inverse : Math.exp(-decay * rho) * inverse;
        re[at] = (1 - 2 * sine * sine) * size + Kernel.excess(distanceSquared, inverse, testRadius, sourceRadius);
        im[at] = decay == 0 ? 0 : -2 * sine * WaveLoops.cosine(half) * size;
    }

    @Override
    void across(Element test, Point point, SourceBlock block, int elements, WaveLoops loops, double[][] out) {
        if (decay == 0) {
            loops.run(block, block.starts[elements], point, test.radius, phase);
            loops.toChannels(block.starts[elements], currents, chargesRe, phase, out);
        } else {
            super.across(test, point, block, elements, loops, out);
        }
    }
}
