package org.coldbench.solver.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.coldbench.core.InputException;
import org.coldbench.core.Json;
import org.coldbench.core.Progress;
import org.coldbench.data.DataFiles;
import org.coldbench.data.Dataset;
import org.coldbench.geometry.Arc;
import org.coldbench.geometry.Gap;
import org.coldbench.geometry.Ground;
import org.coldbench.geometry.Helix;
import org.coldbench.geometry.Load;
import org.coldbench.geometry.Network;
import org.coldbench.geometry.ParameterValues;
import org.coldbench.geometry.Port;
import org.coldbench.geometry.StraightWire;
import org.coldbench.geometry.Structure;
import org.coldbench.geometry.Template;
import org.coldbench.geometry.Vec3;
import org.coldbench.geometry.Wire;
import org.coldbench.solver.ErrorEstimate;
import org.coldbench.solver.FarField;
import org.coldbench.solver.FieldVector;
import org.coldbench.solver.FreeSpace;
import org.coldbench.solver.Measure;
import org.coldbench.solver.NetworkMatrix;
import org.coldbench.solver.Pattern;
import org.coldbench.solver.Polarisation;
import org.coldbench.solver.PowerBudget;
import org.coldbench.solver.Solution;
import org.coldbench.solver.Solver;
import org.coldbench.solver.SolverSettings;
import org.coldbench.solver.testkit.ColdReference;
import org.coldbench.solver.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
