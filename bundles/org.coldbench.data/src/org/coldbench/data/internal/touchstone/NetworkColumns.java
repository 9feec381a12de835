package org.coldbench.data.internal.touchstone;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.ejml.data.ZMatrixRMaj;

/** Finds a network in a dataset: a frequency, and the entries of S or else Z or Y. Case does not matter. */
final class NetworkColumns {
    private static final Pattern FREQUENCY = Pattern.compile("(?:frequency|freq|f)(?:_(\\w+))?");

    private final Dataset data;
    private final Map<String, Column> byName = new HashMap<>();
    private final Quantity quantity;
    private final int ports;
    private final Column[] entries;
    private final double[] references;
    private final double[] megahertz;

    NetworkColumns(Dataset data) {
        this.data = data;
        data.columns().forEach(column -> byName.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column));
        this.megahertz = findFrequency();
        this.quantity = Stream.of(Quantity.S, Quantity.Z, Quantity.Y)
                .filter(kind -> countPorts(kind) > 0)
                .filter(kind -> kind != Quantity.S || !byName.containsKey(NetworkTable.REFERENCE_REACTANCE))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        data.source(),
                        "Touchstone needs the columns re_s11 and im_s11, or re_z11 and im_z11, and so on"));
        this.ports = countPorts(quantity);
        this.entries =
                IntStream.range(0, 2 * ports * ports).mapToObj(this::entry).toArray(Column[]::new);
        this.references = IntStream.range(0, ports).mapToDouble(this::reference).toArray();
    }

    private double[] findFrequency() {
        Column exact = byName.get(NetworkTable.FREQUENCY);
        for (Column column : exact != null ? List.of(exact) : data.columns()) {
            Matcher name = FREQUENCY.matcher(column.name().toLowerCase(Locale.ROOT));
            if (name.matches()) {
                String unit =
                        name.group(1) != null ? name.group(1) : column.unit().toLowerCase(Locale.ROOT);
                Integer power = Options.FREQUENCY_UNITS.get(unit);
                if (power != null) {
                    return IntStream.range(0, data.rowCount())
                            .mapToDouble(row -> Options.shifted(finite(column, row), power))
                            .toArray();
                }
            }
        }
        throw InputException.in(
                data.source(),
                "Touchstone needs a frequency: a column frequency_mhz, as the sweep of a deck has, or one headed like 'Frequency (GHz)'");
    }

    private int countPorts(Quantity kind) {
        int most = 0;
        for (int count = 1; count <= Preamble.MOST_PORTS; count++) {
            boolean there = byName.containsKey("re_" + kind.entry(count - 1, count - 1, count))
                    || byName.containsKey("re_" + kind.entry(count - 1, 0, count));
            most = there ? count : most;
        }
        return most;
    }

    private Column entry(int index) {
        String name = (index % 2 == 0 ? "re_" : "im_") + quantity.entry(index / 2 / ports, index / 2 % ports, ports);
        return Optional.ofNullable(byName.get(name))
                .orElseThrow(() -> InputException.in(data.source(), "a " + ports + "-port needs the column " + name));
    }

    private double reference(int port) {
        Column column = byName.getOrDefault(NetworkTable.referenceOf(port), byName.get(NetworkTable.REFERENCE));
        if (column == null) {
            return Options.USUAL_OHMS;
        }
        double ohms = finite(column, 0);
        if (ohms <= 0 || varies(column)) {
            throw InputException.in(data.source(), column.name() + " must be positive, and the same in every row");
        }
        return ohms;
    }

    int ports() {
        return ports;
    }

    double[] references() {
        return references;
    }

    double megahertz(int row) {
        return megahertz[row];
    }

    /** The rows in order of rising frequency. */
    int[] sortedRows() {
        int[] rows = IntStream.range(0, megahertz.length)
                .boxed()
                .sorted((a, b) -> Double.compare(megahertz[a], megahertz[b]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (megahertz[rows[0]] < 0) {
            throw InputException.at(data.source(), data.line(rows[0]), "the frequency is negative");
        }
        for (int i = 1; i < rows.length; i++) {
            if (megahertz[rows[i]] == megahertz[rows[i - 1]]) {
                throw repeated(rows[i - 1], rows[i]);
            }
        }
        return rows;
    }

    private InputException repeated(int first, int second) {
        String others = data.columns().stream()
                .filter(column ->
                        !column.name().matches("(?i)(re|im)_.*") && column.values()[first] != column.values()[second])
                .findFirst()
                .map(column -> "; keep one value of " + column.name())
                .orElse("");
        return InputException.in(
                data.source(),
                "Touchstone holds one row for each frequency, but " + data.describeRow(first) + " and "
                        + data.describeRow(second) + " are both at " + Numbers.exact(megahertz[first]) + " MHz"
                        + others);
    }

    /** S in one row, for the dataset's own references or for one other at every port. */
    ZMatrixRMaj scattering(int row, double[] wanted) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(ports, ports);
        Arrays.setAll(matrix.data, i -> finite(entries[i], row));
        if (quantity != Quantity.S) {
            matrix = Matrices.scattering(Matrices.normalised(matrix, quantity, wanted, 1), quantity);
        } else if (!Arrays.equals(wanted, references)) {
            matrix = Matrices.renormalised(matrix, references, wanted[0]);
        }
        if (!Matrices.isFinite(matrix)) {
            throw InputException.in(data.source(), data.describeRow(row) + " has no S matrix for this reference");
        }
        return matrix;
    }

    private double finite(Column column, int row) {
        if (!Double.isFinite(column.values()[row])) {
            throw InputException.in(
                    data.source(),
                    data.describeRow(row) + " has no finite " + column.name()
                            + ", and Touchstone has no missing values");
        }
        return column.values()[row];
    }

    private static boolean varies(Column column) {
        return Arrays.stream(column.values()).anyMatch(value -> value != column.values()[0]);
    }
}
