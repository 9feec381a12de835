package org.coldbench.data.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.data.TableFormat;
import org.coldbench.data.TextFiles;

/** Reads a table of text: it works out the layout from the first rows, and then streams the whole file. */
public final class TableReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', Rows.SPACES);
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=([,;|\t:])\"?[\r\n]");
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    /** The sample ends after this many rows with numbers, or this many cells in them, if it has a few rows by then. */
    private static final int SAMPLE_ROWS = 200;

    private static final int SAMPLE_CELLS = 4000;
    private static final int FEWEST_SAMPLE_ROWS = 5;
    private static final int LONGEST_PREAMBLE = 10_000;

    private final Path file;
    private final String source;
    private final Charset encoding;
    private final Layout layout;
    private final Optional<Character> decimalMark;

    private TableReader(Path file, TableFormat known) throws IOException {
        this.file = file;
        this.source = file.toString();
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw InputException.in(file, "cannot be read: it is a pipe or a device; save the table to a file first");
        }
        this.encoding = known.encoding().orElseGet(() -> TextFiles.encoding(file));
        String sample = sample();
        if (sample.isBlank()) {
            throw InputException.in(file, "is empty");
        }
        Matcher declared = EXCEL_SEPARATOR.matcher(sample);
        List<Character> separators = known.separator()
                .map(List::of)
                .orElse(declared.lookingAt() ? List.of(declared.group(1).charAt(0)) : SEPARATORS);
        Layout best = null;
        for (char separator : separators) {
            // Under the semicolon, a single column with decimal commas stays whole.
            boolean present = sample.indexOf(separator) >= 0 || separator == ';';
            if (best == null || (separator == Rows.SPACES ? !best.isConvincing() : present)) {
                Layout candidate = new Layout(separator, firstRows(sample, separator), known.headerLine());
                best = best == null || Layout.PLAUSIBILITY.compare(candidate, best) > 0 ? candidate : best;
            }
        }
        this.layout = best;
        this.decimalMark = known.decimalMark().or(() -> Numerals.markShownBy(layout.body()));
    }

    /** The format with all that the first rows show filled in. */
    public static TableFormat detect(Path file, TableFormat known) {
        try {
            TableReader reader = new TableReader(file, known);
            return new TableFormat(
                    Optional.of(reader.encoding),
                    Optional.of(reader.layout.separator()),
                    reader.decimalMark,
                    Optional.of(reader.layout.names().map(Row::line).orElse(0)),
                    known.textAsMissing());
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Reads up to a number of rows. */
    public static Dataset read(Path file, TableFormat known, int mostRows) {
        try {
            return new TableReader(file, known).read(known, mostRows);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** How a user overrules the reader. */
    static String advice(String option) {
        return "say how to read it with 'coldbench convert " + option + "' or File > Import Data";
    }

    private String sample() throws IOException {
        try (Reader text = TextFiles.open(file, encoding)) {
            StringBuilder sample = new StringBuilder();
            char[] buffer = new char[1 << 14];
            for (int read = text.read(buffer); read > 0; read = text.read(buffer)) {
                if (sample.append(buffer, 0, read).length() >= SAMPLE_CHARACTERS) {
                    int lastEnd = Math.max(sample.lastIndexOf("\n"), sample.lastIndexOf("\r"));
                    return sample.substring(0, lastEnd > 0 ? lastEnd : sample.length());
                }
            }
            return sample.toString();
        }
    }

    private List<Row> firstRows(String sample, char separator) throws IOException {
        List<Row> first = new ArrayList<>();
        Rows rows = Rows.of(new StringReader(sample), separator, source);
        int numericRows = 0;
        int cells = 0;
        for (Row row = rows.next(); row != null && first.size() < LONGEST_PREAMBLE; row = rows.next()) {
            if (row.width() > 0) {
                first.add(row);
            }
            if (!row.isComment()
                    && row.cells().stream()
                            .anyMatch(cell -> Numerals.lenient(cell).isNumber())) {
                cells += row.cells().size();
                if (++numericRows >= SAMPLE_ROWS || cells >= SAMPLE_CELLS && numericRows >= FEWEST_SAMPLE_ROWS) {
                    break;
                }
            }
        }
        return first;
    }

    private Dataset read(TableFormat known, int mostRows) throws IOException {
        if (known.headerLine().orElse(0) > 0 && layout.names().isEmpty()) {
            throw InputException.at(file, known.headerLine().get(), "there is no header on this line");
        }
        if (layout.numeric().isEmpty()) {
            throw InputException.in(
                    file,
                    "has no row of numbers"
                            + (Files.size(file) > LONGEST_PREAMBLE
                                    ? " in its first " + LONGEST_PREAMBLE + " lines or first MiB"
                                    : ""));
        }
        List<String> warnings = new ArrayList<>();
        Numerals numerals = new Numerals(
                source, layout.separator(), decimalMark, known.decimalMark().isPresent(), warnings);
        TableBuilder table = new TableBuilder(source, layout, numerals, warnings);
        int firstLine = layout.body().get(0).line();
        try (Reader text = TextFiles.open(file, encoding)) {
            Rows rows = Rows.of(text, layout.separator(), source);
            for (Row row = rows.next(); row != null && table.rowCount() < mostRows; row = rows.next()) {
                if (row.line() >= firstLine) {
                    table.add(row);
                }
            }
        }
        List<Column> columns = table.finishColumns(known.textAsMissing());
        if (columns.isEmpty()) {
            throw InputException.in(file, "has no column of numbers");
        }
        warnOfGuesses(known, warnings);
        return new Dataset(source, Sidecar.describe(file, columns, warnings), table.finishLines(), warnings);
    }

    private void warnOfGuesses(TableFormat known, List<String> warnings) {
        if (layout.names().isEmpty()) {
            if (known.headerLine().isEmpty()) {
                warnings.add(source + ": there is no header, so the columns are named column_1, column_2 and so on");
            }
            return;
        }
        Row names = layout.names().get();
        String place = source + ":" + names.line() + ": ";
        if (known.headerLine().isEmpty()
                && names.cells().stream()
                        .anyMatch(cell -> Numerals.lenient(cell).isNumber())) {
            warnings.add(place + "this row is taken as the header, though it holds numbers");
        }
        // Western code pages agree on these signs; any other letter may be from another page.
        boolean foreign =
                names.cells().stream().anyMatch(cell -> cell.chars().anyMatch(c -> c > '~' && "°µ".indexOf(c) < 0));
        if (foreign && known.encoding().isEmpty() && !encoding.name().startsWith("UTF")) {
            warnings.add(place + "the file is not Unicode, and is read as " + encoding.name()
                    + "; if the names look wrong, " + advice("--encoding"));
        }
    }
}
