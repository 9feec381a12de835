package org.coldbench.geometry;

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

class HelixTest {
    private final Helix helix = new Helix(new Vec3(1, 2, 3), Vec3.X, Vec3.Y, 3, 2.25, 2.25 * 2 * Math.PI * 4, 0.01);

    @Test
    void hasTheLengthAndCurvatureOfItsUnrolledTriangle() {
        assertEquals(2.25 * 2 * Math.PI * 5, helix.length(), 1e-12);
        assertEquals(3.0 / 25, helix.curvature(), 1e-15);
        assertEquals(0, helix.pointAt(1).distanceTo(new Vec3(1, 5, 3 + helix.height())), 1e-12);
    }

    @Test
    void itsTangentIsTheDerivativeOfItsPoint() {
        Vec3 slope = helix.pointAt(0.3 + 1e-6).minus(helix.pointAt(0.3 - 1e-6)).times(1 / (2e-6 * helix.length()));
        assertEquals(0, slope.distanceTo(helix.tangentAt(0.3)), 1e-8);
    }

    @Test
    void findsTheRightTurnForANearbyPoint() {
        assertEquals(0.83, helix.nearestTo(helix.pointAt(0.83)), 1e-10);
    }
}
