package org.coldbench.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Named values for a model's coefficients.
 *
 * @param name what the values are: {@code published}, {@code rounded}
 * @param values by coefficient, as constant expressions such as {@code 0.9234*pi}, so that they typeset as written
 * @param reportedR2 the R² that the model's source reports for these values
 */
public record CoefficientSet(String name, Map<String, String> values, OptionalDouble reportedR2) {
    /** Copies the values, keeping their order. */
    public CoefficientSet {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }
}
