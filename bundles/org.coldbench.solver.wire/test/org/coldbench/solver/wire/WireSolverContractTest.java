package org.coldbench.solver.wire;

import org.coldbench.solver.Solver;
import org.coldbench.solver.testkit.SolverContract;

class WireSolverContractTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new WireSolver();
    }

    /** A fifth of the 1% that is promised, and twice the uncertainty of the reference. */
    @Override
    protected double accuracy() {
        return 0.002;
    }
}
