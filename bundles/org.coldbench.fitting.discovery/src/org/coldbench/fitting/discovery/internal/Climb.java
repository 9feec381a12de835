package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * One local search, on its own small sample of the rows and with its own atoms and price of size. It changes the
 * formulas of its pool until they stop improving. Any one climb may stall, and the search relies on there being many.
 */
final class Climb {
    /** The largest {@link Sum#size()}: what fits on one line of a paper. */
    private static final int LARGEST_SIZE = 36;

    /** A formula with few coefficients must be smaller still, or it would fit by its shape in their place. */
    private static final int BASE_SIZE = 16;

    private static final int SIZE_PER_COEFFICIENT = 3;
    private static final int DEEPEST_NESTING = 2;

    /** A shape may fit better from another start, so it is tried this often. */
    private static final int TRIES_PER_SHAPE = 3;

    /** An edit that the style rules out is drawn again, up to this many times in all. */
    private static final int EDITS_PER_CHANGE = 8;

    /** The most changes in all, in units of patience. */
    private static final int LONGEST_RUN = 7;

    private static final int LEADERS_PER_COUNT = 2;

    private static final int PATIENCE_PER_SKETCH = 60;
    private static final int ATOMS_PER_SKETCH = 4;

    /** An atom joins a sketch if it cuts the error to this share. */
    private static final double SKETCH_GAIN = 0.8;

    private final Style style;
    private final RandomSource random;
    private final int mostCoefficients;
    private final Problem sample;
    private final Fitter fitter;
    private final Pool pool;
    private final Guard guard;
    private final Interval[] box;
    private final Map<Long, Integer> tries = new HashMap<>();

    /** The share of its style's doubts that this climb charges. Some climbs must be able to pass through a doubtful stage. */
    private final double wariness;

    private int changes;
    private int lastProgress;

    /**
     * Draws the sample.
     *
     * @param price the usual price of a symbol
     */
    Climb(Problem problem, Style style, int mostCoefficients, double price, Guard guard, RandomSource random) {
        this.style = style;
        this.random = random;
        this.mostCoefficients = mostCoefficients;
        this.guard = guard;
        box = guard.domain().box();
        Table table = random.chance(0.3) ? problem.table().relative() : problem.table();
        double rows = problem.likely().length == 1 ? random.oneOf(64, 96, 192) : random.oneOf(96, 128, 256);
        sample = problem.on(table.sample((int) rows, random));
        wariness = random.uniform(0, 1);
        fitter = new Fitter(sample.table());
        pool = new Pool(mostCoefficients, price * random.scale(0.4, 2));
    }

    private boolean isReadable(Sum formula) {
        int limit = Math.min(LARGEST_SIZE, BASE_SIZE + SIZE_PER_COEFFICIENT * formula.count());
        return formula.count() <= mostCoefficients
                && formula.size() <= limit
                && formula.depth() <= DEEPEST_NESTING
                && !formula.hasRootOfRoot();
    }

    /**
     * Climbs from a constant and the given formulas, and returns the best that it finds, fitted to the sample.
     *
     * @param patience how many changes without progress end it
     */
    List<Candidate> from(List<Sum> starts, int patience, BooleanSupplier stopped) {
        Candidate constant = fitter.fit(Sum.of(Term.of(1)));
        if (Double.isNaN(constant.error())) {
            return List.of();
        }
        pool.add(constant);
        starts.forEach(this::consider);
        Atoms atoms = new Atoms(sample, starts, random);
        Growth growth = new Growth(sample.table(), atoms, random);
        Edits edits = new Edits(sample, atoms, random);
        for (int i = 0; starts.isEmpty() && i < patience / PATIENCE_PER_SKETCH && !stopped.getAsBoolean(); i++) {
            sketch(constant, atoms, growth);
        }
        while (changes - lastProgress < patience && changes < LONGEST_RUN * patience && !stopped.getAsBoolean()) {
            Candidate parent = pool.next();
            changes++;
            if (parent.formula().inputs() == 0 || random.chance(0.25)) {
                growth.propose(parent.formula(), parent.count() < mostCoefficients, this::consider);
            } else {
                edit(parent.formula(), edits);
            }
        }
        return pool.leaders(LEADERS_PER_COUNT);
    }

    private void edit(Sum parent, Edits edits) {
        boolean inStyle = false;
        for (int i = 0; i < EDITS_PER_CHANGE && !inStyle; i++) {
            Sum changed = edits.propose(parent, pool.donor(random));
            inStyle = changed == parent || consider(changed);
        }
    }

    /**
     * Builds a formula greedily from a few atoms, outside the pool. One of two peaks explains too little to survive in
     * the pool, though the second would then complete it.
     */
    private void sketch(Candidate constant, Atoms atoms, Growth growth) {
        Candidate current = constant;
        AtomDictionary dictionary = atoms.anyDictionary();
        for (int step = 0; step < ATOMS_PER_SKETCH; step++) {
            List<Sum> proposals = new ArrayList<>();
            growth.extend(current.formula(), dictionary, proposals::add);
            double before = current.error();
            Optional<Candidate> best = proposals.stream()
                    .map(Normalizer::normalize)
                    .map(style::adapted)
                    .filter(formula -> isReadable(formula) && style.allows(formula))
                    .map(formula -> fitter.tryToBeat(formula, before))
                    .filter(fitted -> fitted.error() < SKETCH_GAIN * before)
                    .min(Comparator.comparingDouble(
                            fitted -> Math.log(fitted.error()) + Pool.COEFFICIENT_PRICE * fitted.count()));
            if (best.isPresent()) {
                current = best.get();
                consider(current.formula());
            }
            dictionary = best.isPresent() && random.chance(0.5) ? dictionary : atoms.anyDictionary();
        }
    }

    /** Fits a proposal and offers it to the pool. False if the style rules it out. */
    private boolean consider(Sum proposal) {
        Sum formula = style.adapted(RangeRules.simplify(proposal, box));
        if (!style.allows(formula)) {
            return false;
        }
        int count = formula.count();
        if (!isReadable(formula) || tries.merge(formula.key(), 1, Integer::sum) > TRIES_PER_SHAPE) {
            return true;
        }
        int doubts = (int) (wariness * style.doubts(formula));
        double rival = pool.rival(count, Complexity.of(formula) + doubts);
        Candidate fitted = fitter.tryToBeat(formula, rival);
        if (fitted.error() < rival
                && style.allows(fitted.formula())
                && guard.isResolved(fitted.formula())
                && pool.add(Symmetries.tidy(fitted).charged(doubts))) {
            lastProgress = changes;
        }
        return true;
    }
}
