package org.coldbench.fitting.discovery.internal;

import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;

/**
 * Rows to explain, and the inputs to explain them with.
 *
 * @param likely the inputs that are known to matter
 * @param allowed every input that a formula may read
 */
record Problem(Table table, int[] likely, int[] allowed) {
    /** Mostly an input that matters, and now and then any, in case its effect was too weak to detect. */
    int drawInput(RandomSource random) {
        return random.among(random.chance(0.9) ? likely : allowed);
    }

    /** The same problem with more inputs known to matter. */
    Problem favouring(int[] inputs) {
        return new Problem(
                table,
                IntStream.concat(IntStream.of(likely), IntStream.of(inputs))
                        .distinct()
                        .toArray(),
                allowed);
    }

    Problem on(Table other) {
        return new Problem(other, likely, allowed);
    }
}
