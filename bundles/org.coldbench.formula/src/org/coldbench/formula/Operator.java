package org.coldbench.formula;

/** What stands between two operands. Comparisons and logic take real operands, and give 1 or 0. */
public enum Operator {
    OR("or", Precedence.OR),
    AND("and", Precedence.AND),
    LESS("<", Precedence.COMPARISON),
    LESS_OR_EQUAL("<=", Precedence.COMPARISON),
    GREATER(">", Precedence.COMPARISON),
    GREATER_OR_EQUAL(">=", Precedence.COMPARISON),
    EQUAL("==", Precedence.COMPARISON),
    NOT_EQUAL("!=", Precedence.COMPARISON),
    ADD("+", Precedence.SUM),
    SUBTRACT("-", Precedence.SUM),
    MULTIPLY("*", Precedence.PRODUCT),
    DIVIDE("/", Precedence.PRODUCT),
    POWER("^", Precedence.POWER);

    private final String symbol;
    private final Precedence precedence;

    Operator(String symbol, Precedence precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** How a formula spells it. */
    public String symbol() {
        return symbol;
    }

    /** Whether it gives a truth value. */
    public boolean isLogical() {
        return precedence.isBelow(Precedence.SUM);
    }

    Precedence precedence() {
        return precedence;
    }
}
