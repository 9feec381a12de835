package org.coldbench.fitting.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.coldbench.fitting.discovery.internal.numeric.Vectors;

/**
 * A {@link Layout} fitted with splines by alternating least squares. With the other blocks known as curves, each block
 * is a problem of its own in one or two inputs, and far easier than the whole.
 */
final class Separation {
    private static final int MOST_ROWS = 4000;
    private static final int MOST_INPUTS = 8;
    private static final int MOST_SWEEPS = 40;
    private static final double CONVERGED = 0.995;

    /** The splines of one input and of two get a coefficient for about this many rows, up to their limits. */
    private static final int ROWS_PER_COEFFICIENT = 8;

    private static final int LEAST_COEFFICIENTS = 5;
    private static final int MOST_COEFFICIENTS = 48;
    private static final int MOST_COEFFICIENTS_IN_PAIR = 12;

    /** How much larger an error is accepted to avoid a block of two inputs, or an added constant. */
    private static final double PAIR_PENALTY = 1.3;

    private static final double OFFSET_PENALTY = 1.1;

    /** A layout that leaves more of the variance than this does not describe the data. */
    private static final double LARGEST_ERROR = 0.25;

    /** Until some layout does this well, each is tried from several starts. */
    private static final double GOOD_ERROR = 0.02;

    private static final int STARTS = 8;
    private static final int STARTS_WITH_PAIR = 2;
    private static final int ROWS_TRIED_AS_CENTRE = 50;

    private final Table table;
    private final Layout layout;
    private final boolean hasOffset;
    private final List<Spline> splines;
    private final int[] termOf;
    private final double[][] curves;
    private double offset;
    private double error = Double.POSITIVE_INFINITY;

    private Separation(Table table, Layout layout, boolean hasOffset, List<Spline> splines) {
        this.table = table;
        this.layout = layout;
        this.hasOffset = hasOffset;
        this.splines = splines;
        termOf = IntStream.range(0, layout.terms().size())
                .flatMap(term -> layout.terms().get(term).stream().mapToInt(block -> term))
                .toArray();
        curves = new double[termOf.length][table.rows()];
        for (int block = 1; block < curves.length; block++) {
            Arrays.fill(curves[block], termOf[block] == termOf[block - 1] ? 1 : 0);
        }
    }

    /** The layout of the likely inputs that predicts best, if any describes the data. */
    static Optional<Separation> find(Problem problem, RandomSource random, BooleanSupplier stopped) {
        Table table = problem.table().sample(MOST_ROWS, random);
        List<Integer> inputs =
                IntStream.of(problem.likely()).limit(MOST_INPUTS).boxed().toList();
        Map<List<Integer>, Spline> splines = new HashMap<>();
        Separation best = null;
        double rival = LARGEST_ERROR;
        for (Layout layout : Layout.allOf(inputs)) {
            List<Spline> own = layout.blocks().stream()
                    .map(block -> splines.computeIfAbsent(block, b -> spline(table, b, inputs.size())))
                    .toList();
            boolean absorbsOffset = layout.terms().stream().anyMatch(term -> term.size() == 1);
            for (boolean offset : absorbsOffset ? List.of(true) : List.of(false, true)) {
                for (int start = 0;
                        start < (layout.hasPair() ? STARTS_WITH_PAIR : STARTS) && (start == 0 || rival > GOOD_ERROR);
                        start++) {
                    Separation separation = new Separation(table, layout, offset, own);
                    if (start > 0) {
                        separation.focusOn(random);
                    }
                    separation.fit(rival, stopped);
                    if (separation.merit() < rival) {
                        best = separation;
                        rival = separation.merit();
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static Spline spline(Table table, List<Integer> block, int inputs) {
        int affordable = table.rows() / ROWS_PER_COEFFICIENT;
        if (block.size() == 1) {
            int size = Math.max(LEAST_COEFFICIENTS, Math.min(MOST_COEFFICIENTS, affordable / inputs));
            return Spline.of(table, block.get(0), size);
        }
        int side = Math.max(LEAST_COEFFICIENTS, Math.min(MOST_COEFFICIENTS_IN_PAIR, (int) Math.sqrt(affordable)));
        return Spline.of(table, block.get(0), side).times(Spline.of(table, block.get(1), side));
    }

    /**
     * Starts each product from a bump round one row that is far from the mean. From a flat start, factors that each
     * average to zero hide one another.
     */
    private void focusOn(RandomSource random) {
        double mean = table.mean();
        int centre = IntStream.generate(() -> random.below(table.rows()))
                .limit(ROWS_TRIED_AS_CENTRE)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(table.target()[row] - mean)))
                .orElseThrow();
        double width = curves.length == 2 ? random.scale(0.02, 0.06) : random.scale(0.05, 0.12);
        for (int block = 1; block < curves.length; block++) {
            for (int input : layout.blocks().get(block)) {
                double[] ranks = new NaturalRanking().rank(table.inputs()[input]);
                for (int i = 0; i < ranks.length; i++) {
                    curves[block][i] *= Math.exp(-Math.pow((ranks[i] - ranks[centre]) / (width * ranks.length), 2));
                }
            }
        }
    }

    /** The error to expect on new rows, by generalised cross-validation, with the penalties. */
    private double merit() {
        double freedom = 1 - splines.stream().mapToDouble(Spline::size).sum() / table.rows();

        double penalty = (layout.hasPair() ? PAIR_PENALTY : 1) * (hasOffset ? OFFSET_PENALTY : 1);
        return freedom > 0 ? penalty * (error + Candidate.EXACT) / (freedom * freedom) : Double.POSITIVE_INFINITY;
    }

    private void fit(double rival, BooleanSupplier stopped) {
        double[] constant = hasOffset ? table.scale() : new double[table.rows()];
        for (int sweep = 0; sweep < MOST_SWEEPS && !stopped.getAsBoolean(); sweep++) {
            for (int block = 0; block < curves.length; block++) {
                offset = splines.get(block).fit(remainder(termOf[block]), multiplier(block), constant, curves[block]);
            }
            double[] residuals = remainder(-1);
            Vectors.addScaled(-offset, table.scale(), residuals);
            double before = error;
            error = Vectors.dot(residuals, residuals);
            boolean hopeless = sweep > 4 && merit() * Math.pow(error / before, MOST_SWEEPS - sweep) > rival;
            if (!(error < CONVERGED * before) && sweep > 2 || hopeless) {
                return;
            }
        }
    }

    /** The scaled target less every term but the given one. */
    private double[] remainder(int term) {
        double[] remainder = new double[table.rows()];
        Vectors.multiply(table.scale(), table.target(), remainder);
        for (int block = 0; block < curves.length; block++) {
            if (termOf[block] != term && (block == 0 || termOf[block] != termOf[block - 1])) {
                double[] product = multiplier(block);
                Vectors.multiply(product, curves[block], product);
                Vectors.addScaled(-1, product, remainder);
            }
        }
        return remainder;
    }

    /** The rows' scales times the other blocks of the same term. */
    private double[] multiplier(int block) {
        double[] product = table.scale().clone();
        for (int other = 0; other < curves.length; other++) {
            if (other != block && termOf[other] == termOf[block]) {
                Vectors.multiply(product, curves[other], product);
            }
        }
        return product;
    }

    /** A problem for each block. Its errors are those of the whole, with the other blocks left as curves. */
    List<Problem> parts() {
        List<Problem> parts = new ArrayList<>();
        for (int block = 0; block < curves.length; block++) {
            double[] multiplier = multiplier(block);
            double[] target = remainder(termOf[block]);
            Vectors.addScaled(-offset, table.scale(), target);
            Arrays.setAll(target, i -> multiplier[i] == 0 ? 0 : target[i] / multiplier[i]);
            double[] scale = Arrays.stream(multiplier).map(Math::abs).toArray();
            int[] inputs = layout.blocks().get(block).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            parts.add(new Problem(new Table(table.inputs(), target, scale, 0).merged(inputs), inputs, inputs));
        }
        return parts;
    }

    /** The whole formula, from one for each of the {@link #parts}. */
    Sum assemble(List<Sum> parts) {
        Sum sum = layout.assemble(parts);
        return hasOffset ? sum.plus(Term.of(offset)) : sum;
    }

    /** How the inputs separate. */
    Layout layout() {
        return layout;
    }
}
