package org.coldbench.study.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coldbench.core.InputException;
import org.coldbench.core.Progress;
import org.coldbench.core.Threads;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Parameter;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Outcome;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.study.catalog.Catalog;
import org.coldbench.study.catalog.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The resistance of a row is 1000 a + 100 b + its frequency, and its reactance the size of the band that it came from. */
class BandSweepTest {
    private static final String F = "frequency_mhz";

    private final List<Integer> threadsOfEachBand = new CopyOnWriteArrayList<>();
    private final Catalog catalog = Catalog.of(new Banded());

    /** The frequency is the middle axis, so the rows of a band are three apart. */
    private final Sweep grid = sweep(Points.axis("a", 1, 2), Points.axis(F, "20:1:-1"), Points.axis("b", 1, 2, 3));

    @TempDir
    Path folder;

    @Test
    void eachGeometryIsOneBandWhateverTheOrderOfTheAxes() {
        Dataset data = grid.toDataset(Progress.NONE).data();
        assertEquals(6, threadsOfEachBand.size());
        assertEquals(120, data.rowCount());
        for (int row = 0; row < 120; row++) {
            assertEquals(
                    1000 * data.values("a")[row] + 100 * data.values("b")[row] + data.values(F)[row],
                    data.values("re_z11")[row],
                    1e-9);
            assertEquals(20, data.values("im_z11")[row]);
        }
    }

    @Test
    void aTableHasBandsAmongItsOtherRows() {
        double[] a =
                IntStream.range(0, 24).mapToDouble(i -> i % 2 == 0 ? 1 : 1 + i).toArray();
        double[] f =
                IntStream.range(0, 24).mapToDouble(i -> i == 22 ? 1 : 1 + i).toArray();
        Points table = Points.listed(new Dataset("", List.of(Column.of(F, f), Column.of("a", a))));
        assertArrayEquals(
                IntStream.range(0, 24).mapToDouble(i -> i % 2 == 0 ? 11 : 0).toArray(),
                sweep(table).toDataset(Progress.NONE).data().values("im_z11"));
    }

    @Test
    void aFrequencyWithoutAnAntennaIsLeftOutOfItsBand() {
        Sweep.Result result = sweep(Points.axis(F, "-1:10:1")).toDataset(Progress.NONE);
        assertEquals(2, result.summary().invalidCount());
        assertEquals(10, result.data().values("im_z11")[0]);
    }

    @Test
    void aBandThatTheSolverDeclinesOrFailsOnIsSolvedPointByPoint() {
        Dataset data = sweep(Points.axis("a", 1, 7, 8), Points.axis(F, "1:10:1"))
                .toDataset(Progress.NONE)
                .data();
        assertArrayEquals(
                IntStream.range(0, 30).mapToDouble(i -> i < 10 ? 10 : 0).toArray(), data.values("im_z11"));
    }

    @Test
    void oneBandHasEveryThreadAndManyHaveOneEach() {
        int usual = Threads.budget();
        try {
            Threads.setBudget(3);
            SolverSettings all = SolverSettings.DEFAULT.withThreads(3);
            sweep(Points.axis(F, "1:10:1")).withSettings(all).toDataset(Progress.NONE);
            grid.withSettings(all).toDataset(Progress.NONE);
            assertEquals(List.of(3, 1, 1, 1, 1, 1, 1), threadsOfEachBand);
        } finally {
            Threads.setBudget(usual);
        }
    }

    @Test
    void theSolverReportsProgressOnlyWhereOneBandIsTheWholeSweep() {
        List<String> tasks = new CopyOnWriteArrayList<>();
        grid.toDataset((task, done, total) -> tasks.add(task));
        assertEquals(-1, tasks.indexOf("Modelling"));
        sweep(Points.axis(F, "1:10:1")).toDataset((task, done, total) -> tasks.add(task));
        assertTrue(tasks.contains("Modelling"), tasks.toString());
    }

    @Test
    void theMetadataRecordsInterpolationAndExactTurnsItOff() {
        assertEquals(120, write(grid, "band.csv", Shard.WHOLE).interpolatedRows());
        threadsOfEachBand.clear();
        ResultMetadata exact = grid.plan(true).toFile(folder.resolve("exact.csv"), Shard.WHOLE, Progress.NONE, w -> {});
        assertEquals(0, exact.interpolatedRows());
        assertEquals(Map.of("exact", true), exact.recipe().get("settings"));
        assertEquals(List.of(), threadsOfEachBand);
    }

    @Test
    void shardsAndAResumedSweepSeeWholeBands() throws IOException {
        write(grid, "whole.csv", Shard.WHOLE);
        List<Path> shards = new ArrayList<>();
        for (int index = 1; index <= 7; index++) {
            write(grid, index + ".csv", new Shard(index, 7));
            shards.add(folder.resolve(index + ".csv"));
        }
        Shards.merge(shards, folder.resolve("merged.csv"));
        assertThrows(
                CancellationException.class,
                () -> grid.toFile(folder.resolve("resumed.csv"), Shard.WHOLE, (task, done, total) -> {
                    if (done > 0) {
                        throw new CancellationException();
                    }
                }));
        assertTrue(
                ResultMetadata.read(folder.resolve("resumed.csv.partial.json")).interpolatedRows() > 0);
        write(grid, "resumed.csv", Shard.WHOLE);
        for (String file : List.of("merged.csv", "merged.csv.json", "resumed.csv", "resumed.csv.json")) {
            assertEquals(
                    Files.readString(folder.resolve(file.replaceFirst("[a-z]+", "whole"))),
                    Files.readString(folder.resolve(file)));
        }
    }

    private ResultMetadata write(Sweep sweep, String name, Shard shard) {
        return sweep.toFile(folder.resolve(name), shard, Progress.NONE);
    }

    private Sweep sweep(Points... points) {
        return Sweep.of(catalog, Source.of(new Mast()), List.of(points));
    }

    private static final class Mast implements Template {
        @Override
        public String id() {
            return "mast";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of("a", F, "b").stream()
                    .map(name -> new Parameter(name, "", "", 1, 0, 1))
                    .toList();
        }

        @Override
        public Structure build(ParameterValues values) {
            if (values.get(F) <= 0) {
                throw new InputException("no such frequency");
            }
            StraightWire mast = new StraightWire(Vec3.ZERO, new Vec3(values.get("a"), values.get("b"), 1), 0.001);
            List<Port> feed = List.of(new Port("feed", new Gap(0, 0.5, 0.1)));
            return new Structure(1 / values.get(F), List.of(mast), feed, List.of(), List.of(), Ground.NONE);
        }
    }

    private final class Banded implements Solver {
        @Override
        public String id() {
            return "banded";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Solution solve(Structure structure, SolverSettings settings, Progress progress) {
            return solution(structure, 0);
        }

        @Override
        public Optional<IntFunction<Outcome>> solveBand(
                List<Structure> band, SolverSettings settings, Progress progress) {
            progress.report("Modelling", 1, 2);
            double a = band.get(0).wires().get(0).pointAt(1).x();
            for (int i = 1; i < band.size(); i++) {
                assertEquals(band.get(0).wires(), band.get(i).wires());
                assertTrue(band.get(i).wavelength() < band.get(i - 1).wavelength());
            }
            if (a == 8) {
                throw new ArithmeticException("a bug");
            }
            threadsOfEachBand.add(settings.threads());
            return a == 7 ? Optional.empty() : Optional.of(i -> solution(band.get(i), band.size()));
        }

        private Solution solution(Structure structure, int bandSize) {
            Vec3 tip = structure.wires().get(0).pointAt(1);
            return Solution.of(
                    NetworkMatrix.of(1, 1000 * tip.x() + 100 * tip.y() + 1 / structure.wavelength(), bandSize));
        }
    }
}
