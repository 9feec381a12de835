package org.coldbench.solver;

import org.apache.commons.math3.complex.Complex;

/**
 * The far electric field in one direction as r E exp(+jkr), in peak volts, with its phase referred to the origin.
 *
 * @param theta the component along increasing polar angle
 * @param phi the component along increasing azimuth
 */
public record FieldVector(Complex theta, Complex phi) {
    public static final FieldVector ZERO = new FieldVector(Complex.ZERO, Complex.ZERO);

    /** A minor axis 100 dB below the major one is numerical noise. */
    private static final double LINEAR_BELOW = 1e-5;

    /** |Eθ|² + |Eφ|², in volts squared. */
    public double normSquared() {
        return squared(theta) + squared(phi);
    }

    /** The right-hand circular component, (Eθ + j Eφ) / √2. */
    public Complex rightHand() {
        return theta.add(phi.multiply(Complex.I)).divide(Math.sqrt(2));
    }

    /** The left-hand circular component, (Eθ − j Eφ) / √2. */
    public Complex leftHand() {
        return theta.subtract(phi.multiply(Complex.I)).divide(Math.sqrt(2));
    }

    /** The polarisation ellipse. A zero field counts as linear. */
    public Polarisation polarisation() {
        double right = rightHand().abs();
        double left = leftHand().abs();
        double ratio = right + left == 0 ? 0 : Math.abs(right - left) / (right + left);
        double tilt = Math.toDegrees(
                Math.atan2(2 * theta.multiply(phi.conjugate()).getReal(), squared(theta) - squared(phi)) / 2);
        // −90° and 90° are one axis, and rounding must not choose between them.
        if (tilt < -90 + Math.toDegrees(LINEAR_BELOW)) {
            tilt = 90;
        }
        if (ratio < LINEAR_BELOW) {
            return new Polarisation(0, tilt, Polarisation.Sense.LINEAR);
        }
        return new Polarisation(ratio, tilt, right > left ? Polarisation.Sense.RIGHT : Polarisation.Sense.LEFT);
    }

    static double squared(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}
