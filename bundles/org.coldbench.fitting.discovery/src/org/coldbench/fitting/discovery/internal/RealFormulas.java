package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.coldbench.fitting.discovery.DiscoverySettings;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/** The search for real formulas, for a caller that has its own rows and does its own scoring. */
public final class RealFormulas {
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
        Domain domain = new Domain(table, random);
        Style plain = new PlainStyle(inputs, units, domain);
        Search search = new Search(table, domain, settings.maxCoefficients(), List.of(plain), random, stopped);
        search.run(settings.threads(), () -> false, findings -> {});
        return search.findings().members().stream()
                .map(member -> new Found(
                        Translation.of(member.formula(), inputs),
                        member.complexity()
                                + plain.doubts(member.formula())
                                + WaveNumbers.FREE_CHARGE * freeWaves(member.formula())))
                .toList();
    }

    private static int freeWaves(Sum formula) {
        return (int) formula.allFactors().stream()
                .filter(factor -> factor.kind().period() == 2 * Math.PI
                        && factor.argument().count() > 0)
                .count();
    }
}
