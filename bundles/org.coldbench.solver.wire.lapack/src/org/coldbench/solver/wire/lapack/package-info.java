/** Factorises large systems with LAPACK. */
package org.coldbench.solver.wire.lapack;
