package org.coldbench.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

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
