package org.coldbench.solver;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** An immutable, square, complex matrix over a network's ports: Z, Y or S. Ports are counted from 0. */
public final class NetworkMatrix {
    private final int ports;
    private final double[] entries;

    private NetworkMatrix(int ports, double[] entries) {
        this.ports = ports;
        this.entries = entries;
    }

    /** The matrix with these entries, row by row, each as its real and then its imaginary part. */
    public static NetworkMatrix of(int ports, double... entries) {
        if (entries.length != 2 * ports * ports) {
            throw new IllegalArgumentException(entries.length + " numbers do not fill a matrix of " + ports + " ports");
        }
        return new NetworkMatrix(ports, entries.clone());
    }

    /** The name of an entry as columns spell it: {@code z12}, or {@code z1_2} from ten ports on. */
    public static String entryName(String symbol, int row, int column, int ports) {
        return symbol + (row + 1) + (ports < 10 ? "" : "_") + (column + 1);
    }

    public int ports() {
        return ports;
    }

    public double re(int row, int column) {
        return entries[2 * (row * ports + column)];
    }

    public double im(int row, int column) {
        return entries[2 * (row * ports + column) + 1];
    }

    public Complex get(int row, int column) {
        return new Complex(re(row, column), im(row, column));
    }

    /** Whether no entry is NaN or infinite. */
    public boolean isFinite() {
        for (double entry : entries) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    /** Y from Z, or Z from Y. A singular matrix gives one that is not {@linkplain #isFinite() finite}. */
    public NetworkMatrix inverse() {
        if (ports == 1) {
            // Starting EJML would be a twentieth of a small command.
            double squared = entries[0] * entries[0] + entries[1] * entries[1];
            return new NetworkMatrix(1, new double[] {entries[0] / squared, -entries[1] / squared});
        }
        ZMatrixRMaj inverse = new ZMatrixRMaj(ports, ports, true, entries);
        if (!CommonOps_ZDRM.invert(inverse)) {
            Arrays.fill(inverse.data, Double.NaN);
        }
        return new NetworkMatrix(ports, inverse.data);
    }

    /** S = I − 2 R (Z + R I)⁻¹ from this impedance matrix, for the same reference resistance R at every port. */
    public NetworkMatrix toScattering(double referenceOhms) {
        return scaledPlusIdentity(1, referenceOhms).inverse().scaledPlusIdentity(-2 * referenceOhms, 1);
    }

    /** The matrix {@code scale · this + diagonal · I}. */
    public NetworkMatrix scaledPlusIdentity(double scale, double diagonal) {
        double[] result = new double[entries.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = scale * entries[i];
        }
        for (int port = 0; port < ports; port++) {
            result[2 * (port * ports + port)] += diagonal;
        }
        return new NetworkMatrix(ports, result);
    }

    /** The product with a column vector: currents from voltages, if this is Y. */
    public Complex[] times(Complex... vector) {
        Complex[] product = new Complex[ports];
        for (int row = 0; row < ports; row++) {
            product[row] = Complex.ZERO;
            for (int column = 0; column < ports; column++) {
                product[row] = product[row].add(get(row, column).multiply(vector[column]));
            }
        }
        return product;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NetworkMatrix matrix && Arrays.equals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.toString(entries);
    }
}
