package org.coldbench.ui.nec;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coldbench.core.Numbers;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Structure;
import org.coldbench.nec.Deck;
import org.coldbench.nec.Deck.Symbol;

/**
 * A deck with some of its symbols moved from their written values. The others keep theirs, or follow.
 *
 * @param moved the values by name
 */
record Tuning(Deck deck, Map<String, Double> moved) {
    /** More sliders than this would be of no use, and slow to lay out. */
    private static final int MOST_SLIDERS = 60;

    private static final int WRITTEN_DIGITS = 9;

    /** The antenna, and the value that each symbol has in it. */
    record Outcome(Structure structure, Map<String, Double> values) {}

    /** The replacement of an expression, at a line and a column counted from 1. */
    record Edit(int line, int column, int length, String text) {}

    Tuning {
        moved = Map.copyOf(moved);
    }

    /** The symbols that get sliders: first those that are given, then those that are derived. */
    List<Symbol> symbols() {
        return deck.symbols().stream()
                .sorted(Comparator.comparing(Symbol::derived))
                .limit(MOST_SLIDERS)
                .toList();
    }

    Tuning with(String name, double value) {
        Map<String, Double> more = new HashMap<>(moved);
        more.put(name, value);
        return new Tuning(deck, more);
    }

    /** The tuning after an edit. A symbol stays moved unless its own definition has changed. */
    Tuning after(Deck edited) {
        Map<String, String> before = new HashMap<>();
        deck.symbols().forEach(symbol -> before.put(symbol.parameter().name(), symbol.expression()));
        Map<String, Double> kept = new HashMap<>();
        for (Symbol symbol : edited.symbols()) {
            String name = symbol.parameter().name();
            if (moved.containsKey(name) && symbol.expression().equals(before.get(name))) {
                kept.put(name, moved.get(name));
            }
        }
        return new Tuning(edited, kept);
    }

    Outcome build() {
        Deck tuned = moved.isEmpty() ? deck : deck.setting(moved.keySet());
        ParameterValues point = tuned.defaults();
        for (Map.Entry<String, Double> value : moved.entrySet()) {
            point = point.with(value.getKey(), value.getValue());
        }
        return new Outcome(tuned.build(point), tuned.symbolValues(point));
    }

    /** What puts the moved values into the deck's text, from its end backwards so that no edit shifts the next. */
    List<Edit> edits() {
        return deck.symbols().stream()
                .filter(symbol -> moved.containsKey(symbol.parameter().name()))
                .map(symbol -> new Edit(
                        symbol.line(),
                        symbol.column(),
                        symbol.expression().length(),
                        Numbers.rounded(moved.get(symbol.parameter().name()), WRITTEN_DIGITS)))
                .sorted(Comparator.comparingInt(Edit::line)
                        .thenComparingInt(Edit::column)
                        .reversed())
                .toList();
    }
}
