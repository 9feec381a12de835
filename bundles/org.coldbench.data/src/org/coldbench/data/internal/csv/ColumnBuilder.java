package org.coldbench.data.internal.csv;

import java.util.List;
import org.coldbench.core.InputException;
import org.coldbench.data.Column;
import org.coldbench.data.internal.DoubleList;
import org.coldbench.data.internal.Texts;

/** Gathers one column, and decides at the end whether it is real, complex, text or empty. */
final class ColumnBuilder {
    /** A column is of text if it has this many times more text than numbers. With less, its text is a mistake. */
    private static final int TEXT_MAJORITY = 4;

    private final String source;
    private final Header.Label label;
    private final Numerals numerals;
    private final DoubleList re = new DoubleList();
    private DoubleList im;
    private String unit;
    private int numbers;
    private int missing;
    private int texts;
    private int firstTextLine;
    private String firstText;

    ColumnBuilder(String source, Header.Label label, Numerals numerals) {
        this.source = source;
        this.label = label;
        this.numerals = numerals;
    }

    void add(String raw, int line) {
        double plain = numerals.plainNumber(raw);
        Cell cell = Double.isNaN(plain) ? numerals.parse(raw, line) : Cell.real(plain);
        if (cell.isNumber()) {
            numbers++;
            checkUnit(cell.unit(), raw, line);
        } else if (cell == Cell.MISSING) {
            missing++;
        } else if (cell == Cell.TEXT && texts++ == 0) {
            firstText = raw;
            firstTextLine = line;
        }
        if (im == null && cell.kind() == Cell.Kind.COMPLEX) {
            im = new DoubleList();
            while (im.size() < re.size()) {
                im.add(0);
            }
        }
        re.add(cell.re());
        if (im != null) {
            im.add(cell.im());
        }
    }

    private void checkUnit(String written, String raw, int line) {
        String meant = written.isEmpty() ? label.unit() : written;
        if (unit == null) {
            unit = meant;
        } else if (!unit.equals(meant)) {
            throw InputException.at(
                    source,
                    line,
                    "column '" + label.name() + "': " + Texts.quoted(raw)
                            + " does not have the unit of the cells above (" + (unit.isEmpty() ? "none" : unit)
                            + "); give the whole column one unit");
        }
    }

    /** The column, its two parts if it is complex, or nothing if it holds no numbers. */
    List<Column> finish(boolean textAsMissing, List<String> warnings) {
        String subject = "column '" + label.name() + "'";
        if (texts > TEXT_MAJORITY * numbers) {
            warnings.add(source + ":" + firstTextLine + ": " + subject + " is left out, as it holds text such as "
                    + Texts.quoted(firstText));
            return List.of();
        }
        if (numbers + missing == 0) {
            if (!label.written().isEmpty()) {
                warnings.add(source + ": " + subject + " is left out, as it is empty");
            }
            return List.of();
        }
        if (texts > 0) {
            String reason = subject + ": " + Texts.quoted(firstText) + " " + numerals.complaint(firstText)
                    + (texts > 1 ? " (the first of " + texts + " such cells)" : "");
            if (!textAsMissing) {
                throw InputException.at(
                        source, firstTextLine, reason + "; correct it, or " + TableReader.advice("--text-as-missing"));
            }
            warnings.add(source + ":" + firstTextLine + ": " + reason + ", and is read as missing");
        }
        if (Header.wasReserved(label)) {
            warnings.add(source + ": column '" + label.written() + "' is named '" + label.name()
                    + "', as formulas reserve that word");
        }
        double[] real = re.drain();
        if (im == null) {
            return List.of(column("", real));
        }
        double[] imaginary = im.drain();
        for (int i = 0; i < real.length; i++) {
            imaginary[i] = Double.isNaN(real[i]) ? Double.NaN : imaginary[i];
        }
        return List.of(column("re_", real), column("im_", imaginary));
    }

    private Column column(String prefix, double[] values) {
        return new Column(prefix + label.name(), unit == null ? label.unit() : unit, Column.Role.UNKNOWN, values);
    }
}
