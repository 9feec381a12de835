import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.Fit;
import org.coldbench.fitting.FitProblem;
import org.coldbench.fitting.Fitter;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;

/**
 * How often a fit without starting values reaches the true minimum. Each law gets random coefficients, scattered rows
 * and 1% noise; a fit succeeds if its SSE is no larger than that of the true coefficients.
 *
 * <p>fitting.sh runs it.
 */
public final class NoStartFits {
    private static final int ROWS = 800;
    private static final double NOISE = 0.01;

    /** A formula, and the ranges from which its inputs (x, t) and its coefficients are drawn. */
    private static final String LAWS = """
            a*sin(w*x + p) + c | x 0 10, a 1 5, w 1 40, p -3 3, c -9 9
            a*exp(-b*x)*cos(w*x + p) | x 0 2e-6, a 1 5, b 5e5 2e6, w 1e7 9e7, p -3 3
            a*sin(w*x + p) + b*sin(v*x + q) + c*x | x 0 50, a 2 3, w 1 2, p -3 3, b 0.5 1, v 3 6, q -3 3, c 0 1
            a*sin(b*x^2 + p) | x 0 5, a 1 2, b 1 4, p -3 3
            a*sin(b*x)*cos(c*t) | x 0 6, t 0 300, a 1 9, b 1 5, c 0.02 0.1
            c - a/(1 + ((x - m)/w)^2) | x 2.4e9 2.5e9, a 10 30, m 2.41e9 2.49e9, w 3e5 3e6, c -3 0
            a/sqrt(1 + q^2*(x/f - f/x)^2) | x 100 200, a 1 9, q 10 100, f 120 180
            a*exp(-((x-m)/w)^2) + b*exp(-((x-n)/v)^2) + c*exp(-((x-o)/u)^2) \
            | x 1 4, a 5 7, m 1.2 1.8, w 0.05 0.2, b 3 5, n 2.2 2.8, v 0.05 0.2, c 2 4, o 3.2 3.8, u 0.05 0.2
            a*exp(-(x - m)^2/(2*s^2) - (t - n)^2/(2*r^2)) | x 0 9, t -90 90, a 1 9, m 2 7, s 0.5 2, n -50 50, r 9 30
            a*abs(tan((b - c*j)*x)) | x 1 4, a 100 900, b 2 5, c 0.03 0.2
            a*arg(tanh((b + c*j)*x + d*j)) | x 1 4, a 50 60, b 0.03 0.2, c 2 5, d -1 1
            abs(a + b*cos(c*x + d)*exp(e*t)) | x 1 4, t 0 1, a 10 30, b 50 90, c 2 6, d -3 3, e 1 4
            a/(1 + exp(-(x - m)/w)) + c | x 1900 2020, a 100 900, m 1930 1990, w 2 15, c 0 50
            a*x^n/(k^n + x^n) | x 0 1e-3, a 1 9, n 1 4, k 1e-4 6e-4
            a*x^b*exp(-c/t) | x 1 9, t 280 400, a 1e5 1e7, b 0.5 2, c 3000 6000
            a*log(x - b) + c*t | x 50 60, t 0 1, a 1 5, b 45 49.9, c 1 2
            a*(x > m)*(x - m) + c | x 0 100, a 1 2, m 20 80, c 0 9
            db(1/(1 + j*x/f)^n) + g | x 1e3 1e6, f 1e4 1e5, n 1 4, g 0 20
            a*(sin(k*rad(x))/(k*rad(x)))^2 | x -60 60, a 1 9, k 5 25
            r + j*x*l + 1/(g + j*x*c) | x 1e6 9e6, r 1 9, l 1e-6 3e-6, g 2e-3 5e-3, c 1e-9 5e-9
            (a + b*j)*exp(-j*w*x)/(1 + j*(x - m)/s) | x 4 6, a 1 2, b -2 2, w 2 20, m 4.5 5.5, s 0.02 0.2
            z*tanh((a + b*j)*x) | x 0 3, z 50 300, a 0.05 0.3, b 2 9
            """;

    private NoStartFits() {}

    public static void main(String[] arguments) {
        int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        SplittableRandom random = new SplittableRandom(2026);
        int solved = 0;
        List<String> laws = LAWS.lines().toList();
        for (String law : laws) {
            String[] parts = law.split(" \\| ");
            long start = System.nanoTime();
            int hits = 0;
            for (int trial = 0; trial < trials; trial++) {
                hits += solves(parts[0], parts[1], random) ? 1 : 0;
            }
            double seconds = (System.nanoTime() - start) / 1e9 / trials;
            System.out.printf(Locale.ROOT, "%3d/%d %6.2f s  %s%n", hits, trials, seconds, parts[0]);
            solved += hits;
        }
        System.out.println("reached the true minimum: " + solved + " of " + trials * laws.size());
    }

    private static boolean solves(String formula, String ranges, SplittableRandom random) {
        Map<String, double[]> inputs = new HashMap<>();
        Map<String, Expr> truth = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (String range : ranges.split(", ")) {
            String[] words = range.split(" ");
            double[] drawn = random.doubles(ROWS, Double.parseDouble(words[1]), Double.parseDouble(words[2]))
                    .toArray();
            if (words[0].matches("[xt]")) {
                inputs.put(words[0], drawn);
                columns.add(Column.of(words[0], drawn));
            } else {
                truth.put(words[0], Expr.of(drawn[0]));
            }
        }
        Values y = Expr.parse(formula).substitute(truth).evaluate(inputs, ROWS);
        double trueSse = addNoise(y.re(), random);
        columns.add(Column.of(y.isComplex() ? "re_y" : "y", y.re()));
        if (y.isComplex()) {
            trueSse += addNoise(y.im(), random);
            columns.add(Column.of("im_y", y.im()));
        }
        Fit fit = Fitter.create().fit(FitProblem.of(new Dataset("law", columns), "y", formula));
        return fit.score().sse() <= trueSse;
    }

    private static double addNoise(double[] values, SplittableRandom random) {
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        double sse = 0;
        for (int row = 0; row < values.length; row++) {
            double noise = NOISE * Math.sqrt(squares / values.length) * random.nextGaussian();
            values[row] += noise;
            sse += noise * noise;
        }
        return sse;
    }
}
