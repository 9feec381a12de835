package org.coldbench.core;

/**
 * Work failed for a reason that is not the user's input, and that a message explains in full: a plug-in threw, or a
 * program that it needs is missing. Every front shows it without a stack trace. The command line exits with status 1.
 */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }

    /** One line about any exception: our own messages as they are, and others with their kind. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof Failure || thrown instanceof InputException) {
            return thrown.getMessage();
        }
        if (thrown.getMessage() == null && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        String kind = thrown.getClass().getSimpleName();
        return thrown.getMessage() == null
                ? kind
                : kind + ": " + thrown.getMessage().lines().findFirst().orElse("");
    }
}
