package org.coldbench.cli;

import java.io.PrintWriter;
import java.util.stream.IntStream;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.Ground;
import org.coldbench.solver.FieldVector;
import org.coldbench.solver.Pattern;
import org.coldbench.solver.Polarisation;
import org.coldbench.solver.PowerBudget;

/** A pattern as text for a person. */
final class PatternSummary {
    private static final int CUT_STEP_DEGREES = 15;

    /** Below this gain a field is a null, and its level and polarisation are only the solver's error. */
    private static final double NULL_BELOW_DBI = -80;

    private final Pattern pattern;
    private final Ground ground;
    private final Pattern.Peak peak;

    PatternSummary(Pattern pattern, Ground ground) {
        this.pattern = pattern;
        this.ground = ground;
        this.peak = pattern.peak();
    }

    void printPeakAndPower(PrintWriter out) {
        double theta = peak.thetaDegrees();
        double phi = peak.phiDegrees();
        double back = pattern.gainDbi(ground == Ground.PERFECT ? theta : 180 - theta, phi + 180);
        PowerBudget power = pattern.power();
        out.println();
        new TextTable()
                .row(
                        "peak gain",
                        Numbers.fixed(peak.gainDbi(), 2) + " dBi at θ = " + angle(theta) + ", φ = " + angle(phi))
                .row("polarisation", describe(pattern.field(theta, phi).polarisation()))
                .row(
                        "front to back",
                        back < NULL_BELOW_DBI ? "a null behind" : Numbers.fixed(peak.gainDbi() - back, 1) + " dB")
                .row("input power", Numbers.rounded(power.input(), 4) + " W")
                .row("radiated", Numbers.fixed(100 * power.efficiency(), 2) + "%")
                .row("lost", Numbers.fixed(100 * power.lost() / power.input(), 2) + "%")
                .print(out);
    }

    /** Prints the given directions. Angles that are null are the peak's; if both are, it prints two cuts through the peak. */
    void printDirections(PrintWriter out, double[] thetas, double[] phis) {
        double[] peakTheta = {peak.thetaDegrees()};
        double[] peakPhi = {peak.phiDegrees()};
        if (thetas != null || phis != null) {
            printTable(out, thetas == null ? peakTheta : thetas, phis == null ? peakPhi : phis);
            return;
        }
        printTable(out, cut(ground == Ground.PERFECT ? 90 : 180), peakPhi);
        if (Math.sin(Math.toRadians(peak.thetaDegrees())) > Math.sin(Math.toRadians(1))) {
            printTable(out, peakTheta, cut(360 - CUT_STEP_DEGREES));
        } else {
            printTable(out, cut(ground == Ground.PERFECT ? 90 : 180), new double[] {(peak.phiDegrees() + 90) % 360});
        }
    }

    private void printTable(PrintWriter out, double[] thetas, double[] phis) {
        TextTable table = new TextTable().row("θ", "φ", "gain (dBi)", "θ part", "φ part", "polarisation");
        for (double theta : thetas) {
            for (double phi : phis) {
                FieldVector field = pattern.field(theta, phi);
                double gain = pattern.gainDbi(theta, phi);
                table.row(
                        angle(theta),
                        angle(phi),
                        level(gain),
                        level(pattern.partialGainDbi(field.theta())),
                        level(pattern.partialGainDbi(field.phi())),
                        gain < NULL_BELOW_DBI ? "" : describe(field.polarisation()));
            }
        }
        out.println();
        table.print(out);
    }

    private static double[] cut(int lastDegrees) {
        return IntStream.rangeClosed(0, lastDegrees / CUT_STEP_DEGREES)
                .mapToDouble(i -> i * CUT_STEP_DEGREES)
                .toArray();
    }

    private static String describe(Polarisation polarisation) {
        String tilt = "tilt " + angle(polarisation.tiltDegrees());
        if (polarisation.sense() == Polarisation.Sense.LINEAR) {
            return "linear, " + tilt;
        }
        return (polarisation.sense() == Polarisation.Sense.RIGHT ? "right" : "left") + "-hand, axial ratio "
                + Numbers.fixed(-20 * Math.log10(polarisation.axialRatio()), 1) + " dB, " + tilt;
    }

    private static String level(double dbi) {
        return dbi < NULL_BELOW_DBI ? "null" : Numbers.fixed(dbi, 2);
    }

    private static String angle(double degrees) {
        return Numbers.rounded(Math.rint(10 * degrees) / 10 + 0.0, 6) + "°";
    }
}
