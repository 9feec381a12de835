package org.coldbench.nec.internal.syntax;

/**
 * One {@code name=expression} of an SY card. A name may be defined again, and each use sees the definition above it.
 *
 * @param slot its place among the deck's definitions
 * @param text the expression as it was written
 * @param comment the card's trailing comment, or empty
 * @param offset where the expression starts in its line, counted from 0
 */
public record Definition(
        int slot, String name, String text, Expression expression, String comment, int line, int offset) {}
