package org.coldbench.geometry;

import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/**
 * A non-magnetic material at the structure's frequency. Its relative permittivity is ε′ − jε″, where ε″ = σ / ωε₀.
 *
 * @param permittivity ε′, which is at least 1
 * @param loss ε″, which is infinite for a perfect conductor
 */
public record Medium(double permittivity, double loss) {
    public static final Medium AIR = new Medium(1, 0);
    public static final Medium PERFECT_CONDUCTOR = new Medium(1, Double.POSITIVE_INFINITY);

    /** 2πε₀, in farads per metre. */
    private static final double TWO_PI_EPSILON = 2 * Math.PI * 8.8541878128e-12;

    public Medium {
        if (!(permittivity >= 1 && Double.isFinite(permittivity))) {
            throw new InputException(
                    "a relative permittivity must be 1 or more, but is " + Numbers.rounded(permittivity, 6));
        }
        if (!(loss >= 0)) {
            throw new InputException("a conductivity must be 0 or more");
        }
    }

    /** The medium with a relative permittivity and a conductivity, at a frequency. */
    public static Medium of(double permittivity, double siemensPerMetre, double hertz) {
        Checks.positive(hertz, "the frequency");
        return new Medium(permittivity, siemensPerMetre / (TWO_PI_EPSILON * hertz));
    }

    /** The conductivity that gives this loss at a frequency. */
    public double siemensPerMetre(double hertz) {
        return loss * TWO_PI_EPSILON * hertz;
    }

    public boolean isPerfectConductor() {
        return loss == Double.POSITIVE_INFINITY;
    }

    /** ε′ − jε″. */
    public Complex complexPermittivity() {
        return new Complex(permittivity, -loss);
    }

    /** The wavenumber over that of free space. Its imaginary part is negative where waves decay. */
    public Complex refractiveIndex() {
        return complexPermittivity().sqrt();
    }

    /** For a person: "relative permittivity 13 - j6.42". */
    public String description() {
        return isPerfectConductor()
                ? "a perfect conductor"
                : "relative permittivity " + Numbers.rounded(permittivity, 4)
                        + (loss == 0 ? "" : " - j" + Numbers.rounded(loss, 4));
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Medium that
                && Double.compare(permittivity, that.permittivity) == 0
                && Double.compare(loss, that.loss) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(permittivity) + Double.hashCode(loss);
    }
}
