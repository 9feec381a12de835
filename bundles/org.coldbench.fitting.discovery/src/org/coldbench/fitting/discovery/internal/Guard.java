package org.coldbench.fitting.discovery.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Refuses formulas that fit the samples by doing something wild between them. Not for several threads. */
final class Guard {
    /** The share of neighbouring samples that a wave may outrun, as it may where the sampling is sparsest. */
    private static final double UNRESOLVED_SHARE = 0.08;

    /** How far a formula may leave the target's range, in widths of that range. A grid has met its extremes. */
    private static final double OVERSHOOT_ON_GRID = 0.5;

    private static final double OVERSHOOT = 3;

    /** A formula with an error below this has earned more trust than the grid's extremes. */
    private static final double TRUSTED_ERROR = 1e-6;

    /** Where terms nearly cancel, bounds are loose and a proof takes many small cells. */
    private static final int BISECTIONS_FOR_PROOF = 8000;

    private static final int BISECTIONS_FOR_SPIKE = 1500;
    private static final int MOST_CORNER_INPUTS = 8;

    private record Cell(Interval[] box, double excess) {}

    private final Domain domain;
    private final Tape[] tapes;

    Guard(Domain domain) {
        this.domain = domain;
        tapes = new Tape[domain.inputCount()];
    }

    Domain domain() {
        return domain;
    }

    /**
     * Whether each wave has two samples a period, and so has the harmonic that its square or cube brings. A faster one is
     * an alias, which matches the samples alone.
     */
    boolean isResolved(Sum formula) {
        for (Factor factor : formula.allFactors()) {
            boolean rectified = factor.kind() == Kind.ABS;
            for (Factor wave : rectified ? factor.argument().allFactors() : List.of(factor)) {
                double harmonic = Math.max(
                        rectified ? 2 : 1,
                        wave.exponent().isWhole() ? Math.abs(wave.exponent().value()) : 1);
                double period = Math.min(wave.kind().period(), 2 * Math.PI / harmonic);
                if (wave.kind().oscillates() && !isSlow(wave.argument(), period / 2)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isSlow(Sum phase, double largestStep) {
        for (int input : phase.inputIndices()) {
            if (tapes[input] == null) {
                tapes[input] = new Tape(domain.pairs(input), 2 * Domain.PAIRS);
            }
            double[] values = tapes[input].evaluate(phase);
            int fast = 0;
            for (int i = 0; i < Domain.PAIRS; i++) {
                fast += Math.abs(values[Domain.PAIRS + i] - values[i]) > largestStep ? 1 : 0;
            }
            if (fast > UNRESOLVED_SHARE * Domain.PAIRS) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the formula is finite throughout the inputs' ranges, which interval arithmetic must prove, and has no
     * spike there. The box is bisected wherever the bounds are worst. Regions far from any row are exempt.
     */
    boolean isBounded(Candidate candidate) {
        Sum formula = candidate.formula();
        int[] used = formula.inputIndices();
        boolean grid = candidate.error() > TRUSTED_ERROR && IntStream.of(used).allMatch(domain::isGridded);
        Interval allowed =
                withCorners(formula, used).widened(domain.range().width() * (grid ? OVERSHOOT_ON_GRID : OVERSHOOT));
        if (!allowed.isFinite() || formula.allFactors().stream().anyMatch(this::isZeroOverZero)) {
            return false;
        }
        PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.excess()));
        cells.add(new Cell(domain.box(), allowed.excess(Interval.of(formula, domain.box()))));
        for (int step = 0; isOpen(cells.peek(), step); step++) {
            Interval[] box = cells.poll().box();
            if (domain.isRemote(box, used)) {
                continue;
            }
            Interval[] centre = box.clone();
            for (int input : used) {
                centre[input] = Interval.point(box[input].middle());
            }
            if (allowed.excess(Interval.of(formula, centre)) > 0 && !domain.isRemote(centre, used)) {
                return false;
            }
            int input = mostTelling(formula, box, used);
            for (double end : new double[] {box[input].low(), box[input].high()}) {
                Interval[] half = box.clone();
                half[input] = centre[input].joined(Interval.point(end));
                cells.add(new Cell(half, allowed.excess(Interval.of(formula, half))));
            }
        }
        return cells.isEmpty() || Double.isFinite(cells.peek().excess());
    }

    /** Whether the worst cell, if there is one, deserves another bisection. */
    private static boolean isOpen(Cell worst, int step) {
        return worst != null
                && worst.excess() > 0
                && step < (Double.isFinite(worst.excess()) ? BISECTIONS_FOR_SPIKE : BISECTIONS_FOR_PROOF);
    }

    /** Whether the factor is sin(u)/u, and u is 0 on some row, where it has no value as it is written. */
    private boolean isZeroOverZero(Factor factor) {
        return factor.kind() == Kind.SINC
                && Arrays.stream(domain.table().newTape().evaluate(factor.argument()))
                        .anyMatch(u -> u == 0);
    }

    /** The target's range with the formula's values at the corners, which scattered rows seldom come near. */
    private Interval withCorners(Sum formula, int[] used) {
        Interval range = domain.range();
        for (int corner = 0; used.length <= MOST_CORNER_INPUTS && corner < 1 << used.length; corner++) {
            Interval[] point = domain.box();
            for (int i = 0; i < used.length; i++) {
                Interval side = point[used[i]];
                point[used[i]] = Interval.point((corner >> i & 1) == 0 ? side.low() : side.high());
            }
            range = domain.isRemote(point, used) ? range : range.joined(Interval.of(formula, point));
        }
        return range;
    }

    /** The input whose width loosens the bounds most, or else the one that has been bisected least. */
    private int mostTelling(Sum formula, Interval[] box, int[] used) {
        Interval[] whole = domain.box();
        int best = used[0];
        double narrowest = Double.POSITIVE_INFINITY;
        double widest = 0;
        for (int input : used) {
            Interval[] slice = box.clone();
            slice[input] = Interval.point(box[input].middle());
            double share = box[input].width() / whole[input].width();
            double width = Interval.of(formula, slice).width() / Math.sqrt(share);
            if (width < narrowest || width == narrowest && share > widest) {
                best = input;
                narrowest = width;
                widest = share;
            }
        }
        return best;
    }
}
