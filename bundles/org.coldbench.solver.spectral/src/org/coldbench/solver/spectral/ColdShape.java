package org.coldbench.solver.spectral;

import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/**
 * A dipole and loop, in wavelengths, apart from the dipole's azimuth. Structures of one shape share one solution.
 *
 * @param sinSkew the sine of the angle between the dipole and the loop's axis
 * @param cosSkew its cosine, which is not negative: a mirror in the loop's plane changes nothing
 */
record ColdShape(Dipole dipole, Loop loop, double sinSkew, double cosSkew) {
    /** The wavenumber, since lengths are in wavelengths. */
    static final double K = 2 * Math.PI;

    /** Thin-wire theory neglects terms in (ka)², which here reach 0.4%. */
    private static final double THICKEST_WAVELENGTHS = 0.01;

    /** It also neglects the end caps and the current's variation round the wire, which grow as radius over size. */
    private static final double THICKEST_SHARE_OF_DIPOLE = 1.0 / 20;

    private static final double THICKEST_SHARE_OF_LOOP_RADIUS = 1.0 / 5;

    /** Lengths below this underflow in the squares and cubes of the kernel, or vanish beside a wavelength. */
    private static final double SMALLEST_WAVELENGTHS = 1e-12;

    /** A centre-fed dipole. */
    record Dipole(double length, double radius, double gap) {}

    /** A loop whose gap spans {@code gapAngle} radians. */
    record Loop(double bendRadius, double radius, double gapAngle) {}

    /** The least distance between the two wires' axes. */
    double clearance() {
        double b = loop.bendRadius();
        double nearest = Math.min(dipole.length() / 2, b * sinSkew);
        return Math.hypot(b * sinSkew - nearest, b * cosSkew);
    }

    /** Throws an {@link InputException} unless thin-wire theory holds. */
    void check() {
        requireThin(Math.max(dipole.radius(), loop.radius()), THICKEST_WAVELENGTHS, "a hundredth of a wavelength");
        requireThin(dipole.radius(), dipole.length() * THICKEST_SHARE_OF_DIPOLE, "a twentieth of the dipole's length");
        requireThin(loop.radius(), loop.bendRadius() * THICKEST_SHARE_OF_LOOP_RADIUS, "a fifth of the loop's radius");
        double smallestGap = Math.min(dipole.gap(), loop.gapAngle() * loop.bendRadius());
        if (Math.min(smallestGap, Math.min(dipole.radius(), loop.radius())) < SMALLEST_WAVELENGTHS) {
            throw new InputException("a radius or gap is too small to compute with; the limit is 1e-12 wavelengths");
        }
        if (clearance() <= dipole.radius() + loop.radius()) {
            throw new InputException("the wires touch: the dipole's axis passes " + Numbers.rounded(clearance(), 3)
                    + " wavelengths from the loop's, and their radii add up to "
                    + Numbers.rounded(dipole.radius() + loop.radius(), 3));
        }
    }

    private static void requireThin(double radius, double limit, String limitInWords) {
        if (radius > limit * (1 + 1e-9)) {
            throw new InputException("the wire is too thick for thin-wire theory: its radius, "
                    + Numbers.rounded(radius, 4) + " wavelengths, is more than " + limitInWords);
        }
    }
}
