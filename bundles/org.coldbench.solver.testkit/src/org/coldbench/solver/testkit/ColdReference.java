package org.coldbench.solver.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;

/**
 * A skewed dipole and loop with its impedance matrix from an independent Galerkin solver: Fourier modes on the loop, and
 * graded triangles of at most 0.002 wavelengths on the dipole. Halving that mesh moved the values by under 0.1%.
 */
public record ColdReference(double circumference, double length, double skew, double azimuth, NetworkMatrix impedance) {
    /** The radius of both wires, in wavelengths. */
    public static final double RADIUS = 1e-5;

    /** The dipole's gap, in wavelengths. */
    public static final double DIPOLE_GAP = 0.02;

    /** The loop's gap, in degrees. */
    public static final double LOOP_GAP = 0.125;

    /** All 50 points. */
    public static List<ColdReference> all() {
        try (InputStream in = ColdReference.class.getResourceAsStream("cold-impedance.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(ColdReference::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ColdReference parse(String line) {
        double[] v =
                Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        return new ColdReference(
                v[0], v[1], v[2], v[3], NetworkMatrix.of(2, v[4], v[5], v[6], v[7], v[6], v[7], v[8], v[9]));
    }

    /** The structure of this point. */
    public Structure structure() {
        return pair(circumference, length, skew, azimuth);
    }

    /** A dipole and loop with the reference's radius and gaps. Lengths are in wavelengths, and angles in degrees. */
    public static Structure pair(double circumference, double length, double skew, double azimuth) {
        return pair(circumference, length, skew, azimuth, RADIUS, DIPOLE_GAP, LOOP_GAP);
    }

    /** Any dipole and loop. Port 1 is the dipole's centre, and port 2 the loop's gap. */
    public static Structure pair(
            double circumference,
            double length,
            double skew,
            double azimuth,
            double radius,
            double dipoleGap,
            double loopGap) {
        return Structure.inFreeSpace(
                List.of(
                        StraightWire.centred(Vec3.ZERO, Vec3.direction(skew, azimuth), length, radius),
                        Arc.loop(Vec3.ZERO, Vec3.X, Vec3.Y, circumference, radius)),
                List.of(
                        new Port("dipole", new Gap(0, 0.5, dipoleGap)),
                        new Port("loop", new Gap(1, 0.5, circumference * loopGap / 360))));
    }

    @Override
    public String toString() {
        return "C=" + circumference + " L=" + length + " phi=" + skew + " beta=" + azimuth;
    }
}
