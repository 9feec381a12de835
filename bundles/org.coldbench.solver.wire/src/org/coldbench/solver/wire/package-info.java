/** The method-of-moments solver for any thin-wire structure. */
package org.coldbench.solver.wire;
