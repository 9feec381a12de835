package org.coldbench.data;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.coldbench.core.InputException;

/**
 * How a table of text is laid out. Whatever is empty here is worked out from the file.
 *
 * @param separator between cells; a space stands for any run of spaces and tabs
 * @param decimalMark a point or a comma; the other may then group thousands
 * @param headerLine the line of column names, counted from 1, or 0 where there is none
 * @param textAsMissing whether text in a column of numbers is read as NaN, in place of being an error
 */
public record TableFormat(
        Optional<Charset> encoding,
        Optional<Character> separator,
        Optional<Character> decimalMark,
        Optional<Integer> headerLine,
        boolean textAsMissing) {
    /** Works everything out, and refuses text in a column of numbers. */
    public static final TableFormat AUTOMATIC =
            new TableFormat(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);

    public TableFormat {
        if (separator
                .filter(c -> Character.isLetterOrDigit(c) || "\"\r\n.+-#".indexOf(c) >= 0)
                .isPresent()) {
            throw new InputException("'" + separator.get() + "' cannot separate cells");
        }
        if (decimalMark.filter(c -> c != '.' && c != ',').isPresent()) {
            throw new InputException("the decimal mark is a point or a comma, not '" + decimalMark.get() + "'");
        }
        if (headerLine.filter(line -> line < 0).isPresent()) {
            throw new InputException("the header's line is counted from 1, or is 0 for none");
        }
    }

    public TableFormat withEncoding(Charset charset) {
        return new TableFormat(Optional.of(charset), separator, decimalMark, headerLine, textAsMissing);
    }

    public TableFormat withSeparator(char character) {
        return new TableFormat(encoding, Optional.of(character), decimalMark, headerLine, textAsMissing);
    }

    public TableFormat withDecimalMark(char mark) {
        return new TableFormat(encoding, separator, Optional.of(mark), headerLine, textAsMissing);
    }

    public TableFormat withHeaderLine(int line) {
        return new TableFormat(encoding, separator, decimalMark, Optional.of(line), textAsMissing);
    }

    public TableFormat withTextAsMissing(boolean missing) {
        return new TableFormat(encoding, separator, decimalMark, headerLine, missing);
    }

    /** Written out for a quick start, as CONTRIBUTING.md explains. */
    @Override
    public boolean equals(Object other) {
        return other instanceof TableFormat that && components().equals(that.components());
    }

    @Override
    public int hashCode() {
        return components().hashCode();
    }

    private List<Object> components() {
        return List.of(encoding, separator, decimalMark, headerLine, textAsMissing);
    }
}
