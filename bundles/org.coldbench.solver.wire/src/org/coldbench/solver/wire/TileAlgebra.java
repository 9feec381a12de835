package org.coldbench.solver.wire;

/**
 * The dense complex algebra from which the wire solver builds its factorisation. A fragment of this bundle, or a jar on
 * the class path, supplies a faster one than EJML's through {@link java.util.ServiceLoader}. Its constructor is first
 * called when a large system needs it, and may throw to say why it cannot work here.
 *
 * <p>A matrix is stored row by row, each entry as its real and then its imaginary part. Many threads call at once. Each
 * call must keep to its own thread, and give the same bits for the same arguments.
 */
public interface TileAlgebra {
    /** A name for a person: "LAPACK". */
    String name();

    /** C −= A Bᵀ, with no conjugation, where A is m × k, B is n × k and C is m × n. */
    void subtractProduct(int m, int n, int k, double[] a, double[] b, double[] c);

    /** Factorises a symmetric n × n matrix D with pivoting, and may keep and overwrite its array. */
    Factors factorise(int n, double[] matrix);

    /** A factorised matrix D. */
    interface Factors {
        /** Replaces a matrix B, which has n columns, by B D⁻¹. If D is singular, the result is not finite. */
        void divide(int rows, double[] b);
    }
}
