package org.coldbench.solver.spectral;

/**
 * A complex symmetric matrix, stored as its lower triangle, and its factorisation A = L Lᵀ.
 *
 * <p>A sweep factorises two of these, of about a dozen rows, at every point. That is why they are not EJML's, which has
 * no complex symmetric factorisation. No pivoting is needed: the real part of an impedance matrix is positive
 * semidefinite, so radiation keeps every pivot away from zero.
 */
final class SymmetricMatrix {
    private final int size;
    private final double[] re;
    private final double[] im;

    SymmetricMatrix(int size) {
        this.size = size;
        re = new double[start(size)];
        im = new double[start(size)];
    }

    private static int start(int row) {
        return row * (row + 1) / 2;
    }

    int size() {
        return size;
    }

    double re(int row, int column) {
        return re[start(Math.max(row, column)) + Math.min(row, column)];
    }

    double im(int row, int column) {
        return im[start(Math.max(row, column)) + Math.min(row, column)];
    }

    /** Adds to an entry on or below the diagonal. */
    void add(int row, int column, double real, double imaginary) {
        re[start(row) + column] += real;
        im[start(row) + column] += imaginary;
    }

    /** Adds {@code factor · other}. */
    void add(double factor, SymmetricMatrix other) {
        new ComplexVector(re, im).add(factor, new ComplexVector(other.re, other.im));
    }

    /** Subtracts a bᵀ, where b is a multiple of a. */
    void subtractOuter(ComplexVector a, ComplexVector b) {
        double[] bRe = b.re();
        double[] bIm = b.im();
        for (int i = 0; i < size; i++) {
            double aRe = a.re()[i];
            double aIm = a.im()[i];
            int row = start(i);
            for (int j = 0; j <= i; j++) {
                re[row + j] -= aRe * bRe[j] - aIm * bIm[j];
                im[row + j] -= aRe * bIm[j] + aIm * bRe[j];
            }
        }
    }

    /** Replaces the matrix by L, with the reciprocal of each diagonal entry in its place. */
    void factorise() {
        for (int i = 0; i < size; i++) {
            int row = start(i);
            substitute(re, im, row, i);
            double pivotRe = re[row + i];
            double pivotIm = im[row + i];
            for (int k = row; k < row + i; k++) {
                pivotRe -= re[k] * re[k] - im[k] * im[k];
                pivotIm -= 2 * re[k] * im[k];
            }
            double modulus = Math.sqrt(pivotRe * pivotRe + pivotIm * pivotIm);
            double larger = Math.sqrt((modulus + Math.abs(pivotRe)) / 2);
            double smaller = pivotIm / (2 * larger);
            re[row + i] = (pivotRe >= 0 ? larger : smaller) / modulus;
            im[row + i] = -(pivotRe >= 0 ? smaller : larger) / modulus;
        }
    }

    /** Replaces b by L⁻¹ b, so that aᵀ A⁻¹ b is the dot product of two such vectors. */
    void forward(ComplexVector b) {
        substitute(b.re(), b.im(), 0, size);
    }

    /** Replaces y by L⁻ᵀ y, which after {@link #forward} completes the solution of A x = b. */
    void backward(ComplexVector y) {
        for (int i = size - 1; i >= 0; i--) {
            int row = start(i);
            double xRe = y.re()[i] * re[row + i] - y.im()[i] * im[row + i];
            double xIm = y.re()[i] * im[row + i] + y.im()[i] * re[row + i];
            y.re()[i] = xRe;
            y.im()[i] = xIm;
            for (int k = 0; k < i; k++) {
                y.re()[k] -= re[row + k] * xRe - im[row + k] * xIm;
                y.im()[k] -= re[row + k] * xIm + im[row + k] * xRe;
            }
        }
    }

    /** Forward substitution with the first {@code count} rows of L, on the entries of b from {@code offset} on. */
    private void substitute(double[] bRe, double[] bIm, int offset, int count) {
        for (int i = 0; i < count; i++) {
            int row = start(i);
            double sumRe = bRe[offset + i];
            double sumIm = bIm[offset + i];
            for (int k = 0; k < i; k++) {
                sumRe -= re[row + k] * bRe[offset + k] - im[row + k] * bIm[offset + k];
                sumIm -= re[row + k] * bIm[offset + k] + im[row + k] * bRe[offset + k];
            }
            bRe[offset + i] = sumRe * re[row + i] - sumIm * im[row + i];
            bIm[offset + i] = sumRe * im[row + i] + sumIm * re[row + i];
        }
    }
}
