package org.coldbench.formula;

import static org.coldbench.formula.Expr.ONE;
import static org.coldbench.formula.Expr.ZERO;
import static org.coldbench.formula.Function.ABS;
import static org.coldbench.formula.Function.ASINH;
import static org.coldbench.formula.Function.ATAN2;
import static org.coldbench.formula.Function.COS;
import static org.coldbench.formula.Function.COSH;
import static org.coldbench.formula.Function.EXP;
import static org.coldbench.formula.Function.HYPOT;
import static org.coldbench.formula.Function.LOG;
import static org.coldbench.formula.Function.MAX;
import static org.coldbench.formula.Function.SIN;
import static org.coldbench.formula.Function.SINH;
import static org.coldbench.formula.Function.SQRT;
import static org.coldbench.formula.Function.TANH;

/**
 * Complex arithmetic on a pair of real expressions. The inverse functions follow W. Kahan, "Branch Cuts for Complex
 * Elementary Functions" (1987), which gives the principal values of C99 and NumPy.
 */
record Parts(Expr re, Expr im) {
    private static final Expr TWO = Expr.of(2);

    static Parts real(Expr value) {
        return new Parts(value, ZERO);
    }

    Parts plus(Parts other) {
        return new Parts(re.plus(other.re), im.plus(other.im));
    }

    Parts negate() {
        return new Parts(re.negate(), im.negate());
    }

    Parts conjugate() {
        return new Parts(re, im.negate());
    }

    Parts timesJ() {
        return new Parts(im.negate(), re);
    }

    Parts overJ() {
        return new Parts(im, re.negate());
    }

    Parts times(Parts other) {
        return new Parts(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Parts over(Expr divisor) {
        return new Parts(re.over(divisor), im.over(divisor));
    }

    /** The divisor is scaled first, so that its square neither overflows nor vanishes. */
    Parts over(Parts other) {
        if (Algebra.is(other.im, 0)) {
            return over(other.re);
        }
        Parts scaled = other.over(MAX.of(ABS.of(other.re), ABS.of(other.im)));
        return times(scaled.conjugate()).over(other.re.times(scaled.re).plus(other.im.times(scaled.im)));
    }

    Parts reciprocal() {
        return real(ONE).over(this);
    }

    Parts power(int exponent) {
        if (exponent < 0) {
            return power(-exponent).reciprocal();
        }
        if (exponent == 0) {
            return real(ONE);
        }
        Parts half = power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    Parts power(Parts exponent) {
        return Algebra.is(exponent.im, 0)
                ? polar(abs().pow(exponent.re), exponent.re.times(arg()))
                : exponent.times(log()).exp();
    }

    Expr abs() {
        return HYPOT.of(re, im);
    }

    Expr arg() {
        Parts z = withPositiveZeros();
        return ATAN2.of(z.im, z.re);
    }

    Parts sign() {
        return over(MAX.of(abs(), Expr.of(Double.MIN_VALUE)));
    }

    Parts exp() {
        return polar(Algebra.is(re, 0) ? ONE : EXP.of(re), im);
    }

    Parts log() {
        return new Parts(LOG.of(abs()), arg());
    }

    Parts sqrt() {
        return withPositiveZeros().signedSqrt();
    }

    Parts sinh() {
        return new Parts(SINH.of(re).times(COS.of(im)), COSH.of(re).times(SIN.of(im)));
    }

    Parts cosh() {
        return new Parts(COSH.of(re).times(COS.of(im)), SINH.of(re).times(SIN.of(im)));
    }

    /** (tanh x + j sin y cos y sech² x) / (tanh² x + cos² y sech² x), which cannot overflow. */
    Parts tanh() {
        Expr tanh = TANH.of(re);
        Expr cosSech = COS.of(im).over(COSH.of(re));
        Expr sinSech = SIN.of(im).over(COSH.of(re));
        return new Parts(tanh, sinSech.times(cosSech)).over(tanh.pow(TWO).plus(cosSech.pow(TWO)));
    }

    Parts asin() {
        return withPositiveZeros().signedAsin();
    }

    Parts asinh() {
        return withPositiveZeros().timesJ().signedAsin().overJ();
    }

    Parts acos() {
        Parts z = withPositiveZeros();
        Parts below = z.negate().rootOfOnePlus();
        Parts above = z.rootOfOnePlus();
        return new Parts(
                TWO.times(ATAN2.of(below.re, above.re)),
                ASINH.of(above.conjugate().times(below).im));
    }

    Parts acosh() {
        Parts z = withPositiveZeros();
        Parts below = new Parts(z.re.minus(ONE), z.im).signedSqrt();
        Parts above = z.rootOfOnePlus();
        return new Parts(ASINH.of(below.conjugate().times(above).re), TWO.times(ATAN2.of(below.im, above.re)));
    }

    Parts atanh() {
        return withPositiveZeros().signedAtanh();
    }

    Parts atan() {
        return withPositiveZeros().timesJ().signedAtanh().overJ();
    }

    private Parts signedAsin() {
        Parts below = negate().rootOfOnePlus();
        Parts above = rootOfOnePlus();
        return new Parts(
                ATAN2.of(re, below.times(above).re), ASINH.of(below.conjugate().times(above).im));
    }

    private Parts signedAtanh() {
        Expr above = ONE.plus(re);
        Expr below = ONE.minus(re);
        // sinh(2 Re atanh z) = 2x / (|1 + z| |1 - z|), which keeps its digits for small x.
        return new Parts(
                        ASINH.of(TWO.times(re).over(HYPOT.of(above, im)).over(HYPOT.of(below, im))),
                        ATAN2.of(TWO.times(im), above.times(below).minus(im.pow(TWO))))
                .over(TWO);
    }

    private Parts rootOfOnePlus() {
        return new Parts(ONE.plus(re), im).signedSqrt();
    }

    private Parts signedSqrt() {
        return polar(SQRT.of(abs()), ATAN2.of(im, re).over(TWO));
    }

    /** −0 + 0 is +0, so the side of a branch cut does not depend on how a zero came about. */
    private Parts withPositiveZeros() {
        return new Parts(new Expr.Binary(Operator.ADD, re, ZERO), new Expr.Binary(Operator.ADD, im, ZERO));
    }

    private static Parts polar(Expr magnitude, Expr angle) {
        return new Parts(magnitude.times(COS.of(angle)), magnitude.times(SIN.of(angle)));
    }
}
