package org.coldbench.solver.wire;

import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Medium;
import org.coldbench.solver.FreeSpace;
import org.coldbench.solver.wire.internal.sommerfeld.GroundTable;
import org.coldbench.solver.wire.internal.sommerfeld.Sides;

/**
 * What a real ground adds to a perfect one's image, or the whole field across its surface, from the kernels F of a
 * {@link GroundTable}. With s and t for the two steps in radians, and ζ = jη/4π,
 *
 * <pre>
 * CURRENTS = ζ (sₕ·tₕ F_horizontal + s_z t_z F_vertical),   CHARGES = −ζ F_charge,
 * TO_CHARGE = −ζ s_z F_mixed,   TO_CURRENT = −ζ t_z F_mixed.</pre>
 *
 * <p>The tables are read at the reduced distance ρ, and their static parts are then corrected to {@link Kernel}'s, so
 * that a wire that passes through the surface sees one kernel all along.
 */
final class SommerfeldWave extends Green {
    private static final double OHMS = FreeSpace.IMPEDANCE / (4 * Math.PI);

    private final Sides sides;
    private final GroundTable.Reader table;
    private final double wavenumber;

    /** 2/(1 + ε): the static potential of a charge on the surface, over that in free space. */
    private final Complex screening;

    private final double[] kernels = new double[GroundTable.VALUES];
    private boolean staticCharge = true;

    SommerfeldWave(Medium soil, double wavelength, Sides sides, Resolution resolution) {
        this.sides = sides;
        table = GroundTable.of(soil.complexPermittivity(), sides, resolution.level())
                .reader();
        wavenumber = 2 * Math.PI / wavelength;
        screening = soil.complexPermittivity().add(1).reciprocal().multiply(2);
    }

    /** Leaves out the static potential between charges from now on, for {@link Contacts}. */
    SommerfeldWave withoutStaticCharge() {
        staticCharge = false;
        return this;
    }

    @Override
    boolean isReflected() {
        return sides != Sides.ACROSS;
    }

    @Override
    boolean links(Element test, Element source) {
        return test.buried == source.buried
                ? sides == (test.buried ? Sides.BELOW : Sides.ABOVE)
                : sides == Sides.ACROSS;
    }

    @Override
    int singularChannels() {
        return ALL_CHANNELS;
    }

    @Override
    void at(Point test, Point source, double[] channels) {
        read(test, source);
        double scale = OHMS * wavenumber;
        double sourceRise = isReflected() ? -source.stepZ : source.stepZ;
        double level = scale * wavenumber * (test.stepX * source.stepX + test.stepY * source.stepY);
        double upright = scale * wavenumber * test.stepZ * sourceRise;
        channels[CURRENTS] = level * kernels[GroundTable.HORIZONTAL] + upright * kernels[GroundTable.VERTICAL];
        channels[CURRENTS + RESISTIVE] =
                -level * kernels[GroundTable.HORIZONTAL + 1] - upright * kernels[GroundTable.VERTICAL + 1];
        put(-OHMS, GroundTable.CHARGE, CHARGES, channels);
        put(-scale * test.stepZ, GroundTable.MIXED, TO_CHARGE, channels);
        put(-scale * sourceRise, GroundTable.MIXED, TO_CURRENT, channels);
    }

    /** Puts j times a factor times a kernel into a pair of channels. */
    private void put(double factor, int kernel, int channel, double[] channels) {
        channels[channel] = factor * kernels[kernel];
        channels[channel + RESISTIVE] = -factor * kernels[kernel + 1];
    }

    private void read(Point test, Point source) {
        double dx = test.x - source.x;
        double dy = test.y - source.y;
        double apart = Math.abs(test.z - source.z);
        double depth = sides == Sides.ABOVE ? 0 : apart;
        if (sides == Sides.ACROSS) {
            depth = Math.max(0, -Math.min(test.z, source.z));
        }
        double rangeSquared = dx * dx + dy * dy + testRadius * testRadius + sourceRadius * sourceRadius;
        table.read(
                wavenumber * Math.sqrt(rangeSquared),
                wavenumber * Math.max(0, apart - depth),
                wavenumber * depth,
                kernels);
        double inverse = 1 / Math.sqrt(rangeSquared + apart * apart);
        double excess =
                Kernel.excess(dx * dx + dy * dy + apart * apart, inverse, testRadius, sourceRadius) / wavenumber;
        double charge = staticCharge ? excess : -inverse / wavenumber;
        kernels[GroundTable.CHARGE] += screening.getReal() * charge;
        kernels[GroundTable.CHARGE + 1] += screening.getImaginary() * charge;
        kernels[GroundTable.HORIZONTAL] += excess;
        kernels[GroundTable.VERTICAL] += isReflected() ? -excess : excess;
    }
}
