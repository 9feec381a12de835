package org.coldbench.fitting.discovery.internal.stepwise;

import java.util.List;
import org.coldbench.fitting.discovery.internal.numeric.ComplexColumn;

/**
 * Places in a formula at which the atoms φ of any {@link Dictionary} can be tried. Each has a direction d, by which a
 * term there is multiplied. The columns are laid out so that one product of matrices gives q·(d·φ) and q·(j·d·φ) for
 * every place, every atom, and every q of the basis and the residual.
 */
final class Screen {
    private final int perPlace;
    private final double[] units;
    private final float[][] columns;
    private final float[][] squares;

    /**
     * Lays out at least one direction.
     *
     * @param basis orthonormal columns that span what the formula can already do
     * @param residual orthogonal to the basis
     */
    Screen(List<ComplexColumn> directions, List<ComplexColumn> basis, ComplexColumn residual) {
        int rows = residual.rows();
        perPlace = basis.size() + 1;
        units = new double[directions.size()];
        columns = new float[2 * rows][2 * perPlace * units.length];
        squares = new float[rows][units.length];
        double misfit = Math.sqrt(residual.dot(residual));
        for (int place = 0; place < units.length; place++) {
            ComplexColumn d = directions.get(place);
            double length = Math.sqrt(d.dot(d));
            if (length * misfit > 0 && Double.isFinite(length * misfit)) {
                units[place] = misfit / length;
                for (int b = 0; b < basis.size(); b++) {
                    fill(column(place, b), d, basis.get(b), 1 / length);
                }
                fill(column(place, basis.size()), d, residual, 1 / (length * misfit));
                for (int i = 0; i < rows; i++) {
                    squares[i][place] = single(Math.pow(d.abs(i) / length, 2));
                }
            }
        }
    }

    private void fill(int column, ComplexColumn d, ComplexColumn q, double scale) {
        for (int i = 0; i < d.rows(); i++) {
            float real = single(scale * (q.re()[i] * d.re()[i] + q.im()[i] * d.im()[i]));
            float imaginary = single(scale * (q.im()[i] * d.re()[i] - q.re()[i] * d.im()[i]));
            columns[i][column] = real;
            columns[i][column + 1] = imaginary;
            columns[d.rows() + i][column] = imaginary;
            columns[d.rows() + i][column + 1] = -real;
        }
    }

    /** Drops what is negligible, as arithmetic on subnormal numbers is very slow. */
    static float single(double value) {
        return Math.abs(value) < 1e-7 ? 0 : (float) value;
    }

    int places() {
        return units.length;
    }

    int basisSize() {
        return perPlace - 1;
    }

    /** The residual's length over the direction's, or 0 where either has none. */
    double unit(int place) {
        return units[place];
    }

    /** The column for a member of the basis, or after those for the residual. The next one is for j times the atom. */
    int column(int place, int member) {
        return 2 * (place * perPlace + member);
    }

    /** The rows for the atoms' real parts, and then those for their imaginary parts. */
    float[][] columns() {
        return columns;
    }

    /** |d|² for each place. */
    float[][] squares() {
        return squares;
    }
}
