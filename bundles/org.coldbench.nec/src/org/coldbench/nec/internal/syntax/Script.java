package org.coldbench.nec.internal.syntax;

import java.util.List;

/**
 * A deck as it was written, before any symbol has a value.
 *
 * @param source the file's name, for messages
 * @param title the first comment, or empty
 * @param cards the geometry, control and output cards, in order
 */
public record Script(
        String source, String title, List<Definition> definitions, List<Card> cards, List<Notes.Note> notes) {}
