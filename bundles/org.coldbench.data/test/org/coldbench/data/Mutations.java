package org.coldbench.data;

import java.util.List;
import java.util.Random;

/** Seeded damage to a text: stretches deleted, repeated, or replaced by words that mean something to its reader. */
final class Mutations {
    private final Random random;
    private final List<String> words;

    Mutations(long seed, String... words) {
        this.random = new Random(seed);
        this.words = List.of(words);
    }

    String of(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
            String replacement =
                    switch (random.nextInt(4)) {
                        case 0 -> "";
                        case 1 -> text.substring(from, to).repeat(2);
                        case 2 -> Character.toString(random.nextInt(256));
                        default -> words.get(random.nextInt(words.size()));
                    };
            text.replace(from, to, replacement);
        }
        return text.toString();
    }
}
