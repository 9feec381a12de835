package org.coldbench.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.coldbench.core.AtomicFiles;
import org.coldbench.core.FileErrors;

/** The files beside a report: its tables and figures. Any thread may write a figure. */
final class Attachments {
    /** The names that a report gives its files. No other file in these folders is ever removed. */
    private static final Pattern OURS = Pattern.compile("figure-\\d{2,}\\.(svg|png)|table-\\d{2,}-[a-z]+\\.(csv|tex)");

    private final Path figures;
    private final Path tables;
    private final Set<Path> written = new HashSet<>();
    private int tableCount;

    Attachments(Path folder) {
        this.figures = folder.resolve("figures");
        this.tables = folder.resolve("tables");
    }

    /** Gives a table the next number, writes its files, and returns it for the page. */
    Html table(Table table) {
        String stem = String.format(Locale.ROOT, "table-%02d-%s", ++tableCount, table.name());
        AtomicFiles.write(keep(tables.resolve(stem + ".csv")), table.csv());
        AtomicFiles.write(keep(tables.resolve(stem + ".tex")), table.latex());
        return table.html(tableCount);
    }

    void figure(int number, String svg, byte[] png) {
        String stem = String.format(Locale.ROOT, "figure-%02d", number);
        AtomicFiles.write(keep(figures.resolve(stem + ".svg")), svg);
        AtomicFiles.write(keep(figures.resolve(stem + ".png")), out -> out.write(png));
    }

    private synchronized Path keep(Path file) {
        written.add(file);
        return file;
    }

    /** Removes what an earlier report left and this one lacks, which would pass for this run's. */
    synchronized void removeStale() {
        for (Path folder : Set.of(figures, tables)) {
            if (!Files.isDirectory(folder)) {
                continue;
            }
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    if (OURS.matcher(file.getFileName().toString()).matches() && !written.contains(file)) {
                        Files.deleteIfExists(file);
                    }
                }
            } catch (IOException e) {
                throw FileErrors.writing(folder, e);
            }
        }
    }
}
