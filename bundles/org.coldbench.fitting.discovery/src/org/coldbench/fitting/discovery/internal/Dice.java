package org.coldbench.fitting.discovery.internal;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded random choices of one task. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Independent dice, for another thread. */
    Dice split() {
        return new Dice(random.nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** A positive number whose logarithm is uniform. */
    double scale(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    int sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    <T> T among(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    int among(int[] choices) {
        return choices[below(choices.length)];
    }

    double oneOf(double... choices) {
        return choices[below(choices.length)];
    }

    /** The numbers from 0 to below the bound, in a random order. */
    int[] shuffled(int bound) {
        int[] order = new int[bound];
        for (int i = 0; i < bound; i++) {
            int other = below(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
