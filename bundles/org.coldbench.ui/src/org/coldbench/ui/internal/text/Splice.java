package org.coldbench.ui.internal.text;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;

/** The one replacement that turns a text into another while touching as little as possible. */
public record Splice(int offset, int length, String text) {
    public static Splice between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start
                && before.charAt(before.length() - 1 - end) == after.charAt(after.length() - 1 - end)) {
            end++;
        }
        // A text widget refuses an edit that parts the two characters of a Windows line end.
        if (before.startsWith("\r\n", start - 1)) {
            start--;
        }
        if (before.startsWith("\r\n", before.length() - end - 1)) {
            end--;
        }
        return new Splice(start, before.length() - end - start, after.substring(start, after.length() - end));
    }

    /** Gives a document new text, so that the caret, the scroll position and the undo history survive. */
    public static void apply(IDocument document, String after) {
        Splice splice = between(document.get(), after);
        try {
            if (splice.length > 0 || !splice.text.isEmpty()) {
                document.replace(splice.offset, splice.length, splice.text);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
