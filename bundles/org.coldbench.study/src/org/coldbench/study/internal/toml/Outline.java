package org.coldbench.study.internal.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.study.Key;
import org.tomlj.Toml;

/** Where each value and table stands in valid TOML. The parser knows where keys start, but not where values end. */
final class Outline {
    /**
     * A key with its value, or an array's element.
     *
     * @param holder the section, inline table or array in which it is written
     */
    record Entry(Key key, Key holder, int start, int valueStart, int end) {}

    /** A {@code [header]} with the lines up to the end of its last value. The root has no header. */
    record Section(Key key, int start, int end) {}

    private final String text;
    private final Map<Key, Entry> entries = new LinkedHashMap<>();
    private final Map<Key, Section> sections = new LinkedHashMap<>();
    private final Map<Key, Integer> firstOffsets = new HashMap<>();
    private final Map<Key, Integer> lastTableIndex = new HashMap<>();
    private int at;

    Outline(String text) {
        this.text = text;
        Section section = new Section(Key.ROOT, 0, 0);
        sections.put(Key.ROOT, section);
        firstOffsets.put(Key.ROOT, 0);
        for (at = Tokens.skipBlank(text, 0); at < text.length(); at = Tokens.skipBlank(text, at)) {
            int start = at;
            if (text.charAt(at) == '[') {
                section = new Section(header(), start, start);
                mention(section.key(), start);
            } else {
                keyValue(section.key());
            }
            sections.put(section.key(), new Section(section.key(), section.start(), Tokens.nextLine(text, at)));
        }
    }

    Optional<Entry> entry(Key key) {
        return Optional.ofNullable(entries.get(key));
    }

    Optional<Section> section(Key key) {
        return Optional.ofNullable(sections.get(key));
    }

    /** The entries at or inside a key. Of nested ones the inner comes first. */
    List<Entry> entriesUnder(Key key) {
        return entries.values().stream().filter(e -> e.key().startsWith(key)).toList();
    }

    /** The sections at or inside a key, in order of place. */
    List<Section> sectionsUnder(Key key) {
        return sections.values().stream().filter(s -> s.key().startsWith(key)).toList();
    }

    /** Where a key, or the nearest table around it, is first written. */
    int offsetOf(Key key) {
        Integer offset = firstOffsets.get(key);
        return offset != null ? offset : offsetOf(key.parent());
    }

    private void mention(Key key, int offset) {
        Key prefix = key;
        while (firstOffsets.putIfAbsent(prefix, offset) == null) {
            prefix = prefix.parent();
        }
    }

    private Key header() {
        boolean array = text.startsWith("[[", at);
        at += array ? 2 : 1;
        List<String> names = names(']');
        at += array ? 1 : 0;
        Key key = Key.ROOT;
        for (int i = 0; i < names.size(); i++) {
            key = key.child(names.get(i));
            if (array && i == names.size() - 1) {
                lastTableIndex.put(key, lastTableIndex.getOrDefault(key, -1) + 1);
            }
            if (lastTableIndex.containsKey(key)) {
                key = key.child(lastTableIndex.get(key));
            }
        }
        return key;
    }

    /** Reads a dotted key and the character that ends it. */
    private List<String> names(char terminator) {
        int start = at;
        while (text.charAt(at) != terminator) {
            at = Tokens.isQuote(text.charAt(at)) ? Tokens.stringEnd(text, at) : at + 1;
        }
        String written = text.substring(start, at++).strip();
        return TomlValues.isBare(written) ? List.of(written) : Toml.parseDottedKey(written);
    }

    private void keyValue(Key holder) {
        int start = at;
        List<Object> parts = new ArrayList<>(holder.parts());
        parts.addAll(names('='));
        at = Tokens.skipBlank(text, at);
        value(new Key(parts), holder, start);
    }

    private void value(Key key, Key holder, int start) {
        mention(key, start);
        int valueStart = at;
        char first = text.charAt(at);
        if (Tokens.isQuote(first)) {
            at = Tokens.stringEnd(text, at);
        } else if (first == '[' || first == '{') {
            members(key, first == '[');
        } else {
            while (at < text.length() && ",]}#\r\n".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            at = valueStart + text.substring(valueStart, at).stripTrailing().length();
        }
        entries.put(key, new Entry(key, holder, start, valueStart, at));
    }

    private void members(Key key, boolean array) {
        int index = 0;
        at = Tokens.skipBlank(text, at + 1);
        while (text.charAt(at) != (array ? ']' : '}')) {
            if (text.charAt(at) == ',') {
                at++;
            } else if (array) {
                value(key.child(index++), key, at);
            } else {
                keyValue(key);
            }
            at = Tokens.skipBlank(text, at);
        }
        at++;
    }
}
