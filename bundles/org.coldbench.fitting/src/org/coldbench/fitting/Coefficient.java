package org.coldbench.fitting;

import java.util.OptionalDouble;
import org.coldbench.core.InputException;
import org.coldbench.core.Numbers;

/**
 * What is known of a coefficient before a fit. Contradictions, such as a start outside the bounds, are {@link
 * InputException}s.
 *
 * @param start where the search begins, or the value of a fixed coefficient
 * @param lower the least value allowed, or negative infinity
 * @param upper the greatest value allowed, or positive infinity
 * @param fixed whether it keeps its start
 */
public record Coefficient(String name, OptionalDouble start, double lower, double upper, boolean fixed) {
    /** Checks that the parts agree. */
    public Coefficient {
        String subject = "coefficient '" + name + "'";
        if (!(lower < upper)) {
            throw new InputException(subject + ": its lower bound " + Numbers.exact(lower)
                    + " is not below its upper bound " + Numbers.exact(upper));
        }
        if (start.isPresent()) {
            double value = start.getAsDouble();
            if (!Double.isFinite(value)) {
                throw new InputException(subject + ": its value must be a finite number");
            }
            if (value < lower || value > upper) {
                throw new InputException(subject + ": " + Numbers.exact(value) + " is outside its bounds, "
                        + Numbers.exact(lower) + " to " + Numbers.exact(upper));
            }
        } else if (fixed) {
            throw new InputException(subject + " is fixed but has no value");
        }
    }

    /** A free, unbounded coefficient whose start is found from the data. */
    public static Coefficient named(String name) {
        return new Coefficient(name, OptionalDouble.empty(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    /** A free copy with this start. */
    public Coefficient startingAt(double value) {
        return new Coefficient(name, OptionalDouble.of(value), lower, upper, false);
    }

    /** A copy that is held at this value. */
    public Coefficient fixedAt(double value) {
        return new Coefficient(name, OptionalDouble.of(value), lower, upper, true);
    }

    /** A copy with these inclusive bounds, of which either may be infinite. */
    public Coefficient within(double least, double greatest) {
        return new Coefficient(name, start, least, greatest, fixed);
    }
}
