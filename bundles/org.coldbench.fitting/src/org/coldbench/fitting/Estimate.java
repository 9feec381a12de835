package org.coldbench.fitting;

import java.util.Locale;
import org.coldbench.formula.Expr;

/**
 * The value that a coefficient has in a {@link Fit}.
 *
 * @param expression the value as it is written: a number, or a constant such as {@code 3*pi/4}
 * @param standardError from the curvature of the SSE and the scatter of the residuals; NaN where there is none
 */
public record Estimate(String name, Expr expression, double standardError, Status status) {
    /** How the value came about. */
    public enum Status {
        /** It was fitted. */
        FITTED,
        /** It was fitted, but others can make up for it, or its standard error exceeds its size. */
        UNDETERMINED,
        /** It was fitted, and a bound stopped it. */
        AT_BOUND,
        /** It was held at a value, and so does not count as a coefficient. */
        FIXED,
        /** It was fitted and then rounded. */
        ROUNDED,
        /** It was fitted elsewhere, as a paper's are. */
        GIVEN;

        /** For a person: "at bound". */
        public String describe() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The value as a number. */
    public double value() {
        return expression instanceof Expr.Num number ? number.value() : expression.constantValue();
    }
}
