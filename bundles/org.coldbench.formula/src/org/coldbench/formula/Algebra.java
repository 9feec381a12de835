package org.coldbench.formula;

import org.coldbench.formula.Expr.Binary;
import org.coldbench.formula.Expr.Negate;
import org.coldbench.formula.Expr.Num;

/** Builds nodes without the zeros, ones and inner minus signs that differentiation and substitution leave behind. */
final class Algebra {
    private Algebra() {}

    static boolean is(Expr expr, double value) {
        return expr instanceof Num number && number.value() == value;
    }

    /** The value of a signed number, or NaN for anything else. */
    static double literal(Expr expr) {
        if (expr instanceof Negate negate) {
            return -literal(negate.operand());
        }
        return expr instanceof Num number ? number.value() : Double.NaN;
    }

    private static boolean isNegative(Expr expr) {
        return Precedence.of(expr) == Precedence.SIGN;
    }

    static Expr negate(Expr expr) {
        if (expr instanceof Negate negate) {
            return negate.operand();
        }
        return expr instanceof Num number ? Expr.of(-number.value()) : new Negate(expr);
    }

    static Expr add(Expr left, Expr right) {
        if (is(left, 0)) {
            return right;
        }
        if (is(right, 0)) {
            return left;
        }
        return isNegative(right)
                ? new Binary(Operator.SUBTRACT, left, negate(right))
                : new Binary(Operator.ADD, left, right);
    }

    static Expr multiply(Expr left, Expr right) {
        if (is(left, 0) || is(right, 0)) {
            return Expr.ZERO;
        }
        if (isNegative(left)) {
            return negate(multiply(negate(left), right));
        }
        if (isNegative(right)) {
            return negate(multiply(left, negate(right)));
        }
        if (is(left, 1)) {
            return right;
        }
        return is(right, 1) ? left : new Binary(Operator.MULTIPLY, left, right);
    }

    static Expr divide(Expr left, Expr right) {
        if (isNegative(left)) {
            return negate(divide(negate(left), right));
        }
        if (isNegative(right)) {
            return negate(divide(left, negate(right)));
        }
        return is(right, 1) || is(left, 0) && !is(right, 0) ? left : new Binary(Operator.DIVIDE, left, right);
    }

    static Expr power(Expr base, Expr exponent) {
        if (is(exponent, 0)) {
            return Expr.ONE;
        }
        return is(exponent, 1) ? base : new Binary(Operator.POWER, base, exponent);
    }

    static Expr tidy(Expr expr) {
        Expr node = expr.mapChildren(Algebra::tidy);
        Expr tidied = node instanceof Negate negate ? negate(negate.operand()) : node;
        if (node instanceof Expr.Call call
                && call.function() == Function.ABS
                && !Double.isNaN(literal(call.argument()))) {
            return Expr.of(Math.abs(literal(call.argument())));
        }
        if (node instanceof Binary binary) {
            tidied = switch (binary.operator()) {
                case ADD -> binary.left().plus(binary.right());
                case SUBTRACT -> binary.left().minus(binary.right());
                case MULTIPLY -> binary.left().times(binary.right());
                case DIVIDE -> binary.left().over(binary.right());
                case POWER -> binary.left().pow(binary.right());
                default -> node;
            };
        }
        // 0*j must stay: it is what makes sqrt(-1 + 0*j) complex.
        return tidied.isComplex() == node.isComplex() ? tidied : node;
    }
}
