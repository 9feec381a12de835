package org.coldbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coldbench.core.InputException;
import org.junit.jupiter.api.Test;

class StudyEditingTest {
    /** One of each way in which TOML can spell a table or an array. */
    private static final String VARIED = """
            # heading
            format_version = 1
            title = 'A # that is text'   # title note
            solver.id = "wire"
            holdout = { points = 5, seed = 2 }
            description = \"""
            two [lines]
            # of text\"""

            # sweep note
            [sweep.parameters]
            "C" = "1:4:0.5"  # C note
            L = [0.1, 0.2]

            [[target]]
            quantity = "abs(z11)"
            models = [
              "a",  # first note
              "b"   # second note
            ]
            expect.min_r2 = 0.5

            [[target.model]]
            formula = "c"
            start = {}

            # second target note
            [[target]]
            quantity = "abs(z22)"
            refit_on = [{ C = 1 }, { C = 2 }]""";

    private static StudyDocument parse(String text) {
        return StudyDocument.parse(text, Path.of("a.toml"));
    }

    @Test
    void settingAValueChangesOnlyThatValue() {
        StudyDocument edited = parse(VARIED).set(Key.of("sweep", "parameters", "C"), 2.5);
        assertEquals(VARIED.replace("\"1:4:0.5\"", "2.5"), edited.text());
    }

    @Test
    void aNewKeyJoinsItsTableHoweverThatIsWritten() {
        String text = parse(VARIED)
                .set(Key.of("solver", "tolerance"), 1e-4)
                .set(Key.of("holdout", "extra"), true)
                .set(Key.of("sweep", "sobol"), 100)
                .set(Key.of("target", 1, "expect", "min_r2"), 0.9)
                .text();
        assertTrue(text.contains("\nsolver.tolerance = 1e-4\n"), text);
        assertTrue(text.contains("{ points = 5, seed = 2, extra = true }"), text);
        assertTrue(text.contains("[sweep]\nsobol = 100\n\n# sweep note\n[sweep.parameters]"), text);
        assertTrue(text.endsWith("\nexpect = { min_r2 = 0.9 }\n"), text);
    }

    @Test
    void anArrayKeepsTheCommentsBetweenItsElements() {
        String text = parse(VARIED)
                .set(Key.of("target", 0, "models"), List.of("a", "b", "z"))
                .text();
        assertTrue(text.contains("  \"a\",  # first note\n  \"b\",   # second note\n  \"z\",\n]"), text);
    }

    @Test
    void aRemovedKeyLeavesItsCommentAndARemovedTableTakesItsOwn() {
        StudyDocument edited = parse(VARIED).remove(Key.of("title")).remove(Key.of("target", 1));
        assertTrue(edited.text().contains("\n# title note\n"));
        assertFalse(edited.text().contains("second target note"));
        assertEquals(1, edited.count(Key.of("target")));
    }

    @Test
    void windowsLineEndsAreKept() {
        String text = parse(VARIED.replace("\n", "\r\n"))
                .append(Key.of("figure"), Map.of("kind", "geometry"))
                .set(Key.of("description"), "one\ntwo")
                .text();
        assertFalse(text.replace("\r\n", "").contains("\n"));
    }

    @Test
    void malformedTextCannotBeEdited() {
        assertThrows(InputException.class, () -> parse("title = ").set(Key.of("title"), "x"));
    }

    /** Random edits must do to the parsed values exactly what they do to a plain tree of maps and lists. */
    @Test
    void randomEditsMatchTheSameEditsOfATree() {
        Random random = new Random(7);
        List<Object> values = List.of(
                "quote \" slash \\ # tab \t λ", "two\nlines\"", 3L, 0.25, true, List.of("a", "q"), Map.of("k", 1L));
        for (int round = 0; round < 60; round++) {
            StudyDocument document = parse(round % 2 == 0 ? VARIED : VARIED.replace("\n", "\r\n"));
            for (int step = 0; step < 8; step++) {
                Object tree = copy(document.get(Key.ROOT).orElseThrow());
                List<Key> keys = new ArrayList<>();
                collect(Key.ROOT, tree, keys);
                Key key = keys.get(1 + random.nextInt(keys.size() - 1));
                Object value = values.get(random.nextInt(values.size()));
                String before = document.text();
                document = edit(document, tree, key, value, random.nextInt(3));
                String context = key + " in\n" + before + "\ngave\n" + document.text();
                assertTrue(document.isWellFormed(), context);
                assertEquals(prune(tree), prune(document.get(Key.ROOT).orElseThrow()), context);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static StudyDocument edit(StudyDocument document, Object tree, Key key, Object value, int kind) {
        Object parent = tree;
        for (Object part : key.parent().parts()) {
            parent = child(parent, part);
        }
        Object last = key.parts().get(key.parts().size() - 1);
        Object old = child(parent, last);
        if (kind == 0) {
            if (parent instanceof List<?> list) {
                list.remove((int) (Integer) last);
            } else {
                ((Map<?, ?>) parent).remove(last);
            }
            return document.remove(key);
        }
        if (old instanceof Map<?, ?>) {
            ((Map<Object, Object>) old).put("new key", value);
            return document.set(key.child("new key"), value);
        }
        if (old instanceof List<?> list && kind == 1) {
            Object entry = !list.isEmpty() && list.get(0) instanceof Map<?, ?> ? Map.of("k", value) : value;
            ((List<Object>) list).add(entry);
            return document.append(key, entry);
        }
        if (parent instanceof List<?>) {
            ((List<Object>) parent).set((Integer) last, value);
        } else {
            ((Map<Object, Object>) parent).put(last, value);
        }
        return document.set(key, value);
    }

    private static Object child(Object container, Object part) {
        return container instanceof List<?> list ? list.get((Integer) part) : ((Map<?, ?>) container).get(part);
    }

    private static void collect(Key key, Object value, List<Key> keys) {
        keys.add(key);
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, inner) -> collect(key.child(name), inner, keys));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                collect(key.child(i), list.get(i), keys);
            }
        }
    }

    private static Object copy(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((name, inner) -> copy.put(name, copy(inner)));
            return copy;
        }
        return value instanceof List<?> list
                ? new ArrayList<>(list.stream().map(StudyEditingTest::copy).toList())
                : value;
    }

    /** A table that is only implied by its keys goes with the last of them, so empty ones are not compared. */
    private static Object prune(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> pruned = new LinkedHashMap<>();
            map.forEach((name, inner) -> pruned.put(name, prune(inner)));
            pruned.values().removeIf(inner -> inner.equals(Map.of()) || inner.equals(List.of()));
            return pruned;
        }
        if (value instanceof String text) {
            return text.replace("\r\n", "\n");
        }
        return value instanceof List<?> list
                ? list.stream().map(StudyEditingTest::prune).toList()
                : value;
    }
}
