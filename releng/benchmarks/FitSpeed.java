import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coldbench.core.Progress;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.FitProblem;
import org.coldbench.fitting.FitSettings;
import org.coldbench.fitting.Fitter;
import org.coldbench.fitting.ModelLibrary;

/**
 * How long fitting takes on scattered rows, of which no two can be merged.
 *
 * <p>fitting.sh runs it.
 */
public final class FitSpeed {
    private static final String FORMULA = "a*exp(-b*x)*sin(w*x + p) + c";

    private FitSpeed() {}

    public static void main(String[] arguments) {
        Fitter fitter = Fitter.create();
        for (int rows : new int[] {31_000, 1_000_000}) {
            FitProblem problem = FitProblem.of(dampedSine(rows), "y", FORMULA);
            Fit fit = timed(rows, "fit without a start", () -> fitter.fit(problem));
            timed(rows, "round", () -> fitter.round(problem, fit, 0.001, Progress.NONE));
            timed(rows, "cross-validate", () -> fitter.crossValidate(problem, fit, List.of(), 5, Progress.NONE));
            timed(
                    rows,
                    "rank the library",
                    () -> fitter.rank(
                            problem.data(),
                            problem.target(),
                            ModelLibrary.candidates(problem.data(), problem.target()),
                            FitSettings.DEFAULT,
                            Progress.NONE));
        }
    }

    private static Dataset dampedSine(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(rows, 0, 10).toArray();
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> 3 * Math.exp(-0.3 * x[i]) * Math.sin(4 * x[i] + 1) + 2 + 0.05 * random.nextGaussian())
                .toArray();
        return new Dataset("damped sine", List.of(Column.of("x", x), Column.of("y", y)));
    }

    private static <T> T timed(int rows, String what, Supplier<T> work) {
        long start = System.nanoTime();
        long cpu = cpuMillis();
        T result = work.get();
        System.out.printf(
                Locale.ROOT,
                "%,9d rows  %-20s %6.2f s (%.2f s of CPU)%n",
                rows,
                what,
                (System.nanoTime() - start) / 1e9,
                (cpuMillis() - cpu) / 1e3);
        return result;
    }

    private static long cpuMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
