package org.coldbench.solver.spectral;

import static org.coldbench.solver.spectral.ColdShape.K;

import org.coldbench.solver.FreeSpace;

/**
 * The dipole's Galerkin equations on a {@link DipoleMesh}:
 *
 * <pre>
 * Zᵢⱼ = (jkη / 4π) ∫∫ [fᵢ(s) fⱼ(s′) − fᵢ′(s) fⱼ′(s′) / k²] G(s − s′) ds ds′
 * </pre>
 *
 * with G from {@link ElementIntegrals}. Each basis function is mirrored about the centre, evenly or oddly, so the matrix
 * falls into two of half the size.
 */
final class GalerkinDipole implements DipoleBlock {
    /** The mirrored halves contribute equally to every integral. */
    private static final double HALVES = 2;

    private static final double SCALE = HALVES * K * FreeSpace.IMPEDANCE / (4 * Math.PI);

    private final DipoleMesh mesh;
    private final double gap;
    private final SymmetricMatrix[] matrices = new SymmetricMatrix[2];
    private final Gauss rule;
    private final double[][] weightedShapes;

    /** Fills the matrices. The field is sampled at {@code fieldPointsPerElement} Gauss points of each element. */
    GalerkinDipole(DipoleMesh mesh, double radius, double gap, int fieldPointsPerElement) {
        this.mesh = mesh;
        this.gap = gap;
        rule = Gauss.of(fieldPointsPerElement);
        weightedShapes = new double[mesh.degree() + 1][rule.size()];
        double[] legendre = new double[mesh.degree() + 1];
        for (int q = 0; q < rule.size(); q++) {
            Polynomials.legendre(2 * rule.nodes()[q] - 1, legendre);
            for (int shape = 0; shape <= mesh.degree(); shape++) {
                weightedShapes[shape][q] = HALVES * rule.weights()[q] * mesh.shape(shape, legendre);
            }
        }
        for (Parity parity : Parity.values()) {
            matrices[parity.ordinal()] = new SymmetricMatrix(mesh.unknowns(parity));
        }
        fill(new ElementIntegrals(radius, mesh.degree()));
    }

    private void fill(ElementIntegrals moments) {
        for (int i = 0; i < mesh.elements(); i++) {
            for (int j = 0; j <= i; j++) {
                if (i == j) {
                    moments.ofSelf(mesh.length(i));
                } else {
                    moments.ofPair(mesh.length(i), mesh.length(j), mesh.start(i) - mesh.start(j + 1));
                }
                double[][] directRe = reactions(moments.re(), i, j, false);
                double[][] directIm = reactions(moments.im(), i, j, false);
                moments.ofPair(mesh.length(i), mesh.length(j), mesh.start(i) + mesh.start(j));
                double[][] mirrorRe = reactions(moments.re(), i, j, true);
                double[][] mirrorIm = reactions(moments.im(), i, j, true);
                for (Parity parity : Parity.values()) {
                    scatter(i, j, parity, directRe, directIm, 1);
                    scatter(i, j, parity, mirrorRe, mirrorIm, parity.sign());
                }
            }
        }
    }

    /** The bracket of the integrand, for each pair of shape functions. Mirroring reverses the second's direction. */
    private double[][] reactions(double[][] moments, int i, int j, boolean mirrored) {
        int shapes = mesh.degree() + 1;
        double[][] values = new double[shapes][shapes];
        double[][] slopes = new double[shapes][shapes];
        for (int m = 0; m < shapes; m++) {
            double[] row = moments[m].clone();
            for (int n = 1; mirrored && n < shapes; n += 2) {
                row[n] = -row[n];
            }
            for (int b = 0; b < shapes; b++) {
                values[b][m] = mesh.shape(b, row);
                slopes[b][m] = mirrored ? -mesh.slope(j, b, row) : mesh.slope(j, b, row);
            }
        }
        double[][] reactions = new double[shapes][shapes];
        for (int a = 0; a < shapes; a++) {
            for (int b = 0; b < shapes; b++) {
                reactions[a][b] = mesh.shape(a, values[b]) - mesh.slope(i, a, slopes[b]) / (K * K);
            }
        }
        return reactions;
    }

    private void scatter(int i, int j, Parity parity, double[][] re, double[][] im, double sign) {
        for (int a = 0; a < re.length; a++) {
            for (int b = 0; b < re.length; b++) {
                int row = mesh.unknown(i, a, parity);
                int column = mesh.unknown(j, b, parity);
                if (column >= 0 && row >= column) {
                    // Neighbours share a hat, whose diagonal entry takes this pair of elements in both orders.
                    double factor = SCALE * sign * (row == column && i != j ? 2 : 1);
                    matrices[parity.ordinal()].add(row, column, -factor * im[a][b], factor * re[a][b]);
                }
            }
        }
    }

    DipoleMesh mesh() {
        return mesh;
    }

    @Override
    public double[] fieldPoints() {
        double[] points = new double[mesh.elements() * rule.size()];
        for (int p = 0; p < points.length; p++) {
            int element = p / rule.size();
            points[p] = mesh.start(element) + mesh.length(element) * rule.nodes()[p % rule.size()];
        }
        return points;
    }

    @Override
    public SymmetricMatrix matrix(Parity parity) {
        SymmetricMatrix copy = new SymmetricMatrix(mesh.unknowns(parity));
        copy.add(1, matrices[parity.ordinal()]);
        return copy;
    }

    @Override
    public ComplexVector feed() {
        double[] points = fieldPoints();
        ComplexVector field = new ComplexVector(points.length);
        for (int p = 0; p < points.length; p++) {
            field.re()[p] = points[p] < gap / 2 ? 1 / gap : 0;
        }
        return react(field, Parity.EVEN);
    }

    @Override
    public ComplexVector react(ComplexVector field, Parity parity) {
        ComplexVector reaction = new ComplexVector(mesh.unknowns(parity));
        for (int element = 0; element < mesh.elements(); element++) {
            for (int shape = 0; shape <= mesh.degree(); shape++) {
                int unknown = mesh.unknown(element, shape, parity);
                for (int q = 0; unknown >= 0 && q < rule.size(); q++) {
                    double weight = weightedShapes[shape][q] * mesh.length(element);
                    reaction.re()[unknown] += weight * field.re()[element * rule.size() + q];
                    reaction.im()[unknown] += weight * field.im()[element * rule.size() + q];
                }
            }
        }
        return reaction;
    }
}
