package org.coldbench.nec.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Collects warnings. Each topic is raised once for a line and for only a few lines, so that none drowns the rest. */
public final class Notes {
    private static final int MOST_PER_TOPIC = 3;

    private final List<Note> notes = new ArrayList<>();
    private final Map<String, Set<Integer>> linesByTopic = new HashMap<>();

    /** A doubt about one line, counted from 1, or about the whole deck where the line is 0. */
    public record Note(int line, String text) {}

    /** Adds a warning that can arise only a few times in a deck. */
    public void add(int line, String text) {
        add(text, line, () -> text);
    }

    /** Adds one of possibly many warnings of a kind. */
    public void add(String topic, int line, Supplier<String> text) {
        Set<Integer> lines = linesByTopic.computeIfAbsent(topic, key -> new HashSet<>());
        if (lines.add(line) && lines.size() <= MOST_PER_TOPIC + 1) {
            notes.add(new Note(
                    line,
                    lines.size() <= MOST_PER_TOPIC ? text.get() : text.get() + " (no more like this are listed)"));
        }
    }

    /** The warnings in the order of their lines. */
    public List<Note> list() {
        return notes.stream().sorted(Comparator.comparingInt(Note::line)).toList();
    }
}
