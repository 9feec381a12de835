package org.coldbench.solver.wire;

import java.util.List;
import java.util.Map;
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
    static final int WAVE = 64;

    private final Structure structure;
    private final Mesh mesh;
    private final double wavenumber;
    private final List<PointBlock> sources;
    private final List<PointBlock> images;

    /** The shapes at the Gauss points times the weights, as {@code [degree][point]}. */
    private final Shapes[][] weighted;

    private Fill(Structure structure, Mesh mesh) {
        this.structure = structure;
        this.mesh = mesh;
        wavenumber = 2 * Math.PI / structure.wavelength();
        sources = PointBlock.of(mesh.elements());
        images = structure.ground() == Ground.PERFECT
                ? PointBlock.of(mesh.elements().stream().map(Element::mirrored).toList())
                : List.of();
        weighted = new Shapes
                [mesh.elements().stream().mapToInt(Element::shapeCount).max().orElseThrow()][];
        for (Element element : mesh.elements()) {
            if (weighted[element.degree()] == null) {
                weighted[element.degree()] = weightedShapes(element);
            }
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

    private static Shapes[] weightedShapes(Element element) {
        Gauss rule = element.rule();
        Shapes[] shapes = new Shapes[rule.count()];
        for (int q = 0; q < shapes.length; q++) {
            shapes[q] = new Shapes(element.degree()).at(rule.points()[q]).weighted(rule.weights()[q]);
        }
        return shapes;
    }

    /** For each shape of an element, its coupling to the basis functions on the elements up to that one. */
    private double[][] rows(int index) {
        Element test = mesh.elements().get(index);
        double[][] rows = new double[test.shapeCount()][2 * mesh.unknownsUpTo(index)];
        Potentials potentials = new Potentials(test, weighted[test.degree()], structure.wavelength());
        for (List<PointBlock> blocks : List.of(sources, images)) {
            for (PointBlock block : blocks) {
                if (block.firstElement <= index) {
                    potentials.compute(block);
                    addBlock(index, block, potentials, rows);
                }
            }
        }
        return rows;
    }

    private void addBlock(int index, PointBlock block, Potentials potentials, double[][] rows) {
        Element test = mesh.elements().get(index);
        int point = 0;
        for (int i = 0; i < block.elements.size() && block.firstElement + i <= index; i++) {
            Element source = block.elements.get(i);
            // An element's coupling to itself is added both as a row and as a column, so each gets half.
            double share = (block.firstElement + i == index ? 0.5 : 1) * (source.image() ? -1 : 1);
            double scale = share * FreeSpace.IMPEDANCE / (4 * Math.PI * wavenumber);
            double[][] near = NearPair.isNear(test, source) ? NearPair.reactance(test, source, wavenumber) : null;
            Shapes[] shapes = weighted[source.degree()];
            for (Term term : mesh.terms(block.firstElement + i)) {
                addTerm(term, scale * term.sign(), shapes, point, potentials, near, rows);
            }
            point += shapes.length;
        }
    }

    private static void addTerm(
            Term term,
            double scale,
            Shapes[] shapes,
            int point,
            Potentials potentials,
            double[][] near,
            double[][] rows) {
        int n = term.shape();
        for (int m = 0; m < rows.length; m++) {
            double[] vectorSin = potentials.vectorSin[m];
            double[] scalarSin = potentials.scalarSin[m];
            double[] vectorCos = potentials.vectorCos[m];
            double[] scalarCos = potentials.scalarCos[m];
            double re = 0;
            double im = 0;
            for (int q = 0; q < shapes.length; q++) {
                double value = shapes[q].value[n];
                double slope = shapes[q].slope[n];
                re += value * vectorSin[point + q] - slope * scalarSin[point + q];
                im += value * vectorCos[point + q] - slope * scalarCos[point + q];
            }
            rows[m][2 * term.unknown()] += scale * re;
            rows[m][2 * term.unknown() + 1] += scale * (near == null ? im : near[m][n]);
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
