package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.Threads;
import org.coldbench.fitting.BuildingBlock;
import org.coldbench.fitting.discovery.InputUnits;
import org.coldbench.fitting.discovery.internal.finish.Formula;
import org.coldbench.fitting.discovery.internal.finish.Found;
import org.coldbench.fitting.discovery.internal.finish.WaveNumbers;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;
import org.coldbench.fitting.discovery.internal.numeric.NormFit;
import org.coldbench.fitting.discovery.internal.numeric.Pipeline;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;
import org.coldbench.fitting.discovery.internal.numeric.Task;
import org.coldbench.formula.Expr;

/**
 * Searches for formulas in the field's building blocks, with many ascents. A lineage is what one fresh ascent and its
 * continuations have found. The better lineages are continued more often, each on new rows, and lend their factors to
 * the others. The seed and the number of threads decide the whole course of the search.
 */
public final class StepwiseSearch {
    /** What a symbol must take off the logarithm of the error, until the search is aimed otherwise. */
    public static final double SYMBOL_PRICE = 0.03;

    /** The sine and cosine integrals, alone and as the outgoing wave's own integral, in which mutual impedances come. */
    private static final List<BuildingBlock> INTEGRALS = Stream.of("si(u)", "ci(u)", "ci(u) - j*si(u)")
            .map(formula -> new BuildingBlock(formula, Expr.parse(formula), true))
            .toList();

    private static final int ROWS_PER_INPUT = 70;
    private static final int FEWEST_ROWS = 150;
    private static final int MOST_ROWS = 400;

    /** In a high norm, this share of an ascent's rows are those on which its lineage does worst. */
    private static final double HARD_SHARE = 0.15;

    /** Every ascent is fresh until there are this many lineages, and after that this share of them. */
    private static final int FIRST_LINEAGES = 6;

    private static final double FRESH_SHARE = 0.3;

    /** This share of the fresh ascents first seek the reciprocal: the admittance, if the target is an impedance. */
    private static final double RECIPROCAL_SHARE = 0.3;

    /**
     * This share first gives the largest values more weight. In relative errors, a formula that has only one of several
     * resonant factors does hardly better than zero.
     */
    private static final double TEMPERED_SHARE = 0.5;

    /** An ascent's symbols may be this much cheaper than in the end, at its start and later, to let it pass a poor stage. */
    private static final double FIRST_PRICE = 0.15;

    private static final double LATER_PRICE = 0.6;

    private static final int STEPS_PER_COEFFICIENT = 6;

    /** A formula may have this many coefficients over the limit on the way, so that one term can give way to another. */
    private static final int OVERSHOOT = 2;

    /** A lineage's standing falls by this much, in the logarithm of its error, with each ascent that gains nothing. */
    private static final double IDLE_PENALTY = 0.12;

    /** How far luck may lift a lineage's standing when one is chosen, and the gain that counts as progress. */
    private static final double LUCK = 0.5;

    private static final double PROGRESS = 0.02;

    /** Ascents that are planned ahead, so that no thread waits while a long one holds up the order. */
    private static final int TASKS_PER_THREAD = 2;

    /** At a low price, an ascent has up to this many times its usual rows. */
    private static final double MOST_ROWS_FACTOR = 2;

    private record Lineage(List<Fitted> leaders, int idle) {}

    private final Grammar grammar;
    private final int mostCoefficients;
    private final Predicate<Formula> sound;
    private final RandomSource random;
    private final List<Lineage> lineages = new ArrayList<>();
    private Samples rows;
    private double power;
    private double symbolPrice = SYMBOL_PRICE;
    private Beam archive = new Beam(2);

    /**
     * A least-squares search that starts with the constant.
     *
     * @param rows scaled so that their errors are of the order of 1 for a useless formula
     * @param sound whether a formula may be reported; any thread may ask
     */
    public StepwiseSearch(
            List<String> inputs,
            InputUnits units,
            Samples rows,
            List<BuildingBlock> blocks,
            int mostCoefficients,
            Predicate<Formula> sound,
            RandomSource random) {
        grammar = new Grammar(
                Variable.of(inputs, units, rows),
                new WaveNumbers(units),
                Stream.concat(INTEGRALS.stream(), blocks.stream())
                        .map(Block::of)
                        .toList(),
                Arrays.stream(rows.target().im()).allMatch(part -> part == 0));
        this.mostCoefficients = mostCoefficients;
        this.sound = sound;
        this.random = random;
        this.rows = rows;
        power = 2;
        refitted(constants(rows)).forEach(archive::offer);
    }

    /**
     * From now on, minimises this norm on these rows.
     *
     * @param newPrice what a symbol must take off the logarithm of the norm. The lower it is, the smaller the gains that
     *     must be told from chance, and the more rows an ascent has.
     */
    public void aim(Samples newRows, double newPower, double newPrice) {
        symbolPrice = newPrice;
        rows = newRows;
        power = newPower;
        List<Fitted> kept = refitted(formulas(archive.members()));
        archive = new Beam(2);
        kept.forEach(archive::offer);
        List<Lineage> rescored = Threads.map(
                lineages, lineage -> new Lineage(refitted(formulas(lineage.leaders())), lineage.idle() / 2));
        lineages.clear();
        lineages.addAll(rescored);
    }

    /** The best two shapes for each number of coefficients, fewest first. */
    public synchronized List<Found> formulas() {
        return archive.members().stream()
                .filter(member -> member.count() <= mostCoefficients)
                .map(StepwiseSearch::found)
                .toList();
    }

    /** The best formula so far. */
    public synchronized Found leader() {
        return found(best(archive.leaders()));
    }

    private static Found found(Fitted fitted) {
        return new Found(
                Transcription.of(NormalForm.withSimplestUnits(fitted.formula())),
                fitted.formula().size());
    }

    /** Whether the best formula is exact but for rounding, and further ascents have not shortened it. */
    public synchronized boolean isSettled() {
        return best(archive.leaders()).norm() < Fitted.EXACT
                && lineages.stream()
                        .anyMatch(
                                line -> line.idle() > 0 && best(line.leaders()).norm() < Fitted.EXACT);
    }

    /**
     * Runs ascents until it is stopped or settled.
     *
     * @param between runs on the calling thread after each of its ascents
     */
    public void run(int threads, BooleanSupplier stopped, Runnable between) {
        BooleanSupplier ended = () -> stopped.getAsBoolean() || isSettled();
        new Pipeline(TASKS_PER_THREAD * threads - 1, () -> plan(stopped), ended).run(threads, between);
    }

    private synchronized Task plan(BooleanSupplier stopped) {
        RandomSource own = random.split();
        if (lineages.isEmpty()
                || lineages.size() < FIRST_LINEAGES && !hasExactLineage()
                || random.chance(FRESH_SHARE)) {
            return () -> {
                List<Fitted> found = refitted(fresh(own, stopped));
                return () -> merge(-1, found);
            };
        }
        int chosen = choose();
        Lineage lineage = lineages.get(chosen);
        List<Series> donors = List.of(best(lineages.get(choose()).leaders()).formula());
        return () -> {
            List<Fitted> found = refitted(further(lineage, donors, own, stopped));
            return () -> merge(chosen, found);
        };
    }

    private boolean hasExactLineage() {
        return lineages.stream().anyMatch(lineage -> best(lineage.leaders()).norm() < Fitted.EXACT);
    }

    private int choose() {
        double[] standing = lineages.stream()
                .mapToDouble(
                        line -> best(line.leaders()).score() + IDLE_PENALTY * line.idle() - random.uniform(0, LUCK))
                .toArray();
        return IntStream.range(0, standing.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> standing[i]))
                .orElseThrow();
    }

    private Fitted best(List<Fitted> formulas) {
        return formulas.stream()
                .min(Comparator.comparing((Fitted fitted) -> fitted.count() > mostCoefficients)
                        .thenComparingDouble(Fitted::score))
                .orElseThrow();
    }

    private synchronized void merge(int continued, List<Fitted> found) {
        Beam beam = new Beam(1);
        found.forEach(beam::offer);
        for (Fitted fitted : beam.leaders()) {
            archive.offer(fitted);
        }
        if (continued >= 0) {
            Lineage old = lineages.get(continued);
            old.leaders().forEach(beam::offer);
            boolean gained = best(beam.leaders()).score() < best(old.leaders()).score() - PROGRESS;
            lineages.set(continued, new Lineage(beam.leaders(), gained ? 0 : old.idle() + 1));
        } else if (!found.isEmpty()) {
            lineages.add(new Lineage(beam.leaders(), 0));
        }
    }

    private int sampleSize() {
        return Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, ROWS_PER_INPUT * grammar.inputCount()));
    }

    /** First to a few coefficients, so that the large factors are right before small terms build on them. */
    private List<Series> fresh(RandomSource own, BooleanSupplier stopped) {
        Samples sample = rows.draw(sampleSize(), own);
        boolean inverted = own.chance(RECIPROCAL_SHARE)
                && IntStream.range(0, sample.rows())
                        .allMatch(i -> sample.target().abs(i) > 0);
        Samples first = inverted ? sample.reciprocal() : sample;
        first = own.chance(TEMPERED_SHARE) ? first.tempered() : first;
        int room = Math.min(mostCoefficients, 4 + own.below(5));
        List<Series> starts = new Ascent(grammar, first, 2, room, own.scale(FIRST_PRICE, 1) * SYMBOL_PRICE, own)
                .from(constants(first), List.of(), STEPS_PER_COEFFICIENT * room, stopped).stream()
                        .map(formula -> inverted
                                ? Series.of(
                                        Product.of(1, 0, Power.bracket(formula).to(-1)))
                                : formula)
                        .toList();
        return ascend(sample, starts, List.of(), own, stopped);
    }

    /** From a lineage's leaders, or now and then from its shorter ones alone, to take another way from there. */
    private List<Series> further(Lineage lineage, List<Series> donors, RandomSource own, BooleanSupplier stopped) {
        List<Fitted> leaders = lineage.leaders();
        double more = Math.max(1, Math.min(MOST_ROWS_FACTOR, SYMBOL_PRICE / symbolPrice));
        Samples sample = rows.draw((int) (more * sampleSize()), own);
        if (power > 2) {
            ComplexColumn predicted = new Circuit(rows).valuesOf(best(leaders).formula());
            int hard = (int) (HARD_SHARE * sample.rows());
            sample = sample.range(hard, sample.rows())
                    .plus(rows.worst(predicted, 3 * hard).draw(hard, own));
        }
        int kept = lineage.idle() > 0 && own.chance(0.5) ? 1 + own.below(leaders.size()) : leaders.size();
        return ascend(sample, formulas(leaders.subList(0, kept)), donors, own, stopped);
    }

    private List<Series> ascend(
            Samples sample, List<Series> starts, List<Series> donors, RandomSource own, BooleanSupplier stopped) {
        return new Ascent(
                        grammar,
                        sample,
                        power,
                        mostCoefficients + OVERSHOOT,
                        own.scale(LATER_PRICE, 1) * symbolPrice,
                        own)
                .from(starts, donors, STEPS_PER_COEFFICIENT * mostCoefficients, stopped);
    }

    /** Constants of about the target's size: a real one, an imaginary one and a complex one. */
    private List<Series> constants(Samples sample) {
        double size = Math.sqrt(sample.target().dot(sample.target()) / sample.rows()) / Math.E;
        return Stream.of(Product.of(size, 0), Product.of(0, size), Product.of(size, size / Math.E))
                .map(Series::of)
                .filter(grammar::suitsTarget)
                .toList();
    }

    private static List<Series> formulas(List<Fitted> fitted) {
        return fitted.stream().map(Fitted::formula).toList();
    }

    /** Those of the formulas that are sound once they are fitted to all the rows. Any thread may call it. */
    private List<Fitted> refitted(List<Series> formulas) {
        Circuit circuit = new Circuit(rows);
        NormFit fit = new NormFit(rows, power);
        List<Fitted> fitted = new ArrayList<>();
        for (Series formula : formulas) {
            NormFit.Result result = fit.fit(circuit, circuit.load(formula), Double.POSITIVE_INFINITY, 12, 2e-3);
            Series refit = circuit.withCoefficients(result.coefficients());
            if (result.norm() >= 0 && sound.test(Transcription.of(refit))) {
                fitted.add(new Fitted(refit, result.norm(), symbolPrice));
            }
        }
        return fitted;
    }
}
