package org.coldbench.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coldbench.core.InputException;

/** A column that grows in blocks, so that a large table needs little more memory than its numbers do. */
public final class DoubleList {
    private static final int FIRST_BLOCK = 8;
    private static final int LARGEST_BLOCK = 1 << 14;

    /** The share of the heap that a table may take. The rest is for finishing a column, and for using the table. */
    private static final double HEAP_SHARE = 0.6;

    private final List<double[]> full = new ArrayList<>();
    private double[] block = new double[FIRST_BLOCK];
    private int used;
    private int size;

    /** Refuses a table that has grown to more numbers than memory can hold. */
    public static void checkFits(long numbers, String source, int line) {
        long heap = Runtime.getRuntime().maxMemory();
        if (numbers * Double.BYTES > HEAP_SHARE * heap) {
            throw InputException.at(
                    source,
                    line,
                    "the table is too large for Java's " + (heap >> 20)
                            + " MiB of memory; raise -Xmx or split the file");
        }
    }

    public void add(double value) {
        if (used == block.length) {
            full.add(block);
            block = new double[Math.min(2 * used, LARGEST_BLOCK)];
            used = 0;
        }
        block[used++] = value;
        size++;
    }

    public int size() {
        return size;
    }

    /** The values. The list cannot be used afterwards. */
    public double[] drain() {
        double[] values = new double[size];
        full.add(Arrays.copyOf(block, used));
        int at = 0;
        for (double[] part : full) {
            System.arraycopy(part, 0, values, at, part.length);
            at += part.length;
        }
        full.clear();
        return values;
    }
}
