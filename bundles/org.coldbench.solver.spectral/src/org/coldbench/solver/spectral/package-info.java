/** The spectral method-of-moments solver for a co-centred dipole and loop. */
package org.coldbench.solver.spectral;
