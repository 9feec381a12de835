package org.coldbench.formula;

/** Coldbench's own syntax. */
final class TextPrinter extends InfixPrinter {
    @Override
    String constant(Expr.Constant constant) {
        return constant.toString();
    }

    @Override
    String name(String name) {
        return name;
    }

    @Override
    Code call(Expr.Call call) {
        return apply(call.function().id(), call.arguments());
    }
}
