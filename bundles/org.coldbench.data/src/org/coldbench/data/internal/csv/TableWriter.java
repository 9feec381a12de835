package org.coldbench.data.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;

/** Writes one header row and then numbers only, each in the shortest form that reads back exactly. */
public final class TableWriter {
    private TableWriter() {}

    /** Writes a table as UTF-8. */
    public static void write(Dataset data, Path file, char separator) {
        List<Column> columns = data.columns();
        AtomicFiles.write(file, out -> {
            try (CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(separator)
                    .lineDelimiter(LineDelimiter.LF)
                    .build(out, StandardCharsets.UTF_8)) {
                csv.writeRecord(data.names());
                String[] cells = new String[columns.size()];
                for (int row = 0; row < data.rowCount(); row++) {
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = Numbers.exact(columns.get(i).values()[row]);
                    }
                    csv.writeRecord(cells);
                }
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
        Sidecar.write(file, columns);
    }
}
