package org.coldbench.formula;

import org.coldbench.core.InputException;

/** A formula's text cannot be read. The message gives the cause, and quotes the text around the place. */
public final class FormulaException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_EACH_SIDE = 40;

    private final String problem;
    private final int start;
    private final int end;

    FormulaException(String problem, String text, int start, int end) {
        super(text.isBlank() ? problem : problem + " (at character " + (start + 1) + " of " + quote(text, start) + ")");
        this.problem = problem;
        this.start = start;
        this.end = end;
    }

    private static String quote(String text, int place) {
        int from = Math.max(0, place - QUOTED_EACH_SIDE);
        int to = Math.min(text.length(), place + QUOTED_EACH_SIDE);
        String excerpt = text.substring(from, to).replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", " ");
        return "'" + (from > 0 ? "..." : "") + excerpt + (to < text.length() ? "..." : "") + "'";
    }

    /** The cause alone, for showing beside an editor that marks the place. */
    public String problem() {
        return problem;
    }

    /** The offset of the first character at fault, from 0. It is the text's length where the text ends too soon. */
    public int start() {
        return start;
    }

    /** The offset after the last character at fault. */
    public int end() {
        return end;
    }
}
