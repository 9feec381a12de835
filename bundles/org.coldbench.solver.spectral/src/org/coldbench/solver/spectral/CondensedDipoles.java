package org.coldbench.solver.spectral;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Small stand-ins for all the dipoles in one band of lengths.
 *
 * <p>Unless the loop is very near, its field along each half of the dipole is a polynomial of low degree. The loop then
 * sees only a few moments of the current: its integral against each Lagrange polynomial. With those as the columns of B,
 * eliminating everything else turns the Galerkin matrix D and the feed v into
 *
 * <pre>
 * D′ = (BᵀD⁻¹B)⁻¹,   v′ = D′ BᵀD⁻¹v,   and a leftover admittance vᵀD⁻¹v − v′ᵀ BᵀD⁻¹v.
 * </pre>
 *
 * Unlike D⁻¹, these have no poles at the dipole's resonances, so they are interpolated over the band from a few
 * Chebyshev lengths.
 */
final class CondensedDipoles {
    /** Bands are octaves of the length outside the gap up to this, in wavelengths, and are this wide from there on. */
    private static final double WIDEST_BAND = 0.5;

    /** The mesh has at least this many unknowns for each moment, or the condensed matrix would be nearly singular. */
    private static final double UNKNOWNS_PER_MOMENT = 1.5;

    private final int fieldPoints;
    private final double[] lengths;
    private final SymmetricMatrix[][] matrices;
    private final ComplexVector[] feeds;
    private final ComplexVector leftovers;

    /** Dipoles that differ only in their length, which exceeds the gap by between {@code low} and {@code high}. */
    record Band(double radius, double gap, double low, double high, int fieldPoints, Resolution resolution) {
        static Band of(ColdShape.Dipole dipole, int fieldPoints, Resolution resolution) {
            double outside = dipole.length() - dipole.gap();
            double width = Math.min(WIDEST_BAND, Math.scalb(1.0, Math.getExponent(outside)));
            double low = Math.floor(outside / width) * width;
            return new Band(dipole.radius(), dipole.gap(), low, low + width, fieldPoints, resolution);
        }
    }

    CondensedDipoles(Band band) {
        fieldPoints = band.fieldPoints();
        lengths = new double[band.resolution().lengthNodes()];
        matrices = new SymmetricMatrix[2][lengths.length];
        feeds = new ComplexVector[lengths.length];
        leftovers = new ComplexVector(lengths.length);
        int degree = band.resolution().degree();
        ColdShape.Dipole longest = new ColdShape.Dipole(band.gap() + band.high(), band.radius(), band.gap());
        double element = longest.length() / 2 * degree / (UNKNOWNS_PER_MOMENT * fieldPoints);
        DipoleMesh mesh = DipoleMesh.of(longest, band.resolution(), element, List.of());
        for (int node = 0; node < lengths.length; node++) {
            double share = (1 - Math.cos(Math.PI * (node + 0.5) / lengths.length)) / 2;
            lengths[node] = band.gap() + band.low() + share * (band.high() - band.low());
            condense(
                    node,
                    new GalerkinDipole(
                            mesh.stretched(band.gap() / 2, lengths[node] / 2),
                            band.radius(),
                            band.gap(),
                            (degree + fieldPoints + 1) / 2));
        }
    }

    private void condense(int node, GalerkinDipole dipole) {
        List<ComplexVector> polynomials = lagrangePolynomials(dipole);
        for (Parity parity : Parity.values()) {
            SymmetricMatrix factor = dipole.matrix(parity);
            factor.factorise();
            List<ComplexVector> moments =
                    polynomials.stream().map(p -> dipole.react(p, parity)).toList();
            moments.forEach(factor::forward);
            ZMatrixRMaj response = dots(moments, moments);
            ZMatrixRMaj condensed = response.copy();
            CommonOps_ZDRM.invert(condensed);
            matrices[parity.ordinal()][node] = symmetric(condensed);
            if (parity == Parity.EVEN) {
                ComplexVector feed = dipole.feed();
                factor.forward(feed);
                ZMatrixRMaj driven = dots(moments, List.of(feed));
                ZMatrixRMaj condensedFeed = new ZMatrixRMaj(fieldPoints, 1);
                CommonOps_ZDRM.solve(response, driven, condensedFeed);
                feeds[node] = vector(condensedFeed);
                leftovers.re()[node] = feed.dotRe(feed) - feeds[node].dotRe(vector(driven));
                leftovers.im()[node] = feed.dotIm(feed) - feeds[node].dotIm(vector(driven));
            }
        }
    }

    /** Each Lagrange polynomial of the Gauss points on the half dipole, sampled at the mesh's own field points. */
    private List<ComplexVector> lagrangePolynomials(GalerkinDipole dipole) {
        double[] points = dipole.fieldPoints();
        List<ComplexVector> polynomials = new ArrayList<>();
        while (polynomials.size() < fieldPoints) {
            polynomials.add(new ComplexVector(points.length));
        }
        for (int p = 0; p < points.length; p++) {
            double[] values = Polynomials.lagrange(
                    Gauss.of(fieldPoints).nodes(), points[p] / dipole.mesh().halfLength());
            for (int i = 0; i < values.length; i++) {
                polynomials.get(i).re()[p] = values[i];
            }
        }
        return polynomials;
    }

    private static ZMatrixRMaj dots(List<ComplexVector> rows, List<ComplexVector> columns) {
        ZMatrixRMaj dots = new ZMatrixRMaj(rows.size(), columns.size());
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                dots.set(i, j, rows.get(i).dotRe(columns.get(j)), rows.get(i).dotIm(columns.get(j)));
            }
        }
        return dots;
    }

    private static SymmetricMatrix symmetric(ZMatrixRMaj matrix) {
        SymmetricMatrix symmetric = new SymmetricMatrix(matrix.numRows);
        for (int i = 0; i < matrix.numRows; i++) {
            for (int j = 0; j <= i; j++) {
                symmetric.add(
                        i,
                        j,
                        (matrix.getReal(i, j) + matrix.getReal(j, i)) / 2,
                        (matrix.getImag(i, j) + matrix.getImag(j, i)) / 2);
            }
        }
        return symmetric;
    }

    private static ComplexVector vector(ZMatrixRMaj column) {
        ComplexVector vector = new ComplexVector(column.numRows);
        for (int i = 0; i < column.numRows; i++) {
            vector.re()[i] = column.getReal(i, 0);
            vector.im()[i] = column.getImag(i, 0);
        }
        return vector;
    }

    /** The stand-in for the dipole of this length. Its unknowns are the moments. */
    DipoleBlock at(double length) {
        return new Interpolated(length);
    }

    private final class Interpolated implements DipoleBlock {
        private final double length;
        private final double[] weights;

        Interpolated(double length) {
            this.length = length;
            weights = Polynomials.lagrange(lengths, length);
        }

        @Override
        public double[] fieldPoints() {
            double[] points = Gauss.of(fieldPoints).nodes().clone();
            for (int p = 0; p < points.length; p++) {
                points[p] *= length / 2;
            }
            return points;
        }

        @Override
        public SymmetricMatrix matrix(Parity parity) {
            SymmetricMatrix matrix = new SymmetricMatrix(fieldPoints);
            for (int node = 0; node < weights.length; node++) {
                matrix.add(weights[node], matrices[parity.ordinal()][node]);
            }
            return matrix;
        }

        @Override
        public ComplexVector feed() {
            ComplexVector feed = new ComplexVector(fieldPoints);
            for (int node = 0; node < weights.length; node++) {
                feed.add(weights[node], feeds[node]);
            }
            return feed;
        }

        @Override
        public Complex leftoverAdmittance() {
            ComplexVector real = new ComplexVector(weights, new double[weights.length]);
            return new Complex(leftovers.dotRe(real), leftovers.dotIm(real));
        }

        @Override
        public ComplexVector react(ComplexVector field, Parity parity) {
            return field;
        }
    }
}
