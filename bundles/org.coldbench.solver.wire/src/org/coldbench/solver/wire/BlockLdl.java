package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coldbench.solver.NetworkMatrix;

/**
 * Z = L D Lᵀ by tiles, in place, where D is block diagonal. It takes half the work and memory of LU.
 *
 * <p>Every tile is updated by one thread in a fixed order, so no bit depends on the number of threads, as it would with a
 * threaded BLAS. Pivoting is within the diagonal tiles. That is enough here, because each leading block is itself the
 * matrix of a passive structure that radiates, and so is not singular.
 */
final class BlockLdl {
    static final String TASK = "Factorising";

    private final TiledMatrix matrix;
    private final TileAlgebra algebra;
    private final Parallel parallel;
    private final List<TileAlgebra.Factors> diagonal = new ArrayList<>();

    BlockLdl(TiledMatrix matrix, TileAlgebra algebra, Parallel parallel) {
        this.matrix = matrix;
        this.algebra = algebra;
        this.parallel = parallel;
        long all = matrix.count();
        double[][] undivided = new double[matrix.count()][];
        for (int i = 1; i < undivided.length; i++) {
            undivided[i] = new double[matrix.tile(i, 0).length];
        }
        factoriseDiagonal(0);
        for (int k = 0; k < all; k++) {
            eliminate(k, undivided);
            long left = all - k - 1;
            parallel.progress().report(TASK, all * all * all - left * left * left, all * all * all);
        }
    }

    /**
     * What a set of right-hand sides B gives.
     *
     * @param reactions B Z⁻¹ Bᵀ, which needs only the forward half of a solution
     * @param solutions the rows of B Z⁻¹, each as real and imaginary parts, or none if they were not wanted
     */
    record Solved(NetworkMatrix reactions, double[][] solutions) {}

    /** Solves for real, sparse right-hand sides. */
    Solved solve(List<Map<Integer, Double>> sides, boolean withSolutions) {
        int rows = sides.size();
        double[][] x = new double[matrix.count()][];
        for (int i = 0; i < x.length; i++) {
            x[i] = new double[2 * rows * matrix.side(i)];
        }
        for (int row = 0; row < rows; row++) {
            for (Map.Entry<Integer, Double> entry : sides.get(row).entrySet()) {
                int tile = entry.getKey() / matrix.stride;
                x[tile][2 * (row * matrix.side(tile) + entry.getKey() % matrix.stride)] = entry.getValue();
            }
        }
        double[] negated = new double[2 * rows * rows];
        for (int k = 0; k < x.length; k++) {
            forward(k, rows, x);
            double[] undivided = x[k].clone();
            diagonal.get(k).divide(rows, x[k]);
            algebra.subtractProduct(rows, rows, matrix.side(k), undivided, x[k], negated);
        }
        NetworkMatrix reactions = NetworkMatrix.of(rows, negated).scaledPlusIdentity(-1, 0);
        return new Solved(reactions, withSolutions ? finish(rows, x) : new double[0][]);
    }

    private double[][] finish(int rows, double[][] x) {
        for (int k = x.length - 1; k > 0; k--) {
            backward(k, rows, x);
        }
        double[][] solutions = new double[rows][2 * matrix.size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < x.length; i++) {
                int length = 2 * matrix.side(i);
                System.arraycopy(x[i], row * length, solutions[row], 2 * i * matrix.stride, length);
            }
        }
        return solutions;
    }

    private void factoriseDiagonal(int k) {
        diagonal.add(algebra.factorise(matrix.side(k), matrix.completedDiagonal(k)));
    }

    /** Turns column k into L, keeping a copy of it as it was, and takes it out of the tiles to its right. */
    private void eliminate(int k, double[][] undivided) {
        int below = matrix.count() - k - 1;
        TileAlgebra.Factors pivot = diagonal.get(k);
        parallel.forEach(below, task -> {
            int i = k + 1 + task;
            System.arraycopy(matrix.tile(i, k), 0, undivided[i], 0, undivided[i].length);
            pivot.divide(matrix.side(i), matrix.tile(i, k));
        });
        parallel.forEach(below * below, task -> {
            int i = k + 1 + task / below;
            int j = k + 1 + task % below;
            if (j <= i) {
                algebra.subtractProduct(
                        matrix.side(i),
                        matrix.side(j),
                        matrix.side(k),
                        matrix.tile(i, k),
                        undivided[j],
                        matrix.tile(i, j));
            }
            // The next pivot is ready first, so it is factorised while the other threads update the rest.
            if (task == 0) {
                factoriseDiagonal(k + 1);
            }
        });
    }

    private void forward(int k, int rows, double[][] x) {
        parallel.forEach(x.length - k - 1, task -> {
            int i = k + 1 + task;
            algebra.subtractProduct(rows, matrix.side(i), matrix.side(k), x[k], matrix.tile(i, k), x[i]);
        });
    }

    private void backward(int k, int rows, double[][] x) {
        parallel.forEach(
                k,
                j -> algebra.subtractProduct(
                        rows, matrix.side(j), matrix.side(k), x[k], matrix.transposed(k, j), x[j]));
    }
}
