package org.coldbench.core;

import java.util.Collection;
import java.util.Locale;

/** The end of a message about a name that is not known. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** "did you mean 'phi'?" where a known name is close to the wrong one, and otherwise the known names. */
    public static String among(String wrong, Collection<String> known) {
        String best = null;
        int bestDistance = Math.min(2, (wrong.length() + 1) / 3) + 1;
        for (String name : known) {
            int distance = editDistance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        if (best != null) {
            return "did you mean '" + best + "'?";
        }
        if (known.isEmpty()) {
            return "there are none";
        }
        return "choose from "
                + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    private static int editDistance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
