package org.coldbench.solver.wire;

import org.coldbench.solver.wire.internal.Vectors;

/** The lower half of a complex symmetric matrix, in square tiles laid out as {@link TileAlgebra} describes. */
final class TiledMatrix {
    /** Large enough for BLAS to reach its speed, and just under 1 MiB, so that tiles pack the collector's regions. */
    static final int TILE = 248;

    /** Up to this size the matrix is one tile, which {@link SmallAlgebra} factorises as fast as LAPACK would. */
    static final int LARGEST_WHOLE = 800;

    /** The side of every tile but the last. */
    final int stride;

    private final int size;
    private final double[][][] tiles;

    TiledMatrix(int size) {
        this.size = size;
        stride = size <= LARGEST_WHOLE ? LARGEST_WHOLE : TILE;
        tiles = new double[(size + stride - 1) / stride][][];
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = new double[i + 1][];
            for (int j = 0; j <= i; j++) {
                tiles[i][j] = new double[2 * side(i) * side(j)];
            }
        }
    }

    int size() {
        return size;
    }

    /** The number of tiles along one side. */
    int count() {
        return tiles.length;
    }

    /** The number of rows in the tiles of one row of tiles. */
    int side(int index) {
        return Math.min(stride, size - index * stride);
    }

    double[] tile(int row, int column) {
        return tiles[row][column];
    }

    /** Adds to one entry, on or below the diagonal. */
    void add(int row, int column, double re, double im) {
        double[] tile = tiles[row / stride][column / stride];
        int at = 2 * (row % stride * side(column / stride) + column % stride);
        tile[at] += re;
        tile[at + 1] += im;
    }

    /** Adds {@code factor} times a complex vector to the start of a row, and to the start of the column that mirrors it. */
    void addRowAndColumn(int row, double factor, double[] values) {
        for (int j = 0; j <= row / stride; j++) {
            double[] tile = tiles[row / stride][j];
            int at = 2 * (row % stride) * side(j);
            int from = 2 * j * stride;
            int length = Math.min(Math.min(2 * side(j), 2 * (row + 1) - from), values.length - from);
            for (int i = 0; i < length; i++) {
                tile[at + i] += factor * values[from + i];
            }
        }
        for (int below = row; below < values.length / 2; below++) {
            add(below, row, factor * values[2 * below], factor * values[2 * below + 1]);
        }
    }

    /** Adds a multiple of another matrix of this size. */
    void addScaled(double factor, TiledMatrix other) {
        for (int i = 0; i < tiles.length; i++) {
            for (int j = 0; j <= i; j++) {
                Vectors.addScaled(factor, other.tiles[i][j], tiles[i][j]);
            }
        }
    }

    /** Adds the whole matrix times a real vector to a complex one. */
    void addProduct(double[] vector, double[] sum) {
        for (int row = 0; row < size; row++) {
            for (int j = 0; j <= row / stride; j++) {
                addProduct(row, j, vector, sum);
            }
            double[] diagonal = tiles[row / stride][row / stride];
            int at = 2 * (row % stride) * (side(row / stride) + 1);
            sum[2 * row] += diagonal[at] * vector[row];
            sum[2 * row + 1] += diagonal[at + 1] * vector[row];
        }
    }

    /** Adds what a row's entries in one tile give, short of the diagonal, and what their mirror images give. */
    private void addProduct(int row, int tileColumn, double[] vector, double[] sum) {
        double[] tile = tiles[row / stride][tileColumn];
        int first = tileColumn * stride;
        int end = Math.min(row, first + stride);
        int offset = 2 * (row % stride * side(tileColumn) - first);
        double own = vector[row];
        double re = 0;
        double im = 0;
        for (int column = first; column < end; column++) {
            double entryRe = tile[offset + 2 * column];
            double entryIm = tile[offset + 2 * column + 1];
            re += entryRe * vector[column];
            im += entryIm * vector[column];
            sum[2 * column] += entryRe * own;
            sum[2 * column + 1] += entryIm * own;
        }
        sum[2 * row] += re;
        sum[2 * row + 1] += im;
    }

    /** A tile on the diagonal, with its upper half copied from its lower. */
    double[] completedDiagonal(int index) {
        double[] tile = tiles[index][index];
        int n = side(index);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                tile[2 * (j * n + i)] = tile[2 * (i * n + j)];
                tile[2 * (j * n + i) + 1] = tile[2 * (i * n + j) + 1];
            }
        }
        return tile;
    }

    /** A transposed copy of a tile. */
    double[] transposed(int row, int column) {
        double[] tile = tiles[row][column];
        double[] copy = new double[tile.length];
        int rows = side(row);
        int columns = side(column);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                copy[2 * (j * rows + i)] = tile[2 * (i * columns + j)];
                copy[2 * (j * rows + i) + 1] = tile[2 * (i * columns + j) + 1];
            }
        }
        return copy;
    }
}
