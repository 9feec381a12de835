package org.coldbench.formula;

/** How tightly a construct binds, loosest first. */
enum Precedence {
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM;

    static Precedence of(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().precedence();
        }
        return expr instanceof Expr.Negate || expr instanceof Expr.Num number && number.value() < 0 ? SIGN : ATOM;
    }

    boolean isBelow(Precedence other) {
        return compareTo(other) < 0;
    }

    Precedence tighter() {
        return values()[ordinal() + 1];
    }
}
