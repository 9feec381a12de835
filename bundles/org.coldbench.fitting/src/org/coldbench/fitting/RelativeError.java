package org.coldbench.fitting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coldbench.data.Dataset;
import org.coldbench.formula.Expr;
import org.coldbench.formula.Values;

/**
 * How far a fit is from the rows of a table, each against its own size. R² is ruled by the largest values, and so flatters
 * a formula for a quantity with resonances.
 *
 * <p>For an impedance the error is |ΔZ| / (|Z| + 50 Ω). For its magnitude, phase, real part or imaginary part, ΔZ is what
 * that part's error alone does to Z. For any other quantity y it is |Δy| / (|y| + a tenth of the root mean square of y).
 *
 * @param p95 the 95th percentile
 * @param ofImpedance which of the two definitions holds
 */
public record RelativeError(double median, double p95, double worst, boolean ofImpedance) {
    /** The floor of an impedance's error. */
    public static final double FLOOR_OHMS = 50;

    /** The floor of any other quantity's, as a share of its root mean square. */
    public static final double FLOOR_SHARE = 0.1;

    private static final Pattern IN_OHMS =
            Pattern.compile("(re_|im_|(abs|re|im)\\()?z(\\d\\d|\\d+_\\d+|in(_\\w+)?)\\)?");
    private static final Pattern IMPEDANCE =
            Pattern.compile("(|re_|im_|(?:abs|re|im|arg|deg\\(arg)\\()(z(?:\\d\\d|\\d+_\\d+)?)\\)*");

    /** Whether a target is an entry of the impedance matrix or an input impedance, or the size or a part of one. */
    public static boolean isInOhms(Expr target) {
        return IN_OHMS.matcher(target.toString()).matches();
    }

    /** The errors on the rows that the fit's target selects, unweighted. */
    public static RelativeError of(Fit fit, Dataset data) {
        Observations observed = fit.observe(data);
        return of(fit.target().quantity(), observed, fit.predict(observed.data()));
    }

    /** The errors of any values for a quantity, one for each of its observed rows. */
    public static RelativeError of(Expr quantity, Observations observed, Values f) {
        Values y = observed.values();
        double[] errors = new double[y.size()];
        double[] im = f.isComplex() ? f.im() : new double[y.size()];
        Arrays.setAll(errors, row -> Math.hypot(f.re()[row] - y.re()[row], y.isComplex() ? im[row] - y.im()[row] : 0));

        Matcher part = IMPEDANCE.matcher(quantity.toString());
        boolean impedance =
                part.matches() && DataFormulas.complexVariables(observed.data()).contains(part.group(2));
        Values size = impedance ? DataFormulas.evaluate(Expr.name(part.group(2)), observed.data()) : y;
        if (impedance && part.group(1).contains("arg")) {
            double radians = part.group(1).startsWith("deg") ? Math.toRadians(1) : 1;
            Arrays.setAll(errors, row -> 2 * size.abs(row) * Math.abs(Math.sin(errors[row] * radians / 2)));
        }
        double floor = impedance ? FLOOR_OHMS : FLOOR_SHARE * rootMeanSquare(y);
        Arrays.setAll(errors, row -> errors[row] / (size.abs(row) + floor));
        Arrays.sort(errors);
        return new RelativeError(
                errors[errors.length / 2], errors[(int) (0.95 * errors.length)], errors[errors.length - 1], impedance);
    }

    private static double rootMeanSquare(Values y) {
        return Math.sqrt(IntStream.range(0, y.size())
                .mapToDouble(row -> y.abs(row) * y.abs(row))
                .average()
                .orElse(0));
    }

    /** The {@code relative_error} object of the commands' JSON. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("median", median);
        json.put("p95", p95);
        json.put("worst", worst);
        return json;
    }
}
