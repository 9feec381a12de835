package org.coldbench.solver;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Structure;

/**
 * The far field for one set of port voltages. θ is the polar angle from +z and φ the azimuth from +x, in degrees. Over
 * perfect ground there is no field below the horizon. Many threads may use a pattern at once.
 */
public final class Pattern {
    /** What {@link #gainDbi} gives in a null, in place of minus infinity. */
    public static final double NULL_DBI = -200;

    /** The cosine of 90° is not exactly zero. */
    private static final double HORIZON = -1e-12;

    private final Structure structure;
    private final DrivenCurrents currents;
    private final Radiators radiators;
    private final double inputPower;

    Pattern(Structure structure, List<WireCurrent> perPort, Complex[] voltages, Complex[] portCurrents) {
        this.structure = structure;
        this.currents = new DrivenCurrents(structure, perPort, voltages);
        this.radiators = new Radiators(structure, currents);
        double power = 0;
        for (int port = 0; port < voltages.length; port++) {
            power += voltages[port].multiply(portCurrents[port].conjugate()).getReal() / 2;
        }
        this.inputPower = power;
    }

    /** The complex field in one direction. */
    public FieldVector field(double thetaDegrees, double phiDegrees) {
        if (structure.ground() == Ground.PERFECT && Math.cos(Math.toRadians(thetaDegrees)) < HORIZON) {
            return FieldVector.ZERO;
        }
        return radiators.field(thetaDegrees, phiDegrees);
    }

    /** The power gain over an isotropic radiator, as a ratio. It counts losses, but not mismatch. */
    public double gain(double thetaDegrees, double phiDegrees) {
        return gainOf(field(thetaDegrees, phiDegrees).normSquared());
    }

    /** The gain in decibels, and at least {@link #NULL_DBI}. */
    public double gainDbi(double thetaDegrees, double phiDegrees) {
        return decibels(gain(thetaDegrees, phiDegrees));
    }

    /** The partial gain in decibels of one component of this pattern's field, such as {@link FieldVector#theta()}. */
    public double partialGainDbi(Complex component) {
        return decibels(gainOf(FieldVector.squared(component)));
    }

    /** The direction of greatest gain, found on a grid that suits the structure's size and then polished. */
    public Peak peak() {
        return PeakSearch.find(this, radiators.extentInWavelengths());
    }

    /** The current, in amperes, at the fraction {@code t} of one wire's length. */
    public Complex current(int wire, double t) {
        return currents.on(wire).at(0, t);
    }

    /** The input, radiated and lost power. */
    public PowerBudget power() {
        double share = structure.ground() == Ground.PERFECT ? 0.5 : 1;
        return new PowerBudget(inputPower, share * radiators.power(), currents.lostPower());
    }

    private double gainOf(double voltsSquared) {
        return voltsSquared == 0 ? 0 : 2 * Math.PI * voltsSquared / (FreeSpace.IMPEDANCE * inputPower);
    }

    private static double decibels(double gain) {
        return Math.max(NULL_DBI, 10 * Math.log10(gain));
    }

    /** A direction of greatest gain. */
    public record Peak(double thetaDegrees, double phiDegrees, double gainDbi) {}
}
