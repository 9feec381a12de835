package org.coldbench.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coldbench.fitting.Fit;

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

    /** A fit under its own id, with all of {@link Fit#toJson} as its details. */
    public static SavedFit of(Fit fit) {
        return new SavedFit(
                fit.id(), fit.target().quantity().toString(), fit.formula().toString(), fit.values(), fit.toJson());
    }

    /**
     * The fit that was given to {@link #of}.
     *
     * @throws org.coldbench.core.InputException if the details are not those of a fit
     */
    public Fit toFit() {
        return Fit.fromJson(details);
    }
}
