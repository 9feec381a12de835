package org.coldbench.solver.wire;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.core.Progress;

/** Refuses a system that cannot fit in the heap, and makes systems that fit only one at a time wait their turn. */
final class Memory {
    private static final double MIB = 1 << 20;

    /** The rest of the heap is for the collector and for everything else. */
    private static final double USABLE_SHARE = 0.75;

    private static final int USABLE_MIB = (int)
            Math.min(Integer.MAX_VALUE, USABLE_SHARE * Runtime.getRuntime().maxMemory() / MIB);
    private static final Semaphore FREE_MIB = new Semaphore(USABLE_MIB, true);
    private static final int CANCEL_CHECK_MILLIS = 100;

    private Memory() {}

    /** Whether this many matrices fit at once. */
    static boolean fits(double unknowns, int terminals, int matrices) {
        return matrices * mebibytes(unknowns, terminals) <= USABLE_MIB;
    }

    /**
     * Throws unless the system fits.
     *
     * @param qualifier what goes before the numbers in the message: "at least " for a bound, or nothing
     */
    static void require(double unknowns, int terminals, String qualifier) {
        if (!fits(unknowns, terminals, 1)) {
            double gibibytes = mebibytes(unknowns, terminals) / USABLE_SHARE / 1024;
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the model is too large for memory: it has %s%,.0f unknowns and needs %s%s GiB, but Java may use %s GiB;"
                            + " make it smaller, check its units and frequency, or set COLDBENCH_JAVA_OPTS=-Xmx%.0fg",
                    qualifier,
                    unknowns,
                    qualifier,
                    Numbers.rounded(gibibytes, 3),
                    Numbers.rounded(USABLE_MIB / USABLE_SHARE / 1024, 3),
                    Math.ceil(gibibytes)));
        }
    }

    /** Does the work once there is room for its matrices, which must fit if there are several. */
    static <T> T withRoom(int unknowns, int terminals, int matrices, Progress progress, Supplier<T> work) {
        require(unknowns, terminals, "");
        int needed = (int) (matrices * mebibytes(unknowns, terminals));
        try {
            while (needed > 0 && !FREE_MIB.tryAcquire(needed, CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {
            return work.get();
        } finally {
            FREE_MIB.release(needed);
        }
    }

    /** Half the matrix, the working rows of the fill or the factorisation, and the solutions. */
    private static double mebibytes(double unknowns, int terminals) {
        double workingRows = unknowns <= TiledMatrix.LARGEST_WHOLE ? unknowns : 2 * TiledMatrix.TILE;
        return 2 * Double.BYTES * unknowns * (unknowns / 2 + workingRows + 4.0 * terminals) / MIB;
    }
}
