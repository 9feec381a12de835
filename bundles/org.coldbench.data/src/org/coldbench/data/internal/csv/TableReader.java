package org.coldbench.data.internal.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coldbench.core.FileErrors;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.data.TextFiles;

/** Reads a header row followed by rows of numbers. */
public final class TableReader {
    private TableReader() {}

    /** Reads a whole file. */
    public static Dataset read(Path file) {
        List<String> names = new ArrayList<>();
        List<DoubleStream.Builder> values = new ArrayList<>();
        IntStream.Builder lines = IntStream.builder();
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().ofCsvRecord(TextFiles.open(file, TextFiles.encoding(file)))) {
            for (CsvRecord row : csv) {
                if (names.isEmpty()) {
                    names.addAll(row.getFields());
                    names.forEach(name -> values.add(DoubleStream.builder()));
                    continue;
                }
                int line = (int) row.getStartingLineNumber();
                lines.add(line);
                for (int i = 0; i < names.size(); i++) {
                    try {
                        values.get(i).add(NumberInput.parseDouble(row.getField(i), true));
                    } catch (NumberFormatException e) {
                        throw InputException.at(file, line, "'" + row.getField(i) + "' is not a number");
                    }
                }
            }
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (CsvParseException e) {
            throw InputException.in(file, e.getMessage());
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            columns.add(Column.of(names.get(i), values.get(i).build().toArray()));
        }
        List<String> warnings = new ArrayList<>();
        return new Dataset(
                file.toString(),
                Sidecar.describe(file, columns, warnings),
                lines.build().toArray(),
                warnings);
    }
}
