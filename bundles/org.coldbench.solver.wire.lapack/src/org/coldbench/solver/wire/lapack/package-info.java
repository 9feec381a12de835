/** Tile algebra on OpenBLAS, which the wire solver uses for large systems when this fragment is installed. */
package org.coldbench.solver.wire.lapack;
