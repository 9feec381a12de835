package org.coldbench.fitting.discovery.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class FitterTest {
    /** The formula exp(a) + c is a constant, so it explains nothing, however large its terms. */
    @Test
    void hugeTermsThatCancelDoNotPassForAPerfectFit() {
        Table table = new Table(
                new double[][] {{1, 2, 3, 4}}, new double[] {1, -1, 1, -1}, new double[] {0.5, 0.5, 0.5, 0.5}, 0);
        Sum formula = Sum.of(Term.plus(Factor.call(Kind.EXP, Term.of(140))), Term.of(1));
        double error = new Fitter(table).fit(formula).error();
        assertTrue(error >= 1, "1 - R² is " + error);
    }
}
