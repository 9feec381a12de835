package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Antennas.solve;
import static org.coldbench.solver.wire.Sites.assertWithin;
import static org.coldbench.solver.wire.Sites.site;
import static org.coldbench.solver.wire.Sites.soil;
import static org.coldbench.solver.wire.Sites.wire;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.Progress;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Environment;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Medium;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.FarField;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Solution;
import org.coldbench.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A modelled band against the solves, one frequency at a time, that it stands for. */
class BandTest {
    private static final double LIMIT = 5e-4;
    private static final Wire DIPOLE = wire(0, -5, 10, 0, 5, 10, 0.001);
    private static final Gap FEED = new Gap(0, 0.5, 0.4);
    private static final SolverSettings WITH_CURRENTS = SolverSettings.DEFAULT.withCurrents(true);

    private static DoubleStream steps(double from, double to, int count) {
        return DoubleStream.iterate(0, i -> i + 1).limit(count).map(i -> from + (to - from) * i / (count - 1));
    }

    private static List<Structure> band(DoubleStream megahertz, DoubleFunction<Structure> antenna) {
        return megahertz.sorted().mapToObj(antenna).toList();
    }

    private static Optional<IntFunction<Outcome>> model(List<Structure> band, SolverSettings settings) {
        return new WireSolver().solveBand(band, settings, Progress.NONE);
    }

    private static Structure loaded(Structure bare, List<Load> loads, List<Network> networks) {
        return new Structure(bare.wavelength(), bare.wires(), bare.ports(), loads, networks, bare.ground());
    }

    private static Complex capacitor(double picofarads, double megahertz) {
        return new Complex(0, -1e6 / (2 * Math.PI * megahertz * picofarads));
    }

    /** Asserts every row's first column of Z, gain and warnings, and returns the single solves' input impedances. */
    private static List<Complex> assertFollowsSingleSolves(List<Structure> band) {
        IntFunction<Outcome> model = model(band, WITH_CURRENTS).orElseThrow();
        List<Complex> inputs = new ArrayList<>();
        int modelled = 0;
        for (int row = 0; row < band.size(); row++) {
            Structure structure = band.get(row);
            Solution single = solve(structure);
            Solution fromModel = assertInstanceOf(Solution.class, model.apply(row));
            for (int port = 0; port < structure.ports().size(); port++) {
                assertWithin(
                        LIMIT,
                        single.impedance().get(port, 0),
                        fromModel.impedance().get(port, 0));
            }
            double gain = FarField.of(structure, single).driven().gain(60, 20);
            assertEquals(gain, FarField.of(structure, fromModel).driven().gain(60, 20), 2e-3 * (gain + 0.1));
            assertEquals(single.warnings(), fromModel.warnings());
            modelled += single.impedance().equals(fromModel.impedance()) ? 0 : 1;
            inputs.add(single.impedance().get(0, 0));
        }
        assertTrue(modelled > band.size() / 2, "only " + modelled + " rows came from a model");
        return inputs;
    }

    @Test
    void aWideBandReportsHowManyOfItsRowsAreModelled() {
        List<Structure> band = band(steps(10, 30, 300), f -> site(f, Environment.FREE_SPACE, List.of(DIPOLE), FEED));
        List<Long> reported = new ArrayList<>();
        new WireSolver().solveBand(band, SolverSettings.DEFAULT, (task, done, total) -> {
            assertEquals(300, total);
            reported.add(done);
        });
        assertEquals(reported.stream().sorted().toList(), reported);
        assertTrue(reported.get(0) < 30 && reported.get(reported.size() - 1) > 250, reported.toString());
    }

    /** The loop's Q is about 20,000, and at the larger distance it moves the dipole's impedance by under an ohm. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 6})
    void aSmallTunedLoopIsNotMissed(double distance) {
        List<Wire> wires = List.of(DIPOLE, Arc.loop(new Vec3(distance, 0, 10), Vec3.X, Vec3.Y, 1, 0.005));
        Gap tuning = new Gap(1, 0.5, 0.02);
        double reactance = 1
                / solve(site(14.2, Environment.FREE_SPACE, wires, FEED, tuning))
                        .impedance()
                        .inverse()
                        .get(1, 1)
                        .abs();
        double picofarads = 1e6 / (2 * Math.PI * 14.2 * reactance);
        List<Complex> inputs = assertFollowsSingleSolves(band(
                DoubleStream.concat(steps(10, 20, 61), steps(14.199, 14.201, 21)),
                f -> loaded(
                        site(f, Environment.FREE_SPACE, wires, FEED),
                        List.of(new Load.Lumped(tuning, capacitor(picofarads, f))),
                        List.of())));
        Complex beside = inputs.get(26);
        assertTrue(
                inputs.subList(26, 47).stream().anyMatch(z -> Sites.error(beside, z) > 0.003), "there is no resonance");
    }

    @Test
    void trapsInAWideBandAreFollowed() {
        assertFollowsSingleSolves(band(DoubleStream.concat(steps(3, 40, 150), steps(21.17, 21.23, 13)), f -> {
            Complex coil = new Complex(0.2, 200 * f / 21.2);
            Complex trap = coil.reciprocal().add(new Complex(0, f / 21.2 / 200)).reciprocal();
            return loaded(
                    site(f, Environment.FREE_SPACE, List.of(DIPOLE), FEED),
                    List.of(
                            new Load.Lumped(new Gap(0, 0.17, 0.1), trap),
                            new Load.Lumped(new Gap(0, 0.83, 0.1), trap),
                            new Load.Distributed(0, 0, 1, new Complex(1, 1).multiply(0.04 * Math.sqrt(f)))),
                    List.of());
        }));
    }

    @Test
    void soilInsulationLinesAndSeveralPortsAreFollowed() {
        List<Wire> wires = List.of(DIPOLE, wire(3, 0, -1, 3, 0, 5, 0.002), wire(-3, -5, 9, -3, 5, 9, 0.001));
        Network line =
                new Network.TransmissionLine(FEED, new Gap(2, 0.5, 0.4), 300, 4, true, Complex.ZERO, Complex.ZERO);
        assertFollowsSingleSolves(band(
                steps(13.5, 14.5, 21),
                f -> loaded(
                                site(f, Environment.FREE_SPACE, wires, FEED, new Gap(1, 0.25, 0.2)),
                                List.of(new Load.Insulation(1, 0.1, 0.6, 0.004, Sites.medium(3, 1e-5, f))),
                                List.of(line))
                        .in(soil(13, 0.005, f))));
    }

    @Test
    void noBitDependsOnTheThreads() {
        List<Wire> row =
                steps(0, 60, 20).mapToObj(x -> wire(x, -5, 10, x, 5, 10, 0.001)).toList();
        List<Structure> band = band(steps(14, 14.3, 16), f -> site(f, Environment.FREE_SPACE, row, FEED));
        assertEquals(
                model(band, SolverSettings.DEFAULT.withThreads(1)).orElseThrow().apply(5),
                model(band, SolverSettings.DEFAULT.withThreads(4)).orElseThrow().apply(5));
    }

    @Test
    void whatIsNotOneAntennaInOneMediumIsDeclined() {
        DoubleFunction<Structure> growing =
                f -> site(f, Environment.FREE_SPACE, List.of(wire(0, -5, 10, 0, f, 10, 0.001)), FEED);
        DoubleFunction<Structure> dispersive =
                f -> site(f, Environment.homogeneous(new Medium(f, 0)), List.of(DIPOLE), FEED);
        DoubleFunction<Structure> plain = f -> site(f, Environment.FREE_SPACE, List.of(DIPOLE), FEED);
        assertEquals(Optional.empty(), model(band(steps(14, 14.3, 30), growing), SolverSettings.DEFAULT));
        assertEquals(Optional.empty(), model(band(steps(14, 14.3, 30), dispersive), SolverSettings.DEFAULT));
        assertEquals(
                Optional.empty(), model(band(steps(14, 14.3, 30), plain), SolverSettings.DEFAULT.withTolerance(1e-4)));
    }

    @Test
    void aRowThatCannotBeSolvedSpoilsNoOther() {
        List<Structure> band = band(
                steps(14, 14.3, 61),
                f -> loaded(
                        site(f, Environment.FREE_SPACE, List.of(DIPOLE), FEED),
                        List.of(new Load.Lumped(new Gap(0, 0.2, 0.1), f == 14 ? Complex.INF : Complex.ONE)),
                        List.of()));
        IntFunction<Outcome> model = model(band, SolverSettings.DEFAULT).orElseThrow();
        assertInstanceOf(Outcome.Invalid.class, model.apply(0));
        for (int row : new int[] {1, 50}) {
            assertWithin(
                    LIMIT,
                    Antennas.input(band.get(row)),
                    ((Solution) model.apply(row)).impedance().get(0, 0));
        }
    }
}
