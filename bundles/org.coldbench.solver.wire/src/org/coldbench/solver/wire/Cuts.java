package org.coldbench.solver.wire;

import java.util.Arrays;

/** The places at which a wire is cut, as rising fractions of its length. Its two ends are among them from the start. */
final class Cuts {
    private static final int FIRST_CAPACITY = 16;

    private double[] places = new double[FIRST_CAPACITY];
    private int size = 2;

    Cuts() {
        places[1] = 1;
    }

    /** A copy of the places. */
    double[] toArray() {
        return Arrays.copyOf(places, size);
    }

    /** Adds a place unless there is one within a margin of it, and says whether it did. */
    boolean add(double place, double margin) {
        int at = size;
        while (at > 0 && places[at - 1] >= place - margin) {
            at--;
        }
        if (at < size && places[at] <= place + margin) {
            return false;
        }
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
        }
        System.arraycopy(places, at, places, at + 1, size++ - at);
        places[at] = place;
        return true;
    }
}
