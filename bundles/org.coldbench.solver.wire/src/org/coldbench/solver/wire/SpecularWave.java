package org.coldbench.solver.wire;

import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.HalfSpace;
import org.coldbench.solver.FreeSpace;

/**
 * What plane-wave reflection coefficients add to a perfect ground's image, as in NEC-2. With p normal to the plane of
 * incidence, the image's field E becomes R_v E + (R_h − R_v)(E·p) p, where R_v and R_h are taken at the specular point.
 *
 * <p>They change from pair to pair, so the field cannot be split into potentials. It is a point dipole's, with x = kR:
 *
 * <pre>E ∝ [(1 − j/x − 1/x²) t − (1 − 3j/x − 3/x²) (t·R̂) R̂] exp(−jx) / R</pre>
 */
final class SpecularWave extends Green {
    private final HalfSpace ground;
    private final double wavelength;
    private final double wavenumber;

    SpecularWave(HalfSpace ground, double wavelength) {
        this.ground = ground;
        this.wavelength = wavelength;
        wavenumber = 2 * Math.PI / wavelength;
    }

    @Override
    boolean isReflected() {
        return true;
    }

    @Override
    boolean links(Element test, Element source) {
        return true;
    }

    @Override
    int singularChannels() {
        return UNMIXED_CHANNELS;
    }

    @Override
    void at(Point test, Point image, double[] channels) {
        double dx = test.x - image.x;
        double dy = test.y - image.y;
        double dz = test.z - image.z;
        double rangeSquared = dx * dx + dy * dy;
        double distance = Math.sqrt(rangeSquared + dz * dz + testRadius * testRadius + sourceRadius * sourceRadius);
        HalfSpace.Reflection reflection = reflection(test, image);
        double along = (test.stepX * dx + test.stepY * dy + test.stepZ * dz)
                * (image.stepX * dx + image.stepY * dy + image.stepZ * dz)
                / (distance * distance);
        double sideways = rangeSquared == 0
                ? 0
                : (test.stepY * dx - test.stepX * dy) * (image.stepY * dx - image.stepX * dy) / rangeSquared;
        double x = wavenumber * distance;
        Complex transverse = new Complex(1 - 1 / (x * x), -1 / x);
        Complex whole = transverse
                .multiply(test.alignment(image))
                .subtract(new Complex(1 - 3 / (x * x), -3 / x).multiply(along));
        Complex field = whole.multiply(reflection.vertical().subtract(1))
                .add(transverse
                        .multiply(sideways)
                        .multiply(reflection.horizontal().subtract(reflection.vertical())))
                .multiply(new Complex(Math.cos(x), -Math.sin(x)));
        double ohms = -FreeSpace.IMPEDANCE * wavenumber / (4 * Math.PI * distance);
        channels[CURRENTS] = ohms * field.getReal();
        channels[CURRENTS + RESISTIVE] = -ohms * field.getImaginary();
        channels[CHARGES] = 0;
        channels[CHARGES + RESISTIVE] = 0;
    }

    private HalfSpace.Reflection reflection(Point test, Point image) {
        double dz = test.z - image.z;
        double share = dz > 0 ? test.z / dz : 0;
        double x = test.x + share * (image.x - test.x);
        double y = test.y + share * (image.y - test.y);
        double cosine = dz > 0 ? dz / Math.sqrt(test.distanceSquared(image)) : 1;
        return ground.reflection(Math.sqrt(x * x + y * y), cosine, wavelength);
    }
}
