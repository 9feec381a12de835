package org.coldbench.study.internal.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coldbench.study.Key;
import org.coldbench.study.internal.toml.Outline.Entry;
import org.coldbench.study.internal.toml.Outline.Section;

/** Edits valid TOML by splicing its text, so that all else stays as the user wrote it. Edits return the new text. */
public final class TomlEditor {
    private final TomlText toml;
    private final String text;
    private final Outline outline;
    private final String newline;

    public TomlEditor(TomlText toml) {
        this.toml = toml;
        this.text = toml.text();
        this.outline = toml.outline();
        this.newline = text.contains("\r\n") ? "\r\n" : "\n";
    }

    private static TomlEditor of(String text) {
        return new TomlEditor(TomlText.parse(text));
    }

    /** Sets a value, adding its key and table where they are missing. */
    public String set(Key key, Object value) {
        if (key.equals(Key.ROOT)) {
            throw new IllegalArgumentException("the root cannot be set");
        }
        Optional<Entry> entry = outline.entry(key);
        if (entry.isPresent()) {
            return replace(entry.get(), value);
        }
        if (toml.get(key).isPresent()) {
            return value instanceof Map<?, ?> map
                    ? replaceTable(key, map)
                    : of(remove(key)).set(key, value);
        }
        Key parent = key.parent();
        if (last(key) instanceof Integer index) {
            if (index != list(parent).size()) {
                throw new IllegalArgumentException("there is no " + key);
            }
            return append(parent, value);
        }
        boolean isTable = toml.get(parent).orElse(null) instanceof Map<?, ?>;
        boolean wantsHeader = toml.get(parent).isEmpty() && !isInline(parent) && !hasIndex(parent);
        return isTable || wantsHeader ? add(key, value) : set(parent, Map.of(last(key), value));
    }

    private String replace(Entry entry, Object value) {
        Object old = toml.get(entry.key()).orElseThrow();
        if (old.equals(value)) {
            return text;
        }
        boolean commented = text.substring(entry.valueStart(), entry.end()).contains("#");
        if (commented && old instanceof List<?> before && value instanceof List<?> after) {
            return replaceElements(entry.key(), before, after);
        }
        return splice(entry.valueStart(), entry.end(), TomlValues.value(value));
    }

    /** Changes an array one element at a time, which keeps the comments between them. */
    private String replaceElements(Key array, List<?> before, List<?> after) {
        int i = 0;
        while (i < before.size() && i < after.size() && same(before.get(i), after.get(i))) {
            i++;
        }
        if (i == before.size() && i == after.size()) {
            return text;
        }
        String step = before.size() > after.size() ? remove(array.child(i)) : set(array.child(i), after.get(i));
        return of(step).set(array, after);
    }

    private static boolean same(Object a, Object b) {
        return TomlValues.value(a).equals(TomlValues.value(b));
    }

    private String replaceTable(Key table, Map<?, ?> values) {
        String edited = text;
        for (Map.Entry<?, ?> value : values.entrySet()) {
            edited = of(edited).set(table.child(value.getKey()), value.getValue());
        }
        if (toml.get(table).orElseThrow() instanceof Map<?, ?> old) {
            for (Object name : old.keySet()) {
                edited = values.containsKey(name) ? edited : of(edited).remove(table.child(name));
            }
        }
        return edited;
    }

    /** Adds a new key beside its siblings, however their table is written. */
    private String add(Key key, Object value) {
        Key parent = key.parent();
        Key holder = outline.entriesUnder(parent).stream()
                .map(Entry::holder)
                .filter(parent::startsWith)
                .max(Comparator.comparingInt(k -> k.parts().size()))
                .orElse(parent);
        if (outline.entry(parent).isPresent()) {
            holder = parent;
        }
        String pair =
                TomlValues.dotted(key.parts()
                                .subList(holder.parts().size(), key.parts().size())) + " = " + TomlValues.value(value);
        if (outline.entry(holder).isPresent()) {
            return addMember(outline.entry(holder).get(), pair);
        }
        if (outline.section(holder).isPresent()) {
            return insertLines(outline.section(holder).get().end(), pair + "\n");
        }
        String section = "[" + TomlValues.dotted(parent.parts()) + "]\n" + pair + "\n";
        List<Section> inner = outline.sectionsUnder(parent);
        return inner.isEmpty()
                ? insertLines(endOf(parent), "\n" + section)
                : insertLines(startWithComments(inner.get(0)), section + "\n");
    }

    private String addMember(Entry container, String member) {
        List<Entry> members = members(container.key());
        if (members.isEmpty()) {
            boolean table = text.charAt(container.valueStart()) == '{';
            return table
                    ? splice(container.valueStart(), container.end(), "{ " + member + " }")
                    : splice(container.valueStart() + 1, container.valueStart() + 1, member);
        }
        Entry last = members.get(members.size() - 1);
        int nextLine = Tokens.nextLine(text, last.end());
        if (nextLine >= container.end()) {
            return splice(last.end(), last.end(), ", " + member);
        }
        int next = Tokens.skipBlank(text, last.end());
        if (text.charAt(next) == ',' && next >= nextLine) {
            return splice(last.end(), last.end(), ", " + member);
        }
        String indent = text.substring(Tokens.lineStart(text, last.start()), last.start());
        String added = insertLines(nextLine, (indent.isBlank() ? indent : "  ") + member + ",\n");
        return text.charAt(next) == ',' ? added : added.substring(0, last.end()) + "," + added.substring(last.end());
    }

    /** Adds an entry to the end of an array, which is made where it is missing. */
    public String append(Key array, Object value) {
        Optional<Entry> entry = outline.entry(array);
        if (entry.isPresent() && toml.get(array).orElseThrow() instanceof List<?>) {
            return addMember(entry.get(), TomlValues.value(value));
        }
        if (entry.isPresent() || isInline(array) || !(value instanceof Map<?, ?> table)) {
            return set(array, List.of(value));
        }
        StringBuilder section = new StringBuilder("\n[[" + TomlValues.dotted(array.parts()) + "]]\n");
        table.entrySet().forEach(pair -> section.append(TomlValues.pair(pair)).append('\n'));
        return insertLines(endOf(array), section.toString());
    }

    /** Removes a key, a table or an array's entry, if it is there. */
    public String remove(Key key) {
        List<Section> sections = outline.sectionsUnder(key);
        if (!sections.isEmpty() && !key.equals(Key.ROOT)) {
            // Inner tables come later in the text, so the outer one keeps its index until it goes too.
            Section section = sections.get(sections.size() - 1);
            int start = startWithComments(section);
            int blank = start == 0 ? 0 : Tokens.lineStart(text, start - 1);
            String rest = splice(text.substring(blank, start).isBlank() ? blank : start, section.end(), "");
            return sections.size() > 1 || !section.key().equals(key) ? of(rest).remove(key) : rest;
        }
        Optional<Entry> entry = outline.entry(key);
        if (entry.isPresent()) {
            return isInline(key.parent())
                    ? removeMember(entry.get())
                    : removeLine(entry.get().start(), entry.get().end());
        }
        List<Entry> dotted = outline.entriesUnder(key);
        return dotted.isEmpty()
                ? text
                : of(remove(dotted.get(dotted.size() - 1).key())).remove(key);
    }

    private String removeMember(Entry member) {
        int next = Tokens.skipBlank(text, member.end());
        if (text.charAt(next) == ',') {
            String between = text.substring(member.end(), next);
            return between.isBlank() ? removeLine(member.start(), next + 1) : splice(member.start(), next + 1, between);
        }
        List<Entry> members = members(member.holder());
        int previousEnd = members.size() > 1 ? members.get(members.size() - 2).end() : member.start();
        boolean sameLine = previousEnd >= Tokens.lineStart(text, member.start());
        return members.size() > 1 && sameLine
                ? splice(previousEnd, member.end(), "")
                : removeLine(member.start(), member.end());
    }

    /** Cuts a span out, and its line too if nothing is left there. A comment after it stays. */
    private String removeLine(int start, int end) {
        int lineStart = Tokens.lineStart(text, start);
        String after = text.substring(end, Tokens.lineEnd(text, end));
        if (after.isBlank() && text.substring(lineStart, start).isBlank()) {
            return splice(lineStart, Tokens.nextLine(text, end), "");
        }
        return splice(start, end + after.length() - after.stripLeading().length(), "");
    }

    private List<Entry> members(Key container) {
        List<Entry> members = new ArrayList<>(outline.entriesUnder(container));
        members.removeIf(entry -> !entry.holder().equals(container));
        return members;
    }

    /** The end of the last section inside a key or, failing that, inside the nearest table around it. */
    private int endOf(Key key) {
        if (key.equals(Key.ROOT)) {
            return text.length();
        }
        List<Section> sections = outline.sectionsUnder(key);
        return sections.isEmpty()
                ? endOf(key.parent())
                : sections.get(sections.size() - 1).end();
    }

    /** The start of a header's line, or of the comment lines that stand directly above it. */
    private int startWithComments(Section section) {
        int earliest = outline.sectionsUnder(Key.ROOT).stream()
                .mapToInt(Section::end)
                .filter(end -> end <= section.start())
                .max()
                .orElse(0);
        int start = Tokens.lineStart(text, section.start());
        while (start > earliest
                && text.substring(Tokens.lineStart(text, start - 1), start)
                        .strip()
                        .startsWith("#")) {
            start = Tokens.lineStart(text, start - 1);
        }
        return start;
    }

    /** Whether a key is, or lies inside, a value that follows an equals sign. */
    private boolean isInline(Key key) {
        return !key.equals(Key.ROOT) && (outline.entry(key).isPresent() || isInline(key.parent()));
    }

    private static boolean hasIndex(Key key) {
        return key.parts().stream().anyMatch(Integer.class::isInstance);
    }

    private static Object last(Key key) {
        return key.parts().get(key.parts().size() - 1);
    }

    private List<?> list(Key key) {
        return toml.get(key).orElse(null) instanceof List<?> list ? list : List.of();
    }

    private String insertLines(int at, String lines) {
        return splice(at, at, at > 0 && text.charAt(at - 1) != '\n' ? "\n" + lines : lines);
    }

    private String splice(int start, int end, String replacement) {
        return text.substring(0, start)
                + replacement.replace("\r\n", "\n").replace("\n", newline)
                + text.substring(end);
    }
}
