package org.coldbench.study;

import java.util.ArrayList;
import java.util.List;

/**
 * The path to a value in a study file: {@code Key.of("target", 0, "quantity")}.
 *
 * @param parts each a {@link String} that names a key, or an {@link Integer} that counts array entries from 0
 */
public record Key(List<Object> parts) {
    /** The file as a whole. */
    public static final Key ROOT = of();

    public Key {
        parts = List.copyOf(parts);
        for (Object part : parts) {
            if (!(part instanceof String || part instanceof Integer)) {
                throw new IllegalArgumentException("a key is made of names and indices, not of " + part);
            }
        }
    }

    public static Key of(Object... parts) {
        return new Key(List.of(parts));
    }

    /** The key of a value inside this table or array. */
    public Key child(Object part) {
        List<Object> longer = new ArrayList<>(parts);
        longer.add(part);
        return new Key(longer);
    }

    /** The key of the table or array that holds this value. The root is its own parent. */
    public Key parent() {
        return parts.isEmpty() ? this : new Key(parts.subList(0, parts.size() - 1));
    }

    /** Whether this is {@code other}, or lies inside it. */
    public boolean startsWith(Key other) {
        return parts.size() >= other.parts.size()
                && parts.subList(0, other.parts.size()).equals(other.parts);
    }

    /** The key as {@code target[0].quantity}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            text.append(part instanceof Integer ? "[" + part + "]" : (text.isEmpty() ? "" : ".") + part);
        }
        return text.toString();
    }
}
