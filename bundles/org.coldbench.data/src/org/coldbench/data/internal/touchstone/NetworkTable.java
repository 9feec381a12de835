package org.coldbench.data.internal.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coldbench.data.Column;
import org.coldbench.data.Dataset;
import org.coldbench.data.internal.DoubleList;
import org.ejml.data.ZMatrixRMaj;

/** Turns the numbers of each frequency into a row of S, Z and, if it is another, the file's own kind of matrix. */
final class NetworkTable {
    static final String FREQUENCY = "frequency_mhz";

    /** These columns are there only where the reference is not 50 Ω, so that S can be written out again. */
    static final String REFERENCE = "reference_ohm";

    static final String REFERENCE_REACTANCE = "reference_reactance_ohm";

    private final String source;
    private final Preamble preamble;
    private final Options options;
    private final int ports;
    private final int[] order;
    private final double[] references;
    private final MixedModes modes;
    private final DoubleList frequencies = new DoubleList();
    private final IntStream.Builder lines = IntStream.builder();
    private final Map<Quantity, DoubleList[]> entries = new EnumMap<>(Quantity.class);

    NetworkTable(String source, Preamble preamble) {
        preamble.checkComplete();
        this.source = source;
        this.preamble = preamble;
        this.options = preamble.options();
        this.ports = preamble.ports();
        this.order = preamble.order();
        this.references = preamble.references();
        this.modes = preamble.mixedModes().orElse(null);
    }

    /** The name of the column that holds one port's reference, where the ports differ. */
    static String referenceOf(int port) {
        return "reference" + (port + 1) + "_ohm";
    }

    /** The count of numbers at each frequency, the frequency included. */
    int recordLength() {
        return 1 + 2 * order.length;
    }

    int rowCount() {
        return frequencies.size();
    }

    void add(double[] record, int line) {
        DoubleList.checkFits(6L * ports * ports * (rowCount() + 1), source, line);
        frequencies.add(options.megahertz(record[0]));
        lines.add(line);
        Quantity quantity = options.quantity();
        double[] own = modes == null ? references : modes.references();
        ZMatrixRMaj written = matrix(record);
        ZMatrixRMaj s = written;
        if (quantity != Quantity.S) {
            // Version 1 writes these in units of the reference, and version 2 in ohms and siemens.
            s = Matrices.scattering(
                    preamble.isVersion2() ? Matrices.normalised(written, quantity, own, 1) : written, quantity);
            if (modes == null) {
                store(quantity, preamble.isVersion2() ? written : Matrices.normalised(written, quantity, own, -1));
            }
        }
        s = modes == null ? s : modes.singleEnded(s);
        store(Quantity.S, s);
        if (quantity != Quantity.Z || modes != null) {
            ZMatrixRMaj z = Matrices.normalised(Matrices.impedance(s), Quantity.Z, references, -1);
            for (int i = 0; i < ports; i++) {
                // For power waves, a reference's reactance acts as if it were a part of the network.
                z.setImag(i, i, z.getImag(i, i) - options.reactance());
            }
            store(Quantity.Z, z);
        }
    }

    private ZMatrixRMaj matrix(double[] record) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(ports, ports);
        for (int i = 0; i < order.length; i++) {
            double re = options.re(record[2 * i + 1], record[2 * i + 2]);
            double im = options.im(record[2 * i + 1], record[2 * i + 2]);
            matrix.set(order[i] / ports, order[i] % ports, re, im);
            if (preamble.isTriangular()) {
                matrix.set(order[i] % ports, order[i] / ports, re, im);
            }
        }
        return matrix;
    }

    private void store(Quantity quantity, ZMatrixRMaj matrix) {
        DoubleList[] lists = entries.computeIfAbsent(
                quantity,
                key -> Stream.generate(DoubleList::new)
                        .limit(matrix.getDataLength())
                        .toArray(DoubleList[]::new));
        for (int i = 0; i < lists.length; i++) {
            lists[i].add(matrix.data[i]);
        }
    }

    Dataset finish(List<String> warnings) {
        int rows = rowCount();
        List<Column> columns =
                new ArrayList<>(List.of(new Column(FREQUENCY, "MHz", Column.Role.INPUT, frequencies.drain())));
        entries.forEach((quantity, lists) -> {
            List<Column> parts = columns(quantity, lists);
            long absent =
                    Arrays.stream(parts.get(0).values()).filter(Double::isNaN).count();
            if (absent < rows) {
                columns.addAll(parts);
            }
            if (absent > 0) {
                warnings.add(source + ": the network has no " + quantity + " matrix"
                        + (absent < rows ? " at " + absent + " of its frequencies, where those columns hold NaN" : ""));
            }
        });
        if (Arrays.stream(references).distinct().count() > 1) {
            IntStream.range(0, ports).forEach(port -> columns.add(constant(referenceOf(port), references[port], rows)));
        } else if (references[0] != Options.USUAL_OHMS) {
            columns.add(constant(REFERENCE, references[0], rows));
        }
        if (options.reactance() != 0) {
            columns.add(constant(REFERENCE_REACTANCE, options.reactance(), rows));
            warnings.add(
                    source + ": the specification allows no complex reference; Z is found by taking S as power waves");
        }
        if (modes != null) {
            warnings.add(source + ": the mixed-mode matrix is converted to single-ended ports");
        }
        return new Dataset(source, columns, lines.build().toArray(), warnings);
    }

    private List<Column> columns(Quantity quantity, DoubleList[] lists) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < lists.length; i++) {
            int row = i / 2 / ports;
            int column = i / 2 % ports;
            String name = (i % 2 == 0 ? "re_" : "im_") + quantity.entry(row, column, ports);
            columns.add(new Column(name, quantity.unit(row, column), Column.Role.OUTPUT, lists[i].drain()));
        }
        return columns;
    }

    private static Column constant(String name, double ohms, int rows) {
        double[] values = new double[rows];
        Arrays.fill(values, ohms);
        return new Column(name, "Ω", Column.Role.OUTPUT, values);
    }
}
