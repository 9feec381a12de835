package org.coldbench.nec.internal.syntax;

import java.util.regex.Pattern;

/**
 * The text of one field of a card. A blank field stands for zero.
 *
 * @param offset where it starts in its line, counted from 0
 */
record Field(String text, int offset) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    /** Whether it is one plain number, not an expression. */
    boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    int end() {
        return offset + text.length();
    }
}
