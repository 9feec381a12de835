package org.coldbench.nec.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.nec.internal.syntax.Card;

/**
 * Finds the segments that a card names. A segment is counted among all that have its tag, across wires; under tag 0 it
 * is counted in the whole structure. Results count from 0.
 */
final class Addresses {
    private final Map<Integer, List<Integer>> byTag = new HashMap<>();
    private final double[] symbols;

    Addresses(List<Wiring.Segment> segments, double[] symbols) {
        this.symbols = symbols;
        for (int i = 0; i < segments.size(); i++) {
            int tag = segments.get(i).run().tag();
            byTag.computeIfAbsent(0, key -> new ArrayList<>()).add(i);
            if (tag != 0) {
                byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(i);
            }
        }
    }

    /** The segment that a tag field and the field after it name. */
    int segment(Card card, int tagField) {
        List<Integer> group = group(card, tagField);
        return group.get(checked(card, tagField, tagField + 1, group) - 1);
    }

    /** What a person calls that segment. */
    String name(Card card, int tagField) {
        int tag = card.integer(tagField, symbols);
        return (tag == 0 ? "" : "tag " + tag + " ") + "segment " + place(card, tagField + 1, group(card, tagField));
    }

    /** The segments of a load: all of the tag's where the first is 0, and just the first where the last is 0. */
    List<Integer> range(Card card, int tagField) {
        List<Integer> group = group(card, tagField);
        if (place(card, tagField + 1, group) == 0) {
            return group;
        }
        int first = checked(card, tagField, tagField + 1, group);
        int last = place(card, tagField + 2, group);
        if (last != 0 && last < first) {
            throw card.error(tagField + 2, last + " comes before the first segment, " + first);
        }
        // NEC lets a range run past the end of its wire, and decks rely on that.
        return group.subList(first - 1, Math.min(Math.max(first, last), group.size()));
    }

    private List<Integer> group(Card card, int tagField) {
        int tag = card.integer(tagField, symbols);
        if (!byTag.containsKey(tag)) {
            throw card.error(tagField, "no wire has the tag " + tag);
        }
        return byTag.get(tag);
    }

    private int checked(Card card, int tagField, int field, List<Integer> group) {
        int place = place(card, field, group);
        if (place < 1 || place > group.size()) {
            int tag = card.integer(tagField, symbols);
            throw card.error(
                    field,
                    "there is no segment " + place + "; " + (tag == 0 ? "the structure" : "tag " + tag)
                            + " has segments 1 to " + group.size());
        }
        return place;
    }

    private int place(Card card, int field, List<Integer> group) {
        if (!card.isPercentage(field)) {
            return card.integer(field, symbols);
        }
        double percent = card.number(field, symbols);
        if (percent < 0 || percent > 100) {
            throw card.error(field, "must lie between 0% and 100%");
        }
        return Math.max(1, (int) Math.ceil(percent * group.size() / 100));
    }
}
