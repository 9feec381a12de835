package org.coldbench.charts.band;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.data.DataFiles;
import org.coldbench.evaluator.Bands;
import org.coldbench.evaluator.Evaluator;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.study.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A resonant circuit, whose SWR is 2 where Q (f/f₀ − f₀/f) = ±1/√2, so that its bandwidth is f₀ / (Q √2). */
class BandTest {
    private static final double RESONANT_MHZ = 14.123;

    @TempDir
    Path folder;

    /** Its one wire is as many wavelengths long as there are megahertz, which tells the solver the frequency. */
    private record Circuit(DoubleFunction<Complex> ohms) implements Template, Solver {
        @Override
        public String id() {
            return "circuit";
        }

        @Override
        public String description() {
            return "a circuit";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter(Bands.FREQUENCY, "", "MHz", 14, 10, 20));
        }

        @Override
        public Structure build(ParameterValues values) {
            return Structure.inFreeSpace(
                    List.of(StraightWire.centred(Vec3.ZERO, Vec3.Z, values.get(Bands.FREQUENCY), 1e-4)),
                    List.of(new Port("feed", new Gap(0, 0.5, 0.1))));
        }

        @Override
        public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
            Complex z = ohms.apply(structure.wires().get(0).length());
            return Solution.of(NetworkMatrix.of(1, z.getReal(), z.getImaginary()));
        }
    }

    private static Complex detuning(double q, double mhz) {
        return new Complex(1, q * (mhz / RESONANT_MHZ - RESONANT_MHZ / mhz));
    }

    private static Band sampled(DoubleFunction<Complex> ohms, double low, double high) {
        Circuit circuit = new Circuit(ohms);
        List<BandSampler.Sampled> passes = new ArrayList<>();
        new BandSampler(Evaluator.of(Catalog.of(circuit), circuit), 0, List.of())
                .run(low, high, 50, Progress.NONE, passes::add);
        assertTrue(passes.get(passes.size() - 1).complete());
        return passes.get(passes.size() - 1).band();
    }

    @ParameterizedTest
    @CsvSource({"5, true", "5, false", "3000, true", "3000, false"})
    void aResonanceIsFoundAndMeasuredHoweverNarrowItIs(double q, boolean series) {
        Band band = sampled(mhz -> (series ? detuning(q, mhz) : detuning(q, mhz).reciprocal()).multiply(50), 10, 20);
        double width = RESONANT_MHZ / q / Math.sqrt(2);
        assertEquals(1, band.resonances().size());
        Band.Resonance resonance = band.resonances().get(0);
        assertEquals(RESONANT_MHZ, resonance.mhz(), 0.002 * width);
        assertEquals(50, resonance.ohms(), 0.3);
        assertEquals(series, resonance.series());
        Band.Span span = band.matched(50, 2).get(0);
        assertEquals(width, span.highMhz() - span.lowMhz(), 0.005 * width);
        assertFalse(span.open());
        assertEquals(1, band.bestMatch(50).orElseThrow().swr(50), 0.01);
    }

    @Test
    void aMatchThatRunsIntoAnEndOrAHoleIsOnlyALowerBound() {
        Band band = sampled(
                mhz -> {
                    if (mhz > 14.1) {
                        throw new InputException("too high");
                    }
                    return detuning(5, mhz).multiply(50);
                },
                10,
                20);
        assertTrue(band.matched(50, 2).get(0).open());
        List<String> lines = new BandPlots(band, Optional.empty(), Optional.empty(), 50).readings();
        assertTrue(lines.get(1).startsWith("No resonance") && lines.get(2).contains("at least"), lines.toString());
        assertThrows(
                InputException.class,
                () -> sampled(
                        mhz -> {
                            throw new InputException("never");
                        },
                        10,
                        20));
    }

    @Test
    void anExportedBandReadsBackAsAMeasurement() {
        Band band = sampled(mhz -> detuning(5, mhz).multiply(30), 13, 15);
        for (String name : List.of("band.csv", "band.s1p")) {
            DataFiles.write(band.toDataset(50), folder.resolve(name));
            Band.Sample first = Band.measured(DataFiles.read(folder.resolve(name)))
                    .samples()
                    .get(0);
            assertEquals(0, first.ohms().subtract(detuning(5, 13).multiply(30)).abs(), 1e-9);
        }
    }

    @Test
    void aMeasuredTwoPortIsEndedInItsOwnReference() throws IOException {
        Path file = Files.writeString(folder.resolve("a.s2p"), "# MHz S RI R 75\n14 0.2 0 0.5 0 0.5 0 0.1 0\n");
        assertEquals(
                75 * 1.2 / 0.8,
                Band.measured(DataFiles.read(file)).samples().get(0).ohms().getReal(),
                1e-9);
        Path table = Files.writeString(folder.resolve("a.csv"), "x,y\n1,2\n");
        assertThrows(InputException.class, () -> Band.measured(DataFiles.read(table)));
    }
}
