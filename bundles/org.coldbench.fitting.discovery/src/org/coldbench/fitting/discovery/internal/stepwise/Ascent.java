package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coldbench.fitting.discovery.internal.numeric.NormFit;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Samples;

/** One local search on a few hundred rows, which steps forwards, backwards and sideways from the members of a beam. */
final class Ascent {
    private static final int BEAM_WIDTH = 3;

    /** The proposals of each kind that are fitted in one step. */
    private static final int GROWN = 5;

    private static final int EXCHANGED = 3;
    private static final int REDUCED = 2;
    private static final int VARIED = 3;

    /** The dictionaries are drawn again after this many steps. */
    private static final int STEPS_PER_DICTIONARY = 12;

    private static final int FIT_STEPS = 20;
    private static final double FIT_TOLERANCE = 2e-3;

    private final int room;
    private final double symbolPrice;
    private final RandomSource random;
    private final Grammar grammar;
    private final NormFit fit;
    private final Circuit circuit;
    private final Insertions insertions;
    private final Variations variations;
    private final Beam beam = new Beam(BEAM_WIDTH);
    private final Set<Series> tried = new HashSet<>();
    private final Map<Long, Integer> visits = new HashMap<>();

    /**
     * An ascent in the given norm.
     *
     * @param room the most coefficients that a formula may have on the way
     */
    Ascent(Grammar grammar, Samples rows, double power, int room, double symbolPrice, RandomSource random) {
        this.symbolPrice = symbolPrice;
        this.room = room;
        this.random = random;
        this.grammar = grammar;
        fit = new NormFit(rows, power);
        circuit = new Circuit(rows);
        insertions = new Insertions(grammar, rows, fit, random);
        variations = new Variations(grammar, new Circuit(rows), random);
    }

    /**
     * The best for each number of coefficients after so many steps.
     *
     * @param donors formulas whose factors may be borrowed
     */
    List<Series> from(List<Series> starts, List<Series> donors, int steps, BooleanSupplier stopped) {
        starts.forEach(this::consider);
        for (int step = 0;
                step < steps && !stopped.getAsBoolean() && !beam.members().isEmpty();
                step++) {
            if (step % STEPS_PER_DICTIONARY == 0) {
                insertions.restock(Stream.concat(Stream.of(nextParent().formula()), donors.stream())
                        .toList());
            }
            Fitted parent = nextParent();
            visits.merge(parent.key(), 1, Integer::sum);
            stepFrom(parent);
        }
        return beam.leaders().stream().map(Fitted::formula).toList();
    }

    /** Mostly a formula that has had few turns, leads its peers and has many coefficients. */
    private Fitted nextParent() {
        Fitted chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (Fitted member : beam.members()) {
            double turns = visits.getOrDefault(member.key(), 0) + 0.5;
            double wait = turns * (1 + 2 * beam.rank(member)) * random.scale(1, 4) / (member.count() + 2);
            if (wait < least) {
                least = wait;
                chosen = member;
            }
        }
        return chosen;
    }

    private void stepFrom(Fitted parent) {
        Series formula = parent.formula();
        insertions.about(formula);
        if (parent.count() < room) {
            considerFirst(insertions.grown(symbolPrice).stream(), GROWN);
        }
        List<Series> exchanged = insertions.exchanged();
        if (!exchanged.isEmpty()) {
            considerFirst(Stream.generate(() -> random.among(exchanged)).limit(exchanged.size()), EXCHANGED);
        }
        considerFirst(Reductions.of(formula, circuit, fit).stream().map(Supplier::get), REDUCED);
        considerFirst(Stream.generate(() -> variations.of(formula)).limit(4 * VARIED), VARIED);
    }

    private void considerFirst(Stream<Series> proposals, int count) {
        proposals.filter(this::consider).limit(count).forEach(fitted -> {});
    }

    /** Fits a proposal and offers it to the beam. False if it was not fitted, being too long or already tried. */
    private boolean consider(Series proposal) {
        Series formula = NormalForm.of(proposal);
        int count = formula.count();
        int size = formula.size();
        if (count == 0
                || count > room
                || !grammar.suitsTarget(formula)
                || !Readability.allows(formula, count, size)
                || !tried.add(formula)) {
            return false;
        }
        // A formula whose wave number can be held may win once it is.
        int saving = grammar.snapped(formula).stream()
                .mapToInt(held -> Math.max(0, size - held.size()))
                .sum();
        double rival = Math.exp(beam.rival(count) - symbolPrice * (size - saving));
        NormFit.Result result = fit.fit(circuit, circuit.load(formula), rival, FIT_STEPS, FIT_TOLERANCE);
        if (result.norm() < rival) {
            Series fitted = circuit.withCoefficients(result.coefficients());
            tried.add(fitted);
            if (Readability.allows(fitted, count, size)) {
                beam.offer(new Fitted(fitted, result.norm(), symbolPrice));
                grammar.snapped(fitted).forEach(this::consider);
            }
        }
        return true;
    }
}
