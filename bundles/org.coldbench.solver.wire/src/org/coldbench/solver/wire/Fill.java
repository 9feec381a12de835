package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.FreeSpace;
import org.coldbench.solver.wire.Mesh.Term;

/**
 * Fills half of the symmetric Galerkin matrix of the mixed-potential equation,
 *
 * <pre>Z[m][n] = (jη / 4πk) ∫∫ (k² fₘ·fₙ − fₘ′ fₙ′) exp(−jkρ)/ρ ds ds′ + loads,</pre>
 *
 * less the same integral over the images if there is a ground.
 *
 * <p>The real part uses each element's own Gauss rule for every pair. It is then the radiation of one fixed set of point
 * currents, so power balances and the tiny resistance of a small loop survives. Only the imaginary part is singular, and
 * {@link NearPair} replaces it for close elements.
 *
 * <p>Threads compute the rows of separate elements, which are then added in order, so no bit depends on the threads.
 */
final class Fill {
    static final String TASK = "Filling the matrix";

    /** How many elements' rows are held at once. */
    private static final int WAVE = 64;

    private final Structure structure;
    private final Mesh mesh;
    private final double wavenumber;
    private final int mostShapes;
    private final Queue<FarCouplings> idle = new ConcurrentLinkedQueue<>();

    /** The elements, and then their images. */
    private final List<SourceBlock> sources = new ArrayList<>();

    private Fill(Structure structure, Mesh mesh) {
        this.structure = structure;
        this.mesh = mesh;
        wavenumber = 2 * Math.PI / structure.wavelength();
        mostShapes =
                mesh.elements().stream().mapToInt(Element::shapeCount).max().orElseThrow();
        sources.addAll(SourceBlock.of(mesh.elements()));
        if (structure.ground() == Ground.PERFECT) {
            sources.addAll(SourceBlock.of(
                    mesh.elements().stream().map(Element::mirrored).toList()));
        }
    }

    static TiledMatrix matrix(Structure structure, Mesh mesh, Parallel parallel) {
        Fill fill = new Fill(structure, mesh);
        int count = mesh.elements().size();
        parallel.progress().report(TASK, 0, (long) count * count);
        TiledMatrix matrix = new TiledMatrix(mesh.unknowns());
        for (int start = 0; start < count; start += WAVE) {
            int first = start;
            double[][][] rows = new double[Math.min(WAVE, count - first)][][];
            parallel.forEach(rows.length, i -> rows[i] = fill.rows(first + i));
            for (int i = 0; i < rows.length; i++) {
                for (Term term : mesh.terms(first + i)) {
                    matrix.addRowAndColumn(term.unknown(), term.sign(), rows[i][term.shape()]);
                }
            }
            long done = first + rows.length;
            parallel.progress().report(TASK, done * done, (long) count * count);
        }
        structure.loads().forEach(load -> fill.addLoad(load, matrix));
        return matrix;
    }

    /** For each shape of an element, its coupling to the basis functions on the elements up to that one. */
    private double[][] rows(int index) {
        Element test = mesh.elements().get(index);
        double[][] rows = new double[test.shapeCount()][2 * mesh.unknownsUpTo(index)];
        FarCouplings couplings = takeCouplings();
        couplings.testWith(test);
        for (SourceBlock block : sources) {
            int count = block.countUpTo(index);
            if (count > 0) {
                couplings.compute(block, count);
                for (int i : NearPair.among(test, block.elements, count)) {
                    replaceReactive(couplings, i, NearPair.reactance(test, block.elements[i], wavenumber));
                }
                for (int m = 0; m < rows.length; m++) {
                    scatter(block, count, index, couplings.resistive[m], couplings.reactive[m], rows[m]);
                }
            }
        }
        idle.add(couplings);
        return rows;
    }

    private FarCouplings takeCouplings() {
        FarCouplings couplings = idle.poll();
        int capacity = Math.min(mesh.elements().size(), SourceBlock.CAPACITY);
        return couplings != null ? couplings : new FarCouplings(capacity, mostShapes, structure.wavelength());
    }

    private static void replaceReactive(FarCouplings couplings, int source, double[][] exact) {
        for (int m = 0; m < exact.length; m++) {
            for (int n = 0; n < exact[m].length; n++) {
                couplings.reactive[m][n][source] = exact[m][n];
            }
        }
    }

    /** Adds the couplings to the sources' shapes into the columns of the basis functions that they are part of. */
    private void scatter(SourceBlock block, int count, int testIndex, double[][] re, double[][] im, double[] row) {
        double ohms = (block.elements[0].image() ? -1 : 1) * FreeSpace.IMPEDANCE / (4 * Math.PI * wavenumber);
        for (int i = 0; i < count; i++) {
            // An element's coupling to itself is added both as a row and as a column, so each gets half.
            double scale = block.indices[i] == testIndex ? ohms / 2 : ohms;
            for (Term term : mesh.terms(block.indices[i])) {
                int shape = term.shape();
                int column = 2 * term.unknown();
                double factor = scale * term.sign();
                row[column] += factor * re[shape][i];
                row[column + 1] += factor * im[shape][i];
            }
        }
    }

    private void addLoad(Load load, TiledMatrix matrix) {
        if (load instanceof Load.Lumped lumped) {
            Map<Integer, Double> means = mesh.meansOver(lumped.gap());
            means.forEach((m, a) -> means.forEach((n, b) -> addBelow(matrix, m, n, lumped.ohms(), a * b)));
        } else if (load instanceof Load.Distributed spread) {
            mesh.integrate(new Span(spread.wire(), spread.from(), spread.to()), (element, shapes, length) -> {
                for (Term a : mesh.terms(element)) {
                    for (Term b : mesh.terms(element)) {
                        double overlap = a.sign() * shapes.value[a.shape()] * b.sign() * shapes.value[b.shape()];
                        addBelow(matrix, a.unknown(), b.unknown(), spread.ohmsPerLength(), overlap * length);
                    }
                }
            });
        }
    }

    private static void addBelow(TiledMatrix matrix, int row, int column, Complex ohms, double factor) {
        if (column <= row) {
            matrix.add(row, column, factor * ohms.getReal(), factor * ohms.getImaginary());
        }
    }
}
