package org.coldbench.fitting;

import org.coldbench.core.InputException;

/** Some rows cannot be fitted, and the message names them. A front can offer {@link Target#withSkipInvalid}. */
public final class InvalidRowsException extends InputException {
    private static final long serialVersionUID = 1L;

    /** An error in the dataset that came from {@code source}. */
    public InvalidRowsException(String source, String reason) {
        super(source, 0, 0, reason);
    }
}
