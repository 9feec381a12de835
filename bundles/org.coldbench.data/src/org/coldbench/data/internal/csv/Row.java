package org.coldbench.data.internal.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.coldbench.data.internal.Texts;

/**
 * The cells of one record of a table.
 *
 * @param line where it starts, counted from 1
 */
record Row(int line, List<String> cells) {
    /** A spreadsheet's error values start with # too, and are not comments. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(#(?![A-Z/0]++[!?]?\\s*$)|%|!|//|```|[-=]{8})");

    /** A cell's plain text, which is empty past the end of the row. */
    String text(int column) {
        return column < cells.size() ? Texts.plain(cells.get(column)) : "";
    }

    /** The number of cells up to the last that holds anything. */
    int width() {
        int width = cells.size();
        while (width > 0 && text(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    boolean isComment() {
        return !cells.isEmpty() && COMMENT.matcher(cells.get(0)).lookingAt();
    }
}
