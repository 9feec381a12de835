package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/** The search for real formulas, for a caller that has its own rows and does its own scoring. */
public final class RealFormulas {
    private static final int SQUARE_ROOT = 3;
    private static final int ODD_POWER = 7;
    private static final int NEW_ARGUMENT = 4;

    private RealFormulas() {}

    /** The best plain formula for each number of coefficients, fewest first, for the real part of the rows' target. */
    public static List<Found> search(
            List<String> inputs,
            InputUnits units,
            Samples rows,
            DiscoverySettings settings,
            RandomSource random,
            BooleanSupplier stopped) {
        Table table = new Table(rows.inputs(), rows.target().re(), rows.scale(), 0).normalised();
        IntPredicate isAngle = input -> units.angles().contains(inputs.get(input));
        IntPredicate isLength =
                isAngle.negate().and(input -> !units.frequencies().contains(inputs.get(input)));
        Predicate<Sum> plain = formula -> Oddities.isPlain(formula, isAngle, isLength);
        Search search =
                new Search(table, new Domain(table, random), settings.maxCoefficients(), plain, random, stopped);
        search.run(settings.threads(), front -> {});
        return search.front().members().stream()
                .map(member -> new Found(Translation.of(member.formula(), inputs), symbols(member)))
                .toList();
    }

    /** On the stepwise search's scale, which has surcharges for odd powers, functions and fitted wave numbers. */
    private static int symbols(Candidate found) {
        int symbols = found.complexity();
        for (Factor factor : found.formula().allFactors()) {
            symbols += factor.exponent().isWhole() ? 0 : factor.exponent().fitted() ? ODD_POWER : SQUARE_ROOT;
            symbols += factor.arguments().isEmpty() ? 0 : NEW_ARGUMENT;
            boolean wave =
                    factor.kind().period() == 2 * Math.PI && factor.argument().count() > 0;
            symbols += wave ? WaveNumbers.FREE_CHARGE : 0;
        }
        return symbols;
    }
}
