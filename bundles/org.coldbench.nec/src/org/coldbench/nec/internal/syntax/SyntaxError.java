package org.coldbench.nec.internal.syntax;

/** A mistake within one line. Whoever knows the file and the line turns it into a message for the user. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    SyntaxError(int offset, String reason) {
        super(reason, null, false, false);
        this.offset = offset;
    }

    /** The place in the line, counted from 0. */
    int offset() {
        return offset;
    }
}
