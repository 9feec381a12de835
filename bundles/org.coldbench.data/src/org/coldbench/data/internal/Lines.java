package org.coldbench.data.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.coldbench.core.InputException;

/** Numbered lines with any kind of line end. Unlike a {@code BufferedReader}, it refuses a line without end. */
public final class Lines implements Closeable {
    /** In characters. */
    public static final int LONGEST = 1 << 24;

    private final Reader reader;
    private final String source;
    private final char[] buffer = new char[1 << 16];
    private int at;
    private int end;
    private int number;
    private boolean afterReturn;

    public Lines(Reader reader, String source) {
        this.reader = reader;
        this.source = source;
    }

    /** The next line without its end, or null after the last. */
    public String next() throws IOException {
        StringBuilder line = new StringBuilder();
        if (afterReturn && fill() && buffer[at] == '\n') {
            at++;
        }
        if (!fill()) {
            return null;
        }
        number++;
        do {
            int start = at;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            line.append(buffer, start, at - start);
            if (line.length() > LONGEST) {
                throw InputException.at(
                        source, number, "the line is longer than the limit of " + LONGEST + " characters");
            }
        } while (at == end && fill());
        afterReturn = at < end && buffer[at++] == '\r';
        return line.toString();
    }

    /** The number of the line that was read last, counted from 1. */
    public int number() {
        return number;
    }

    private boolean fill() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return at < end;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
