package org.coldbench.fitting.discovery.internal;

import static org.coldbench.fitting.discovery.internal.Factor.call;
import static org.coldbench.fitting.discovery.internal.Factor.group;
import static org.coldbench.fitting.discovery.internal.Samples.X;
import static org.coldbench.fitting.discovery.internal.Samples.Y;
import static org.coldbench.fitting.discovery.internal.Term.minus;
import static org.coldbench.fitting.discovery.internal.Term.of;
import static org.coldbench.fitting.discovery.internal.Term.plus;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.coldbench.fitting.discovery.internal.numeric.RandomSource;
import org.junit.jupiter.api.Test;

class GuardTest {
    private final Guard grid = guard(Samples.grid("x + y"));

    private static Guard guard(Table table) {
        return new Guard(new Domain(table, new RandomSource(1)));
    }

    private static Candidate formula(Term... terms) {
        return new Candidate(Sum.of(terms), 0.01);
    }

    @Test
    void aPoleBetweenSamplesIsRefusedHoweverWeak() {
        assertFalse(grid.isBounded(formula(
                plus(Y), of(1e-9, group(plus(X), of(-0.4321)).to(-2)))));
        assertTrue(grid.isBounded(formula(
                plus(Y), of(1e-9, group(plus(X), of(-1.01)).to(-2)))));
    }

    @Test
    void aFiniteSpikeBetweenSamplesIsRefused() {
        Sum phase = Sum.of(of(3.6, X));
        assertFalse(grid.isBounded(formula(of(0.1, call(Kind.ABS_TAN, phase, Sum.of(of(0.001)))))));
        assertTrue(grid.isBounded(formula(of(0.1, call(Kind.ABS_TAN, phase, Sum.of(of(0.1)))))));
    }

    @Test
    void aGapWithNoValueIsRefused() {
        Factor square = group(plus(X), of(-0.45)).to(2);
        assertFalse(grid.isBounded(formula(plus(group(plus(square), of(-1e-4)).to(0.5)))));
        assertTrue(grid.isBounded(formula(plus(group(plus(square), of(1e-4)).to(0.5)))));
    }

    @Test
    void zeroOverZeroOnARowIsRefused() {
        assertFalse(grid.isBounded(formula(plus(call(Kind.SINC, plus(X), minus(Y))))));
        assertTrue(grid.isBounded(formula(plus(call(Kind.SINC, plus(X), of(-0.45))))));
    }

    @Test
    void aPoleWhereTheDataDoNotGoIsAllowed() {
        Table all = Samples.scattered("x", 4000, 0);
        Table apart = all.select(IntStream.range(0, all.rows())
                .filter(i -> all.inputs()[0][i] > all.inputs()[1][i] + 1)
                .toArray());
        Candidate pole = formula(plus(group(plus(X), minus(Y)).to(-1)));
        assertTrue(guard(apart).isBounded(pole));
        assertFalse(guard(all).isBounded(pole));
    }

    @Test
    void termsThatNearlyCancelAreStillProvedSafe() {
        Factor angle = call(Kind.COS, of(0.35, Factor.input(2)));
        Factor side = group(plus(X.to(2)), plus(Y.to(2)), of(-2, X, Y, angle)).to(0.5);
        assertTrue(guard(Samples.scattered("x + y", 1000, 0)).isBounded(formula(plus(side))));
    }

    @Test
    void anAliasIsRefused() {
        double samplingRate = 2 * Math.PI / 0.1;
        assertTrue(grid.isResolved(Sum.of(plus(call(Kind.SIN, of(20, X))))));
        assertFalse(grid.isResolved(Sum.of(plus(call(Kind.SIN, of(20 + samplingRate, X))))));
        assertFalse(grid.isResolved(Sum.of(plus(call(Kind.SIN, of(20, X)).to(2)))));
        assertTrue(grid.isResolved(Sum.of(plus(call(Kind.SIN, of(12, X)).to(2)))));
        assertFalse(grid.isResolved(Sum.of(plus(call(Kind.SIN, of(12, X)).to(3)))));
    }
}
