package org.coldbench.core;

import java.util.Optional;

/**
 * Something that the user supplied is wrong. The message is for that user: it names the file, the place and the cause,
 * and every front shows it without a stack trace. The command line exits with status 2.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final int line;
    private final int column;
    private final String reason;

    /** An error that has no place in a file, such as a bad argument. */
    public InputException(String reason) {
        this(null, 0, 0, reason);
    }

    /**
     * An error at a place, shown as {@code source:line:column: reason}.
     *
     * @param source the file as the user named it, or null
     * @param line counted from 1, or 0 where it is unknown
     * @param column counted from 1, or 0 where it is unknown
     */
    public InputException(String source, int line, int column, String reason) {
        super(place(source, line, column) + reason);
        this.source = source;
        this.line = line;
        this.column = column;
        this.reason = reason;
    }

    /** An error in a file as a whole. */
    public static InputException in(Object file, String reason) {
        return new InputException(file.toString(), 0, 0, reason);
    }

    /** An error on one line of a file, counted from 1. */
    public static InputException at(Object file, int line, String reason) {
        return new InputException(file.toString(), line, 0, reason);
    }

    private static String place(String source, int line, int column) {
        if (source == null) {
            return "";
        }
        return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "") + ": ";
    }

    /** The file as the user named it. */
    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    /** The line counted from 1, or 0 where it is unknown. */
    public int line() {
        return line;
    }

    /** The column counted from 1, or 0 where it is unknown. */
    public int column() {
        return column;
    }

    /** The cause without the place, for showing beside a field or a marker. */
    public String reason() {
        return reason;
    }
}
