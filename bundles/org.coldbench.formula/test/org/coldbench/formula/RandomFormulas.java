package org.coldbench.formula;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random trees over the names x and y. */
final class RandomFormulas {
    private static final List<Operator> ARITHMETIC =
            List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER);

    private final SplittableRandom random;

    RandomFormulas(long seed) {
        random = new SplittableRandom(seed);
    }

    Expr next(int depth) {
        if (depth == 0) {
            return switch (random.nextInt(8)) {
                case 0 -> Expr.Constant.J;
                case 1 -> Expr.Constant.PI;
                case 2 -> Expr.of(random.nextInt(1, 4));
                case 3 -> Expr.of(random.nextInt(1, 300) / 100.0);
                case 4, 5 -> Expr.name("x");
                default -> Expr.name("y");
            };
        }
        return switch (random.nextInt(12)) {
            case 0 -> new Expr.Negate(operand(depth));
            case 1 ->
                new Expr.Binary(Operator.values()[random.nextInt(Operator.ADD.ordinal())], real(depth), real(depth));
            case 2, 3, 4, 5 -> call(Function.values()[random.nextInt(Function.values().length)], depth);
            default ->
                new Expr.Binary(ARITHMETIC.get(random.nextInt(ARITHMETIC.size())), operand(depth), operand(depth));
        };
    }

    private Expr call(Function function, int depth) {
        if (function.arity() == 2) {
            return function.of(real(depth), real(depth));
        }
        return function.of(function.acceptsComplex() ? operand(depth) : real(depth));
    }

    private Expr operand(int depth) {
        return next(random.nextInt(3) == 0 ? 0 : depth - 1);
    }

    private Expr real(int depth) {
        Expr operand = operand(depth);
        return operand.isComplex() ? Function.ABS.of(operand) : operand;
    }
}
