package org.coldbench.fitting.discovery.internal.finish;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.coldbench.core.Numbers;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * The natural wave numbers: that of free space, and its halves and doubles. A fitted wave number drifts to make up for a
 * missing term. It then misleads a reader, and hides that term from the search.
 */
public final class WaveNumbers {
    /** The symbols that a wave is charged for a wave number that is not a natural one. */
    public static final int FREE_CHARGE = 12;

    /** How far from a natural value, as a share of it, a fitted one may have drifted. */
    private static final double DRIFT = 0.12;

    /** One that is no multiple of π is printed as a decimal, and so has only these digits. */
    private static final int DIGITS = 4;

    private final double[] natural;

    public WaveNumbers(InputUnits units) {
        natural = DoubleStream.of(0.25, 0.5, 1, 2, 4)
                .map(multiple -> multiple * units.waveNumber())
                .map(k -> units.inWavelengths() ? k : Double.parseDouble(Numbers.rounded(k, DIGITS)))
                .toArray();
    }

    public double draw(RandomSource random) {
        return random.oneOf(natural);
    }

    /** The natural one from which this may have drifted. */
    public OptionalDouble near(double fitted) {
        return Arrays.stream(natural)
                .filter(k -> Math.abs(fitted / k - 1) < DRIFT)
                .findFirst();
    }

    /** The formula with each weight in a phase, in turn, held at the natural wave number that it is near. */
    public List<Formula> snapped(Formula formula) {
        return formula.phaseWeights().stream()
                .flatMap(
                        name -> near(formula.coefficients().get(name)).stream().mapToObj(k -> formula.holding(name, k)))
                .toList();
    }
}
