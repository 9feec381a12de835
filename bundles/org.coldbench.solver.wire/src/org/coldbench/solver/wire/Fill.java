package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.coldbench.geometry.HalfSpace;
import org.coldbench.geometry.Structure;
import org.coldbench.solver.wire.Basis.Term;

/**
 * Fills half of the symmetric Galerkin matrix of the mixed-potential equation for bare, perfectly conducting wires. In
 * free space it is
 *
 * <pre>Z[m][n] = (jη / 4πk) ∫∫ (k² fₘ·fₙ − fₘ′ fₙ′) exp(−jkρ)/ρ ds ds′,</pre>
 *
 * and elsewhere a sum of such integrals, one for each {@link Green} of the {@link Surroundings}.
 *
 * <p>Only the first element of each of the {@link Basis}'s orbits is tested, since its images would give the same rows.
 * Threads compute the rows of separate elements, which are then added in order, so no bit depends on the threads.
 */
final class Fill {
    static final String TASK = "Filling the matrix";

    /** How many elements' rows are held at once. */
    private static final int WAVE = 64;

    private static final ThreadLocal<Couplings> COUPLINGS = ThreadLocal.withInitial(Couplings::new);

    private final Mesh mesh;
    private final List<SourceBlock> sources;
    private final List<SourceBlock> images;

    Fill(Mesh mesh) {
        this.mesh = mesh;
        List<Element> ordered = new ArrayList<>();
        List<Element> mirrored = new ArrayList<>();
        boolean reflects = mesh.layout().structure().environment().hasSurface();
        for (int place = 0; place < mesh.elements().size(); place++) {
            ordered.add(mesh.elements().get(mesh.basis().elementAt(place)));
            if (reflects) {
                mirrored.add(ordered.get(place).mirrored());
            }
        }
        sources = SourceBlock.of(ordered);
        images = SourceBlock.of(mirrored);
    }

    /** The matrix at a structure's frequency, which need not be the one for which its wires were meshed. */
    TiledMatrix matrix(Structure structure, Parallel parallel) {
        Surroundings surroundings = mesh.layout().surroundings();
        Queue<List<Green>> idle = new ConcurrentLinkedQueue<>();
        int count = mesh.basis().orbits();
        parallel.progress().report(TASK, 0, (long) count * count);
        TiledMatrix matrix = new TiledMatrix(mesh.unknowns());
        for (int start = 0; start < count; start += WAVE) {
            int first = start;
            double[][][] rows = new double[Math.min(WAVE, count - first)][][];
            parallel.forEach(rows.length, i -> {
                List<Green> spare = idle.poll();
                List<Green> terms = spare == null ? surroundings.terms(structure, mesh.resolution()) : spare;
                rows[i] = rows(first + i, terms);
                idle.add(terms);
            });
            for (int i = 0; i < rows.length; i++) {
                addRows(first + i, rows[i], matrix);
            }
            long done = first + rows.length;
            parallel.progress().report(TASK, done * done, (long) count * count);
        }
        if (!surroundings.contacts().isEmpty()
                && structure.environment() instanceof HalfSpace ground
                && surroundings.model(ground) == HalfSpace.Model.SOMMERFELD) {
            new Contacts(mesh, ground.soil(), structure.wavelength(), matrix).add();
        }
        return matrix;
    }

    private void addRows(int orbit, double[][] rows, TiledMatrix matrix) {
        Basis basis = mesh.basis();
        int copies = basis.startOf(orbit + 1) - basis.startOf(orbit);
        for (Term term : basis.terms(basis.elementAt(basis.startOf(orbit)))) {
            matrix.addRowAndColumn(term.unknown(), copies * term.weight(), rows[term.shape()]);
        }
    }

    /** For each shape of an orbit's first element, its coupling to the basis functions on the orbits up to that one. */
    private double[][] rows(int orbit, List<Green> terms) {
        Basis basis = mesh.basis();
        double[][] rows = new double
                [mesh.elements().get(basis.elementAt(basis.startOf(orbit))).shapeCount()][];
        for (int m = 0; m < rows.length; m++) {
            rows[m] = new double[2 * basis.unknownsUpTo(orbit)];
        }
        Couplings couplings = COUPLINGS.get();
        for (Green term : terms) {
            for (SourceBlock block : term.isReflected() ? images : sources) {
                couplings.addTo(rows, mesh, orbit, term, block);
            }
        }
        return rows;
    }
}
