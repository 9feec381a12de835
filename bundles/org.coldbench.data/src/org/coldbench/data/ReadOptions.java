package org.coldbench.data;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.coldbench.core.InputException;
import org.coldbench.core.Suggestions;

/** All that a user can tell the reader of a table: its layout, which block to take, and what to call the columns. */
public final class ReadOptions {
    /** Works everything out, and refuses text in a column of numbers. */
    public static final ReadOptions AUTOMATIC = new ReadOptions(
            TableFormat.AUTOMATIC,
            OptionalInt.empty(),
            List.of(),
            option -> "'coldbench convert --" + option + "' or File > Import Data");

    /**
     * Reads text in a column of numbers as NaN, with a warning. This suits work that checks the values which it uses,
     * as a fit does, because a bad cell elsewhere then stops nothing.
     */
    public static final ReadOptions TOLERANT = AUTOMATIC.withTextAsMissing(true);

    /** The options that {@link #with} takes, as the command line spells them. */
    public static final List<String> OPTIONS =
            List.of("encoding", "separator", "decimal", "header-line", "block", "names");

    private final TableFormat format;
    private final OptionalInt block;
    private final List<String> names;
    private final UnaryOperator<String> wording;

    private ReadOptions(TableFormat format, OptionalInt block, List<String> names, UnaryOperator<String> wording) {
        this.format = format;
        this.block = block;
        this.names = names;
        this.wording = wording;
    }

    public TableFormat format() {
        return format;
    }

    /** The one block to read, counted from 1, or empty for all. */
    public OptionalInt block() {
        return block;
    }

    /** Headings for the columns that are read, in order, or none. An empty one leaves its column as it is. */
    public List<String> names() {
        return names;
    }

    /** What messages call an option, such as {@code header-line}. */
    public String describe(String option) {
        return wording.apply(option);
    }

    /** Whether the reader is told nothing. */
    public boolean isAutomatic() {
        return format.equals(TableFormat.AUTOMATIC) && block.isEmpty() && names.isEmpty();
    }

    public ReadOptions withFormat(TableFormat other) {
        return new ReadOptions(other, block, names, wording);
    }

    public ReadOptions withTextAsMissing(boolean missing) {
        return withFormat(format.withTextAsMissing(missing));
    }

    public ReadOptions withBlock(int number) {
        if (number < 1) {
            throw new InputException("blocks are counted from 1");
        }
        return new ReadOptions(format, OptionalInt.of(number), names, wording);
    }

    /** A copy with headings between commas. A comma in brackets, as in {@code S(1,1)}, is a part of its heading. */
    public ReadOptions withNames(String headings) {
        List<String> list = headings.isBlank() ? List.of() : List.of(headings.split(",(?![^(\\[]*+[)\\]])"));
        return new ReadOptions(format, block, list, wording);
    }

    /** A copy whose messages name each option as one front offers it: a flag, a key or a field. */
    public ReadOptions withWording(UnaryOperator<String> words) {
        return new ReadOptions(format, block, names, words);
    }

    /** A copy with one of {@link #OPTIONS} set from a user's text, such as {@code decimal} and {@code comma}. */
    public ReadOptions with(String option, String value) {
        return switch (option) {
            case "encoding" -> withFormat(format.withEncoding(charset(value)));
            case "separator" -> withFormat(format.withSeparator(mark(value)));
            case "decimal" -> withFormat(format.withDecimalMark(mark(value)));
            case "header-line" -> withFormat(format.withHeaderLine(whole(value)));
            case "block" -> withBlock(whole(value));
            case "names" -> withNames(value);
            default ->
                throw new InputException("there is no option '" + option + "'; " + Suggestions.among(option, OPTIONS));
        };
    }

    private static int whole(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException("'" + text + "' is not a whole number");
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "'" + name + "' is not a known encoding; names are like UTF-8, windows-1251 and GBK");
        }
    }

    private static char mark(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "point" -> '.';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                if (name.length() != 1) {
                    throw new InputException(
                            "'" + name + "' is not comma, point, semicolon, tab, space or one character");
                }
                yield name.charAt(0);
            }
        };
    }
}
