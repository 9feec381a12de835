package org.coldbench.nec.internal.syntax;

import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A compiled field or symbol definition.
 *
 * @param function its value from the values of the deck's definitions, by slot
 * @param slots the definitions that it names
 */
public record Expression(ToDoubleFunction<double[]> function, Set<Integer> slots) {
    static final Expression ZERO = new Expression(values -> 0, Set.of());

    public double evaluate(double[] values) {
        return function.applyAsDouble(values);
    }
}
