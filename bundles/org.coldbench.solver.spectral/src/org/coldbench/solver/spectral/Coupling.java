package org.coldbench.solver.spectral;

import static org.coldbench.solver.spectral.ColdShape.K;

import org.coldbench.solver.FreeSpace;

/**
 * The field that each of the loop's modes makes along the dipole, and how finely that must be sampled.
 *
 * <p>With θ measured from the dipole's azimuth, only the currents sin nθ couple. At the distance s along the dipole, the
 * field that opposes its current is
 *
 * <pre>
 * Eₙ(s) = (jkηn / 2π) ∫₀^π cos nθ exp(−jkR) [j / ks − (1 + jkR) (s − b sin φ cos θ) / k²R³] dθ
 * R² = s² + b² − 2sb sin φ cos θ
 * </pre>
 *
 * where the vector potential has been integrated by parts in θ, and the scalar potential differentiated in s. R vanishes
 * at complex θ and s, and the distance to those points sets the rate at which each series converges.
 */
final class Coupling {
    /** The wires are held this many times closer than the shortest coupling wave, beyond which closeness cannot tell. */
    private static final double SOFTENING_PER_WAVE = 1.0 / 100;

    /** The field's series in θ must decay this much further than the modes kept, or its aliases would pollute them. */
    private static final double ALIASING_MARGIN = 1.5;

    private final double half;
    private final double inPlane;
    private final double outOfPlane;
    private final double decay;
    private final int modes;

    Coupling(ColdShape shape, Resolution resolution) {
        double b = shape.loop().bendRadius();
        half = shape.dipole().length() / 2;
        decay = resolution.decay();
        double shortestWave = resolution.shortestCouplingWave(2 * Math.PI * b);
        double softening = SOFTENING_PER_WAVE * shortestWave;
        double clearance = shape.clearance();
        inPlane = b * shape.sinSkew();
        outOfPlane = Math.sqrt(square(b * shape.cosSkew()) + Math.max(0, square(softening) - square(clearance)));
        modes = inPlane == 0 ? 0 : (int) Math.min(bandwidth(Math.min(half, b), decay), 2 * Math.PI * b / shortestWave);
    }

    private static double square(double x) {
        return x * x;
    }

    /** How many of the loop's modes couple to the dipole. */
    int modes() {
        return modes;
    }

    /** The highest mode that is felt at s: those that travel there, and those that have not yet decayed by so much. */
    private double bandwidth(double s, double logDecay) {
        double excess = (square(s - inPlane) + square(outOfPlane)) / (2 * s * inPlane);
        double decayPerMode = Math.log(1 + excess + Math.sqrt(excess * (excess + 2)));
        double travelling = K * s * inPlane / Math.sqrt(square(s) + square(inPlane) + square(outOfPlane) - s * inPlane);
        return 2 + 1.5 * travelling + logDecay / decayPerMode;
    }

    /** How many Gauss points on the half dipole describe the field as one polynomial. */
    double fieldPointsNeeded() {
        double semiMajorAxis = (Math.hypot(inPlane, outOfPlane) + Math.hypot(inPlane - half, outOfPlane)) / half;
        double decayPerDegree = Math.log(semiMajorAxis + Math.sqrt(square(semiMajorAxis) - 1));
        return Math.max(decay / decayPerDegree, 0.7 * K * half + decay - 1);
    }

    /** Where the dipole passes the loop, and the element size that resolves the field there. */
    DipoleMesh.Feature nearestApproach() {
        double nearest = Math.min(inPlane, half);
        return new DipoleMesh.Feature(nearest, Math.hypot(inPlane - nearest, outOfPlane));
    }

    /** Eₙ at the given distances, as {@code [n][point]} for n up to {@link #modes()}. Entry 0 is not used. */
    ComplexVector[] fields(double[] points) {
        ComplexVector[] fields = new ComplexVector[modes + 1];
        for (int n = 1; n <= modes; n++) {
            fields[n] = new ComplexVector(points.length);
        }
        for (int p = 0; modes > 0 && p < points.length; p++) {
            int present = (int) bandwidth(points[p], ALIASING_MARGIN * decay);
            int kept = Math.min(modes, present);
            CosineTransform transform = CosineTransform.withAtLeast((kept + present) / 2 + 1);
            ComplexVector integrals = transform.of(integrand(points[p], transform), kept);
            for (int n = 1; n <= kept; n++) {
                fields[n].re()[p] = -FreeSpace.IMPEDANCE * n * integrals.im()[n];
                fields[n].im()[p] = FreeSpace.IMPEDANCE * n * integrals.re()[n];
            }
        }
        return fields;
    }

    private ComplexVector integrand(double s, CosineTransform transform) {
        ComplexVector samples = new ComplexVector(transform.samples());
        double nearestSquared = square(s - inPlane) + square(outOfPlane);
        for (int q = 0; q < samples.size(); q++) {
            double cos = transform.cos(q);
            double distanceSquared = nearestSquared + 2 * s * inPlane * (1 - cos);
            double phase = K * Math.sqrt(distanceSquared);
            double charge = (s - inPlane * cos) / (K * phase * distanceSquared);
            double bracketRe = -charge;
            double bracketIm = 1 / (K * s) - phase * charge;
            double waveRe = Math.cos(phase);
            double waveIm = -Math.sin(phase);
            samples.re()[q] = waveRe * bracketRe - waveIm * bracketIm;
            samples.im()[q] = waveRe * bracketIm + waveIm * bracketRe;
        }
        return samples;
    }
}
