package org.coldbench.charts.slice;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.fitting.DataFormulas;
import org.coldbench.solver.NetworkMatrix;

/** S parameters for a table that holds a whole impedance matrix and not them. */
final class Scattering {
    private Scattering() {}

    /** Whether a name has the form of an entry of S. */
    static boolean isEntry(String name) {
        return name.matches("s(\\d\\d|\\d+_\\d+)");
    }

    /** The entries of S that can be found from a table, row by row. */
    static List<String> derivable(Dataset data) {
        Set<String> stored = Set.copyOf(DataFormulas.variables(data));
        int ports = (int) Math.round(Math.sqrt(stored.stream()
                .filter(name -> name.matches("z(\\d\\d|\\d+_\\d+)"))
                .count()));
        boolean whole = stored.containsAll(entries("z", ports)) && Collections.disjoint(stored, entries("s", ports));
        return whole ? entries("s", ports) : List.of();
    }

    /** The real and imaginary parts of some {@link #derivable} entries, on some rows. */
    static List<Column> columns(Dataset data, int[] rows, Collection<String> wanted, double referenceOhms) {
        List<String> all = derivable(data);
        int ports = (int) Math.round(Math.sqrt(all.size()));
        double[][] z = entries("z", ports).stream()
                .flatMap(entry -> Stream.of(data.values("re_" + entry), data.values("im_" + entry)))
                .toArray(double[][]::new);
        int[] places = wanted.stream().mapToInt(all::indexOf).toArray();
        double[][] parts = new double[2 * places.length][rows.length];
        double[] matrix = new double[z.length];
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < z.length; k++) {
                matrix[k] = z[k][rows[i]];
            }
            NetworkMatrix s = NetworkMatrix.of(ports, matrix).toScattering(referenceOhms);
            for (int k = 0; k < places.length; k++) {
                parts[2 * k][i] = s.re(places[k] / ports, places[k] % ports);
                parts[2 * k + 1][i] = s.im(places[k] / ports, places[k] % ports);
            }
        }
        return IntStream.range(0, parts.length)
                .mapToObj(k -> Column.of((k % 2 == 0 ? "re_" : "im_") + all.get(places[k / 2]), parts[k]))
                .toList();
    }

    private static List<String> entries(String symbol, int ports) {
        return IntStream.range(0, ports * ports)
                .mapToObj(k -> NetworkMatrix.entryName(symbol, k / ports, k % ports, ports))
                .toList();
    }
}
