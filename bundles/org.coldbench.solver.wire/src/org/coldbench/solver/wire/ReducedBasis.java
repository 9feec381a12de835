package org.coldbench.solver.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.wire.internal.Vectors;

/**
 * Solves (Σ cₜ Aₜ) x = b in the span of a few real, orthonormal vectors V, as Vᵀ (Σ cₜ Aₜ) V y = Vᵀ b. A real basis keeps
 * the system symmetric and passive, and the error of an admittance is quadratic in the residual: rᵀ Z⁻¹ r.
 *
 * <p>The residual's norm is estimated from its products with a few fixed vectors of random signs. They are projected with
 * the basis, so a solve costs nothing that grows with the mesh.
 */
final class ReducedBasis {
    /** With this many, the squared norm is underestimated tenfold once in 400,000 times. */
    private static final int PROBES = 16;

    /**
     * The most that the squared residual may be, in ohms times the admittance. A missing resonance of ten basis functions
     * and a milliohm would then change that admittance by a thousandth.
     */
    private static final double RESIDUAL_OHMS = 1e-7;

    /** A larger admittance is that of a short circuit, whose error matters only against 50 Ω. */
    private static final double LARGEST_SIEMENS = 0.02;

    /** A vector of which less than this share is new is rounding. */
    private static final double INDEPENDENT = 1e-11;

    /** Beyond this, solving in the basis would cost as much as a small full solve. */
    private static final int MOST_VECTORS = 160;

    private static final TileAlgebra ALGEBRA = new SmallAlgebra();

    /** One term Aₜ. */
    interface Operator {
        /** Adds its product with a real vector to a complex one. */
        void addProduct(double[] vector, double[] sum);
    }

    private final int size;
    private final List<Map<Integer, Double>> sources;

    /** The probes, and then the basis. */
    private final List<double[]> vectors = new ArrayList<>();

    /** Each of those vectors times each source. */
    private final List<double[]> drives = new ArrayList<>();

    /** For each term and each basis vector v, the complex products of A v with the probes and the basis up to v. */
    private final List<List<double[]>> projections = new ArrayList<>();

    ReducedBasis(int size, List<Map<Integer, Double>> sources) {
        this.size = size;
        this.sources = sources;
        Random signs = new Random(size);
        for (int probe = 0; probe < PROBES; probe++) {
            double[] vector = new double[size];
            for (int i = 0; i < size; i++) {
                vector[i] = (signs.nextBoolean() ? 1 : -1) / Math.sqrt(PROBES);
            }
            append(vector);
        }
    }

    private int dimension() {
        return vectors.size() - PROBES;
    }

    /** Adds the real and imaginary parts of some solutions, and says whether the basis grew and is still small. */
    boolean extend(double[][] solutions) {
        int before = dimension();
        for (double[] solution : solutions) {
            for (int part = 0; part < 2 && dimension() <= MOST_VECTORS; part++) {
                double[] vector = new double[size];
                for (int i = 0; i < size; i++) {
                    vector[i] = solution[2 * i + part];
                }
                orthonormalise(vector);
            }
        }
        return dimension() > before && dimension() <= MOST_VECTORS;
    }

    /** Gram and Schmidt's method, twice over, as once leaves rounding behind. */
    private void orthonormalise(double[] vector) {
        double original = Math.sqrt(dot(vector, vector, 1, 0));
        for (int step = 0; step < 2 * dimension(); step++) {
            double[] other = vectors.get(PROBES + step % dimension());
            Vectors.addScaled(-dot(other, vector, 1, 0), other, vector);
        }
        double left = Math.sqrt(dot(vector, vector, 1, 0));
        if (left > INDEPENDENT * original) {
            double[] unit = new double[size];
            Vectors.addScaled(1 / left, vector, unit);
            append(unit);
        }
    }

    private void append(double[] vector) {
        double[] drive = new double[sources.size()];
        for (int source = 0; source < drive.length; source++) {
            for (Map.Entry<Integer, Double> entry : sources.get(source).entrySet()) {
                drive[source] += entry.getValue() * vector[entry.getKey()];
            }
        }
        vectors.add(vector);
        drives.add(drive);
    }

    /** Brings the projections up to date with the basis, and with terms that have been added to the list. */
    void project(List<Operator> terms, Parallel parallel) {
        while (projections.size() < terms.size()) {
            projections.add(new ArrayList<>());
        }
        parallel.forEach(terms.size(), term -> {
            List<double[]> columns = projections.get(term);
            double[] product = new double[2 * size];
            for (int last = PROBES + columns.size(); last < vectors.size(); last++) {
                Arrays.fill(product, 0);
                terms.get(term).addProduct(vectors.get(last), product);
                double[] column = new double[2 * (last + 1)];
                for (int i = 0; i < column.length; i++) {
                    column[i] = dot(vectors.get(i / 2), product, 2, i % 2);
                }
                columns.add(column);
            }
        });
    }

    /** Solves for one volt at each source in turn. The coefficients are complex, one for each term. */
    Response solve(double[] coefficients) {
        int n = dimension();
        double[][] columns = new double[n][];
        double[] matrix = new double[2 * n * n];
        double[] y = new double[2 * n * sources.size()];
        for (int j = 0; j < n; j++) {
            columns[j] = new double[2 * (PROBES + j + 1)];
            for (int term = 0; term < projections.size(); term++) {
                addComplex(coefficients, term, projections.get(term).get(j), columns[j]);
            }
            System.arraycopy(columns[j], 2 * PROBES, matrix, 2 * j * n, 2 * (j + 1));
            for (int source = 0; source < sources.size(); source++) {
                y[2 * (source * n + j)] = drives.get(PROBES + j)[source];
            }
        }
        ALGEBRA.factorise(n, matrix).divide(sources.size(), y);
        return new Response(y, columns);
    }

    /** Adds one of a list of complex factors times the start of a complex vector. */
    private static void addComplex(double[] factors, int index, double[] vector, double[] sum) {
        double re = factors[2 * index];
        double im = factors[2 * index + 1];
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += re * vector[i] - im * vector[i + 1];
            sum[i + 1] += re * vector[i + 1] + im * vector[i];
        }
    }

    private static double dot(double[] a, double[] b, int stride, int first) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[first + i * stride];
        }
        return sum;
    }

    /** The solutions at one row. */
    final class Response {
        private final int n = dimension();
        private final double[] y;
        private final double[] admittances = new double[2 * sources.size() * sources.size()];
        private final double misfit;

        private Response(double[] y, double[][] columns) {
            this.y = y;
            int count = sources.size();
            double worst = 0;
            for (int source = 0; source < count; source++) {
                double[] residual = new double[2 * PROBES];
                for (int probe = 0; probe < PROBES; probe++) {
                    residual[2 * probe] = -drives.get(probe)[source];
                }
                for (int j = 0; j < n; j++) {
                    addComplex(y, source * n + j, columns[j], residual);
                    addAdmittances(source, j);
                }
                double re = admittances[2 * source * (count + 1)];
                double im = admittances[2 * source * (count + 1) + 1];
                double allowed = RESIDUAL_OHMS * Math.min(LARGEST_SIEMENS, Math.sqrt(re * re + im * im));
                worst = Math.max(worst, dot(residual, residual, 1, 0) / allowed);
            }
            misfit = Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
        }

        private void addAdmittances(int source, int j) {
            double[] drive = drives.get(PROBES + j);
            for (int other = 0; other < drive.length; other++) {
                admittances[2 * (source * drive.length + other)] += drive[other] * y[2 * (source * n + j)];
                admittances[2 * (source * drive.length + other) + 1] += drive[other] * y[2 * (source * n + j) + 1];
            }
        }

        /** The largest squared residual, over what is allowed. */
        double misfit() {
            return misfit;
        }

        BlockLdl.Solved solved(boolean withSolutions) {
            double[][] solutions = new double[withSolutions ? sources.size() : 0][];
            for (int source = 0; source < solutions.length; source++) {
                solutions[source] = new double[2 * size];
                for (int j = 0; j < n; j++) {
                    expand(vectors.get(PROBES + j), 2 * (source * n + j), solutions[source]);
                }
            }
            return new BlockLdl.Solved(NetworkMatrix.of(sources.size(), admittances), solutions);
        }

        private void expand(double[] vector, int at, double[] solution) {
            for (int i = 0; i < vector.length; i++) {
                solution[2 * i] += y[at] * vector[i];
                solution[2 * i + 1] += y[at + 1] * vector[i];
            }
        }
    }
}
