package org.coldbench.fitting.discovery.internal.numeric;

/**
 * The inner product of every column of one matrix with every column of another, in single precision. The innermost loop
 * runs along the rows of the wider matrix, so that the compiler vectorises it.
 */
public final class InnerProducts {
    /** The sums of so many columns stay in the fastest cache while the rows stream past. */
    private static final int TILE = 8;

    private final boolean transposed;
    private final float[][] sums;

    /** For matrices that are stored by rows, over so many of their first rows. */
    public InnerProducts(float[][] a, float[][] b, int rows) {
        transposed = a[0].length > b[0].length;
        float[][] narrow = transposed ? b : a;
        float[][] wide = transposed ? a : b;
        sums = new float[narrow[0].length][wide[0].length];
        for (int first = 0; first < sums.length; first += TILE) {
            int last = Math.min(sums.length, first + TILE);
            int i = 0;
            for (; i + 3 < rows; i += 4) {
                for (int c = first; c < last; c++) {
                    addFour(narrow, c, wide, i, sums[c]);
                }
            }
            for (; i < rows; i++) {
                for (int c = first; c < last; c++) {
                    addOne(narrow[i][c], wide[i], sums[c]);
                }
            }
        }
    }

    /** That of a column of the first matrix with one of the second. */
    public float get(int ofFirst, int ofSecond) {
        return transposed ? sums[ofSecond][ofFirst] : sums[ofFirst][ofSecond];
    }

    private static void addFour(float[][] scales, int column, float[][] rows, int i, float[] sum) {
        float s0 = scales[i][column];
        float s1 = scales[i + 1][column];
        float s2 = scales[i + 2][column];
        float s3 = scales[i + 3][column];
        float[] r0 = rows[i];
        float[] r1 = rows[i + 1];
        float[] r2 = rows[i + 2];
        float[] r3 = rows[i + 3];
        for (int k = 0; k < sum.length; k++) {
            sum[k] += s0 * r0[k] + s1 * r1[k] + s2 * r2[k] + s3 * r3[k];
        }
    }

    private static void addOne(float scale, float[] row, float[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += scale * row[k];
        }
    }
}
