package org.coldbench.solver.wire;

import static org.coldbench.solver.wire.Green.CHARGES;
import static org.coldbench.solver.wire.Green.CURRENTS;
import static org.coldbench.solver.wire.Green.RESISTIVE;
import static org.coldbench.solver.wire.Green.TO_CHARGE;
import static org.coldbench.solver.wire.Green.TO_CURRENT;

import java.util.Arrays;
import org.coldbench.solver.wire.Basis.Term;

/**
 * Couples one test element to a block of sources through a {@link Green}. An instance belongs to one thread,
 * and serves one structure after another, because its arrays cost more to allocate than a small matrix does to fill.
 *
 * <p>The elements' own Gauss rules serve every pair, first along the test element for all source points at once. In a
 * lossless medium the real part is then the radiation of one fixed set of point currents, so power balances and the tiny
 * resistance of a small loop survives. The singular channels are then replaced for near pairs.
 */
final class Couplings {
    private final WaveLoops loops = new WaveLoops();
    private final NearPair near = new NearPair();
    private final SameWirePair sameWire = new SameWirePair();
    private final PairBlock pair = new PairBlock();
    private final Point point = new Point();
    private final double[][] channels = new double[Green.ALL_CHANNELS][SourceBlock.CAPACITY];

    /** What each source point's current and charge are multiplied by, as {@code [test shape][channel][point]}. */
    private final double[][][] tested = new double[Shapes.MOST][Green.UNMIXED_CHANNELS][SourceBlock.CAPACITY];

    /** Adds, to a row for each shape of an orbit's first element, its coupling to the block's orbits up to that one. */
    void addTo(double[][] rows, Mesh mesh, int orbit, Green green, SourceBlock block) {
        Basis basis = mesh.basis();
        int own = basis.startOf(orbit);
        Element test = mesh.elements().get(basis.elementAt(own));
        int count = Math.min(block.elements.length, basis.startOf(orbit + 1) - block.first);
        while (count > 0 && !green.links(test, block.elements[count - 1])) {
            count--;
        }
        if (count <= 0) {
            return;
        }
        integrateOverTest(test, green, block, count);
        for (int i = 0; i < count; i++) {
            Element source = block.elements[i];
            if (green.links(test, source)) {
                integrateOverSource(test.shapeCount(), source, block.starts[i]);
                if (Nearness.holds(test, source)) {
                    integrateNear(green, test, source);
                }
                // An orbit's coupling to itself is added both as a row and as a column, so each gets half.
                scatter(basis.terms(basis.elementAt(block.first + i)), block.first + i >= own ? 0.5 : 1, rows);
            }
        }
    }

    private void integrateOverTest(Element test, Green green, SourceBlock block, int count) {
        int n = block.starts[count];
        for (int m = 0; m <= test.degree; m++) {
            for (double[] sums : tested[m]) {
                Arrays.fill(sums, 0, n, 0);
            }
        }
        Shapes.Weighted shapes = Shapes.weighted(test.degree, test.points);
        double[] nodes = test.rule().points();
        for (int q = 0; q < nodes.length; q++) {
            test.locate(nodes[q], point);
            green.across(test, point, block, count, loops, channels);
            for (int m = 0; m <= test.degree; m++) {
                double value = shapes.value()[m][q];
                double slope = shapes.slope()[m][q];
                addChannel(n, value, CURRENTS, tested[m], CURRENTS);
                addChannel(n, slope, CHARGES, tested[m], CHARGES);
                if (green.singularChannels() == Green.ALL_CHANNELS) {
                    addChannel(n, value, TO_CHARGE, tested[m], CHARGES);
                    addChannel(n, slope, TO_CURRENT, tested[m], CURRENTS);
                }
            }
        }
    }

    private void addChannel(int n, double weight, int channel, double[][] sums, int target) {
        addScaled(n, weight, channels[channel], channels[channel + RESISTIVE], sums[target], sums[target + RESISTIVE]);
    }

    private static void addScaled(int n, double weight, double[] a, double[] b, double[] sumA, double[] sumB) {
        for (int j = 0; j < n; j++) {
            sumA[j] += weight * a[j];
            sumB[j] += weight * b[j];
        }
    }

    private void integrateOverSource(int testShapes, Element source, int start) {
        Shapes.Weighted shapes = Shapes.weighted(source.degree, source.points);
        for (int m = 0; m < testShapes; m++) {
            if (source.points == 2) {
                overTwoPoints(tested[m], start, shapes, m * Shapes.MOST);
            } else {
                overPoints(tested[m], start, shapes, m * Shapes.MOST);
            }
        }
    }

    private void overPoints(double[][] sums, int start, Shapes.Weighted shapes, int first) {
        double[] currentsIm = sums[CURRENTS];
        double[] currentsRe = sums[CURRENTS + RESISTIVE];
        double[] chargesIm = sums[CHARGES];
        double[] chargesRe = sums[CHARGES + RESISTIVE];
        for (int n = 0; n < shapes.value().length; n++) {
            double[] value = shapes.value()[n];
            double[] slope = shapes.slope()[n];
            double re = 0;
            double im = 0;
            for (int q = 0; q < value.length; q++) {
                re += value[q] * currentsRe[start + q] + slope[q] * chargesRe[start + q];
                im += value[q] * currentsIm[start + q] + slope[q] * chargesIm[start + q];
            }
            pair.resistive[first + n] = re;
            pair.reactive[first + n] = im;
        }
    }

    /** Most elements have two points, for which a loop would cost more than its body. */
    private void overTwoPoints(double[][] sums, int start, Shapes.Weighted shapes, int first) {
        double[] currentsIm = sums[CURRENTS];
        double[] currentsRe = sums[CURRENTS + RESISTIVE];
        double[] chargesIm = sums[CHARGES];
        double[] chargesRe = sums[CHARGES + RESISTIVE];
        for (int n = 0; n < shapes.value().length; n++) {
            double[] value = shapes.value()[n];
            double[] slope = shapes.slope()[n];
            pair.resistive[first + n] = value[0] * currentsRe[start]
                    + value[1] * currentsRe[start + 1]
                    + (slope[0] * chargesRe[start] + slope[1] * chargesRe[start + 1]);
            pair.reactive[first + n] = value[0] * currentsIm[start]
                    + value[1] * currentsIm[start + 1]
                    + (slope[0] * chargesIm[start] + slope[1] * chargesIm[start + 1]);
        }
    }

    private void integrateNear(Green green, Element test, Element source) {
        if (green instanceof SphericalWave wave && SameWirePair.covers(test, source)) {
            sameWire.integrate(wave, test, source, pair);
        } else {
            near.integrate(green, test, source, pair);
        }
    }

    /** Adds the pair's block into the columns of the basis functions that the source's shapes are part of. */
    private void scatter(Term[] terms, double scale, double[][] rows) {
        for (Term term : terms) {
            int column = 2 * term.unknown();
            double factor = scale * term.weight();
            for (int m = 0; m < rows.length; m++) {
                rows[m][column] += factor * pair.resistive[m * Shapes.MOST + term.shape()];
                rows[m][column + 1] += factor * pair.reactive[m * Shapes.MOST + term.shape()];
            }
        }
    }
}
