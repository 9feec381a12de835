package org.coldbench.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How well a formula predicts values of an input that it was not fitted on.
 *
 * @param byInput for each input, the score of every row as predicted by a fit that saw none with its value there
 */
public record CrossValidation(Map<String, Score> byInput) {
    /** Copies the scores, keeping their order. */
    public CrossValidation {
        byInput = Collections.unmodifiableMap(new LinkedHashMap<>(byInput));
    }

    /** The least R² among the inputs. */
    public double r2() {
        return byInput.values().stream().mapToDouble(Score::r2).min().orElse(Double.NaN);
    }
}
