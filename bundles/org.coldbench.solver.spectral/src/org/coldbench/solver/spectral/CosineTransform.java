package org.coldbench.solver.spectral;

import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The integrals ∫₀^π f(θ) cos nθ dθ of a periodic, even f, by the trapezoidal rule on θ = πq/Q for q from 0 to Q. */
final class CosineTransform {
    /** Up to this many intervals, a table beats the FFT. */
    private static final int LARGEST_TABLE = 64;

    private static final int TABLE_STEP = 2;
    private static final CosineTransform[] TABULATED = IntStream.rangeClosed(1, LARGEST_TABLE / TABLE_STEP)
            .mapToObj(i -> new CosineTransform(i * TABLE_STEP))
            .toArray(CosineTransform[]::new);

    private final int intervals;

    /** The cosines of a whole turn, in which cos nθ is found by stepping n at a time. */
    private final double[] turn;

    private CosineTransform(int intervals) {
        this.intervals = intervals;
        turn = new double[2 * intervals];
        for (int q = 0; q < turn.length; q++) {
            turn[q] = Math.cos(Math.PI * q / intervals);
        }
    }

    /** A transform with at least this many intervals. */
    static CosineTransform withAtLeast(int intervals) {
        return intervals <= LARGEST_TABLE
                ? TABULATED[(intervals - 1) / TABLE_STEP]
                : new CosineTransform(2 * Integer.highestOneBit(intervals - 1));
    }

    int samples() {
        return intervals + 1;
    }

    /** The cosine of the angle of a sample. */
    double cos(int sample) {
        return turn[sample];
    }

    /** The integrals for n from 0 to {@code highest}. The samples are overwritten. */
    ComplexVector of(ComplexVector samples, int highest) {
        return intervals <= LARGEST_TABLE ? bySums(samples.re(), samples.im(), highest) : byFft(samples, highest);
    }

    /** Folds the samples about π/2 first, which parts the even n from the odd and halves the work. */
    private ComplexVector bySums(double[] re, double[] im, int highest) {
        int middle = intervals / 2;
        for (int q = 0; q < middle; q++) {
            double weight = q == 0 ? 0.5 : 1;
            double mirrorRe = re[intervals - q];
            double mirrorIm = im[intervals - q];
            re[intervals - q] = weight * (re[q] - mirrorRe);
            im[intervals - q] = weight * (im[q] - mirrorIm);
            re[q] = weight * (re[q] + mirrorRe);
            im[q] = weight * (im[q] + mirrorIm);
        }
        ComplexVector integrals = new ComplexVector(highest + 1);
        for (int n = 0; n <= highest; n++) {
            boolean even = n % 2 == 0;
            int step = even ? 1 : -1;
            double sumRe = 0;
            double sumIm = 0;
            int angle = 0;
            for (int q = even ? 0 : intervals, left = even ? middle + 1 : middle; left > 0; q += step, left--) {
                sumRe += re[q] * turn[angle];
                sumIm += im[q] * turn[angle];
                angle += angle + n < turn.length ? n : n - turn.length;
            }
            integrals.re()[n] = sumRe * Math.PI / intervals;
            integrals.im()[n] = sumIm * Math.PI / intervals;
        }
        return integrals;
    }

    private ComplexVector byFft(ComplexVector samples, int highest) {
        double[][] whole = new double[2][turn.length];
        for (int q = 0; q < turn.length; q++) {
            whole[0][q] = samples.re()[Math.min(q, turn.length - q)];
            whole[1][q] = samples.im()[Math.min(q, turn.length - q)];
        }
        FastFourierTransformer.transformInPlace(whole, DftNormalization.STANDARD, TransformType.FORWARD);
        ComplexVector integrals = new ComplexVector(highest + 1);
        integrals.add(Math.PI / turn.length, new ComplexVector(whole[0], whole[1]));
        return integrals;
    }
}
