package org.coldbench.fitting.discovery.internal;

import static org.coldbench.fitting.discovery.internal.Samples.X;
import static org.coldbench.fitting.discovery.internal.Samples.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SimplificationTest {
    private static final Interval[] POSITIVE = {new Interval(0.5, 3), new Interval(0.5, 3)};
    private static final Interval[] SIGNED = {new Interval(-1, 3), new Interval(-3, -1)};

    private static String written(Sum formula) {
        return Samples.written(formula).expression().toString();
    }

    @Test
    void aTermOrFactorThatDoesNothingIsDroppedAtAnyDepth() {
        Fitter fitter = new Fitter(Samples.scattered("1.6e8*exp(-0.7*x)/sqrt(y)", 200, 1e-4));
        Factor decay = Factor.call(Kind.EXP, Term.of(-0.7, X));
        Term law = Term.of(1.6e8, decay, Y.to(-0.5));
        for (Sum padded : List.of(
                Sum.of(law, Term.of(4.24e-5)),
                Sum.of(Term.of(1.6e8, Factor.call(Kind.EXP, Term.of(-0.7, X), Term.of(1e-9, Y)), Y.to(-0.5))),
                Sum.of(law.times(X.withExponent(Scalar.free(1e-9)))),
                Sum.of(law.times(Factor.call(Kind.TANH, Term.of(90, X)))))) {
            assertEquals(
                    "a*exp(-b*x)/sqrt(y)",
                    written(Pruning.of(fitter.fit(padded), fitter).formula()));
        }
    }

    @Test
    void aTermThatOnlyHidesAnExponentIsDropped() {
        Fitter fitter = new Fitter(Samples.scattered("3000*x^1.5", 200, 1e-1));
        Sum hiding =
                Sum.of(Term.plus(X, Factor.group(Term.of(9e6, X), Term.minus()).to(0.5)));
        assertEquals("a*x^b", written(Pruning.of(fitter.fit(hiding), fitter).formula()));
    }

    @Test
    void aSmallTermThatTheDataShowIsKept() {
        Fitter fitter = new Fitter(Samples.scattered("1000*x + 0.01*y", 200, 1e-4));
        assertEquals(
                2,
                Pruning.of(fitter.fit(Sum.of(Term.of(1, X), Term.of(1, Y))), fitter)
                        .count());
    }

    @Test
    void anAbsoluteValueGoesWhereTheSignIsKnown() {
        Sum formula = Sum.of(Term.of(2, Factor.call(Kind.ABS, Term.plus(X)), Factor.call(Kind.ABS, Term.plus(Y))));
        assertEquals("a*x*y", written(RangeRules.simplify(formula, POSITIVE)));
        assertEquals("-a*y*abs(x)", written(RangeRules.simplify(formula, SIGNED)));
    }

    @Test
    void anAbsoluteValueGoesWhereItIsSquared() {
        Sum formula = Sum.of(Term.of(2, Factor.call(Kind.ABS, Term.plus(X)).to(2)));
        assertEquals("a*x^2", written(RangeRules.simplify(formula, SIGNED)));
    }

    @Test
    void aDistanceInAPhaseHasTheUnitOfItsInput() {
        Factor root = Factor.group(Term.plus(), Term.of(16, X.to(2))).to(0.5);
        Sum wave = Sum.of(Term.plus(Factor.call(Kind.SIN, Term.of(1.5, root))));
        assertEquals(
                "sin(6*sqrt(x^2 + 0.0625))",
                Samples.written(Symmetries.tidy(new Candidate(wave, 0)).formula())
                        .withNumbers()
                        .toString());
    }

    @Test
    void nestedRootsBecomeExponentsThatAreCounted() {
        Sum nested = Sum.of(
                Term.plus(X, Factor.group(Term.plus(X.to(0.5), Y.to(0.5))).to(-0.5)));
        Sum merged = RangeRules.simplify(nested, POSITIVE);
        assertEquals("x^0.75/y^0.25", Samples.written(merged).withNumbers().toString());
        assertEquals(2, merged.count());
    }
}
