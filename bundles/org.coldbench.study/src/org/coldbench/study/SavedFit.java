package org.coldbench.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A fit as {@link SavedFits} stores it.
 *
 * @param name for a person; a registered model's id will do
 * @param target the quantity that was fitted
 * @param coefficients the fitted values, by name
 * @param details whatever else its owner needs to restore it, such as options and scores, as JSON values
 */
public record SavedFit(
        String name, String target, String formula, Map<String, Double> coefficients, Map<String, Object> details) {
    public SavedFit {
        coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }
}
